#include "core/exchange/csv.h"
#include "core/exchange/read/row_reader.h"
#include "core/exchange/read/table_layouts.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// A table with a sample in each row. Headings may recur, with other wavelengths too, where exports were joined.
class RowTable {
    Q_DECLARE_TR_FUNCTIONS(RowTable)

public:
    RowTable(const Record& headings, Description said, Collector& collector)
        : m_said(std::move(said)), m_collector(collector) {
        useHeadings(headings);
    }

    void take(const Record& record) {
        if (m_reader->rowsRead() == 0 && !m_shifted && lacksCorner(record)) {
            std::vector<Cell> cells{"name"};
            cells.insert(cells.end(), m_headingCells.begin(), m_headingCells.end());
            m_reader.emplace(Headings(cells), record.line - 1, m_said, withoutFormulaGuard, m_collector);
            m_shifted = true;
        }
        const auto first = valueIn(record.at(m_reader->firstValueColumn()));
        if ((!first || first->number >= 150 || isFooter(record)) && takeOtherThanValues(record)) {
            return;
        }
        if (m_strayText) {
            m_collector.refuseAt(m_strayText->first, tr("the row “%1” has no values.").arg(m_strayText->second),
                                 tr("Complete the row or remove it."));
        }
        if (const QString name = m_reader->nameIn(record.cells);
            m_reader->rowsRead() >= 2 && !m_reader->headings().literal && namesSummary(name)) {
            return m_collector.noteAt(record.line, tr("“%1” was taken for a summary and left out.").arg(name));
        }
        requireWidth(record);
        m_reader->read(record.cells, record.line);
    }

    void finish() {
        if (m_strayText) {
            m_collector.noteAt(m_strayText->first, tr("“%1” has no values and was left out.").arg(m_strayText->second));
        }
        m_strayText.reset();
    }

private:
    void useHeadings(const Record& record) {
        m_headingCells.assign(record.cells.begin(), record.cells.end());
        m_reader.emplace(Headings(record.cells), record.line, m_said, withoutFormulaGuard, m_collector);
        m_shifted = false;
    }

    /// Some programs write no heading above the names.
    [[nodiscard]] bool lacksCorner(const Record& record) const {
        const Headings& headings = m_reader->headings();
        return headings.bands.size() == headings.width && record.cells.size() == headings.width + 1 &&
               !valueIn(record.at(0));
    }

    /// Headings, a comment, a row of units, or text that will prove to be a title or a footer.
    bool takeOtherThanValues(const Record& record) {
        const Headings headings(record.cells);
        const auto numbers = std::ranges::count_if(record.cells, [](Cell cell) { return valueIn(cell).has_value(); });
        const bool allBands = headings.bands.size() >= 3 && numbers <= std::ssize(headings.bands);
        if (allBands || (headings.hasColours() && numbers == 0)) {
            finish();
            useHeadings(record);
            return true;
        }
        if (record.at(0).starts_with('#') && numbers < 3) {
            return true;
        }
        if (numbers == 0 && m_reader->rowsRead() == 0 && takeUnits(record)) {
            return true;
        }
        const auto filled = std::ranges::count_if(record.cells, [](Cell cell) { return !cell.empty(); });
        if (!isFooter(record) &&
            (numbers > 0 || filled > std::max<std::ptrdiff_t>(2, std::ssize(m_headingCells) / 4))) {
            return false;
        }
        // A title such as "Side: wire" holds for the rows beneath it.
        const Description before = m_said;
        readTitle(record, m_said);
        if (m_said != before) {
            m_reader = RowReader(m_reader->headings(), record.line, m_said, withoutFormulaGuard, m_collector);
        } else {
            m_strayText = m_strayText.value_or(std::pair(record.line, record.text().left(40)));
        }
        return true;
    }

    /// "Samples:, 10"
    [[nodiscard]] static bool isFooter(const Record& record) {
        return record.cells.size() == 2 && record.at(0).ends_with(':');
    }

    /// A second row of headings has the unit under the wavelengths, and may name the columns that the first left blank.
    bool takeUnits(const Record& record) {
        const QString unit = textOf(record.at(m_reader->firstValueColumn()));
        if (!readQuantityHeading(unit, true, m_said) && unit != "nm") {
            return false;
        }
        std::vector<Cell> cells(m_headingCells.begin(), m_headingCells.end());
        for (std::size_t column = 0; column < cells.size(); ++column) {
            cells[column] = cells[column].empty() ? record.at(column) : cells[column];
        }
        m_reader.emplace(Headings(cells), record.line - 1, m_said, withoutFormulaGuard, m_collector);
        return true;
    }

    /// With a column after the spectrum, a lost cell would shift it along the wavelengths unseen.
    void requireWidth(const Record& record) const {
        const Headings& headings = m_reader->headings();
        // A sheet may have notes beside its table, but a number just after the last band has been pushed there.
        const bool endsInBand = std::ranges::any_of(
            headings.bands, [&headings](const Headings::Column& band) { return band.index + 1 == headings.width; });
        if (m_collector.inWorkbook() && (!endsInBand || !valueIn(record.at(headings.width)))) {
            return;
        }
        if (record.cells.size() > headings.width) {
            m_collector.refuseAt(
                record.line,
                tr("the row has %1 cells, but there are only %2 headings.")
                    .arg(record.cells.size())
                    .arg(headings.width),
                m_collector.inWorkbook()
                    ? tr("Remove the extra value, or give its column a heading.")
                    : tr("Look for a separator inside a name or a number, and put that cell in quotes."));
        }
        const bool hasEveryBand = std::ranges::all_of(
            headings.bands, [&record](const Headings::Column& band) { return band.index < record.width; });
        if (record.width < headings.width && !(headings.textFollowsSpectrum && hasEveryBand)) {
            m_collector.refuseAt(
                record.line,
                tr("the row is cut short: it has %1 cells for %2 headings.").arg(record.width).arg(headings.width),
                tr("Restore the missing values, or add a separator for each empty cell at the end."));
        }
    }

    Description m_said;
    Collector& m_collector;
    std::vector<std::string> m_headingCells;
    std::optional<RowReader> m_reader;
    bool m_shifted = false;
    /// The line and the text. More values beneath it make it a row that has lost its own.
    std::optional<std::pair<int, QString>> m_strayText;
};

} // namespace

void readRows(Scanner scanner, const Record& headings, const Description& said, Collector& collector) {
    RowTable table(headings, said, collector);
    for (Record record; scanner.next(record);) {
        table.take(record);
    }
    table.finish();
}

} // namespace chromapad::exchange
