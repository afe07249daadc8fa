#include "core/exchange/csv.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/row_reader.h"
#include "core/exchange/read/table_layouts.h"
#include "core/exchange/read/written_once.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

constexpr std::size_t rowsToLookAt = 200;

std::ptrdiff_t numbersIn(const Record& record) {
    return std::ranges::count_if(record.cells, [](Cell cell) { return valueIn(cell).has_value(); });
}

/// Spares the patterns for numbers, and for names such as "R-1042".
bool isSurelyNoKind(Cell cell) {
    const auto isDigit = [](char character) { return character >= '0' && character <= '9'; };
    const bool endsInNumber = cell.size() > 3 && std::ranges::all_of(cell.substr(cell.size() - 3), isDigit);
    return isDigit(cell.front()) || (endsInNumber && cell.find('=') == Cell::npos);
}

/// The first rows of values beneath the headings.
std::vector<Record> firstRowsOf(Scanner scanner) {
    std::vector<Record> rows;
    std::size_t cells = 0;
    constexpr std::size_t mostCells = 20'000;
    Record record;
    for (std::size_t seen = 0; seen < rowsToLookAt && cells < mostCells && scanner.next(record); ++seen, record = {}) {
        cells += record.cells.size();
        if (numbersIn(record) > 0) {
            rows.push_back(std::move(record));
        }
    }
    return rows;
}

/// A table with a sample in each row. Headings may recur, with other wavelengths too, where exports were joined.
class RowTable {
    Q_DECLARE_TR_FUNCTIONS(RowTable)

public:
    RowTable(const Scanner& scanner, Description said, Collector& collector)
        : m_scanner(scanner), m_said(std::move(said)), m_collector(collector) {}

    void read(const Record& upper, const Record& lower) {
        useHeadings(upper, lower);
        for (Record record; m_reader && m_scanner.next(record);) {
            take(record);
        }
        finish();
    }

    void useHeadings(const Record& upper, const Record& lower) {
        const std::vector<Record> first = firstRowsOf(m_scanner);
        std::vector<Cell> cells = lower.cells;
        // Some programs write no heading above the names.
        if (!first.empty() && first[0].cells.size() == cells.size() + 1 && !valueIn(first[0].at(0)) &&
            std::ranges::all_of(cells, [](Cell cell) { return bandIn(cell).has_value(); })) {
            cells.insert(cells.begin(), "name");
        }
        std::vector<QStringList> beneath(std::max(cells.size(), upper.cells.size()));
        for (const Record& row : first) {
            for (std::size_t column = 0; column < beneath.size(); ++column) {
                if (!row.at(column).empty() && !isDashes(row.at(column)) &&
                    !bandIn(column < cells.size() ? cells[column] : Cell())) {
                    beneath[column].append(textOf(row.at(column).substr(0, 100)));
                }
            }
        }
        Headings headings({.lower = cells, .upper = upper.cells, .beneath = beneath}, m_collector.layout());
        noteInSurvey(headings, lower.line);
        if (headings.hasValues()) {
            m_sampleColumn = headings.columnOf(QLatin1String("sample"));
            m_sideColumn = headings.columnOf(QLatin1String("side"));
            m_dateColumn = headings.columnOf(QLatin1String("date"));
            m_writtenOnce.emplace(headings, first, m_collector);
            m_reader.emplace(std::move(headings), lower.line, m_said, withoutFormulaGuard, m_collector);
        }
    }

private:
    void noteInSurvey(const Headings& headings, int line) const {
        Survey::Sheet& sheet = m_collector.survey().sheets.back();
        const bool isFirst = sheet.headingLine == 0;
        for (const Headings::Column& column : headings.columns) {
            const auto same = std::ranges::find(sheet.columns, column.heading, &Survey::Column::heading);
            if (isFirst) {
                sheet.columns.push_back({column.heading, column.role});
            } else if (same != sheet.columns.end()) {
                same->role = column.role;
            } else if (!column.role.wavelength()) {
                m_collector.interpreter().noteLabel(column.heading, column.role);
            }
        }
        sheet.headingLine = isFirst ? line : sheet.headingLine;
    }

    void take(const Record& record) {
        const auto first = valueIn(record.at(m_reader->firstValueColumn()));
        const bool mayBeBand =
            first && first->number >= 150 && (m_reader->headings().hasSpectra() || numbersIn(record) >= 7);
        if ((!first || mayBeBand || isFooter(record)) && takeOtherThanValues(record)) {
            return;
        }
        if (m_strayText && m_reader->headings().hasSpectra()) {
            m_collector.refuseAt(m_strayText->first, tr("the row “%1” has no values.").arg(m_strayText->second),
                                 tr("Complete the row or remove it."));
        }
        finish();
        const std::span<const Cell> cells = m_writtenOnce->cellsOf(record);
        const auto [kind, word] = kindOf(cells);
        if (isLeftOut(kind, cells)) {
            return m_collector.leaveOutRow(record.line,
                                           tr("“%1” was taken for %2 and left out.")
                                               .arg(word, labelOf(kind == RowKind::Mean ? RowKind::Summary : kind)));
        }
        m_lastKind = kind;
        m_lastReel = kind == RowKind::Piece ? reelAndSideIn(cells) : m_lastReel;
        requireWidth(record);
        noteCellsBeyondHeadings(record);
        m_reader->read(cells, record.line, kind, m_dateColumn && record.at(*m_dateColumn).empty());
    }

    void finish() {
        if (const auto stray = std::exchange(m_strayText, std::nullopt)) {
            m_collector.leaveOutRow(stray->first, tr("“%1” has no values and was left out.").arg(stray->second));
        }
    }

    /// With the word that says so. It may stand in place of the name, the reel or the piece, or in a column of its own.
    [[nodiscard]] std::pair<RowKind, QString> kindOf(std::span<const Cell> cells) const {
        static const QStringList naming{"name", "sample", "piece", "kind", "side", "date"};
        const Headings& headings = m_reader->headings();
        const Layout& layout = m_collector.layout();
        for (std::size_t index = 0; index < std::min(cells.size(), headings.width()) && !headings.literal; ++index) {
            const Cell cell = cells[index];
            if (cell.empty() || (layout.words.empty() && isSurelyNoKind(cell))) {
                continue;
            }
            const ColumnRole& role = headings.columns[index].role;
            const QString word = role.wavelength() ? QString() : textOf(cell.substr(0, 100));
            const auto taught = layout.meaningOf<RowKind>(word);
            const auto kind = taught || !naming.contains(role.key) ? taught : kindNamed(word);
            if (kind && !word.isEmpty() && (taught || kind != RowKind::Piece)) {
                return {*kind, word};
            }
        }
        return {RowKind::Piece, {}};
    }

    [[nodiscard]] std::string reelAndSideIn(std::span<const Cell> cells) const {
        std::string texts;
        for (const auto& column : {m_sampleColumn, m_sideColumn}) {
            const Cell cell = column ? cellAt(cells, *column) : Cell();
            texts.append(cell).push_back('\0');
        }
        return texts;
    }

    /// Here already, since a total of fractions would turn the file into percent. A mean stays where it follows no
    /// pieces of its own, and a standard stays for whoever only wants its colour.
    [[nodiscard]] bool isLeftOut(RowKind kind, std::span<const Cell> cells) {
        const bool followsPieces = m_reader->rowsRead() >= 2 && m_lastKind == RowKind::Piece;
        const QString reel =
            m_sampleColumn && kind == RowKind::Mean ? textOf(cellAt(cells, *m_sampleColumn)) : QString();
        const bool namesNoReel = reel.isEmpty() || kindNamed(reel) || m_collector.layout().meaningOf<RowKind>(reel);
        const bool isTheirMean =
            kind == RowKind::Mean && followsPieces && (namesNoReel || reelAndSideIn(cells) == m_lastReel);
        // After a mean, "Std" is the standard deviation.
        const bool isSummary = (kind == RowKind::Summary && (followsPieces || m_lastKind == RowKind::Mean)) ||
                               (kind == RowKind::Standard && m_isAfterMean);
        m_isAfterMean = isTheirMean || (m_isAfterMean && isSummary);
        return isTheirMean || isSummary || kind == RowKind::Ignored;
    }

    /// Headings, a comment, a reel that was not tested, or text that will prove to be a title or a footer.
    bool takeOtherThanValues(const Record& record) {
        const auto numbers = numbersIn(record);
        const Headings headings({.lower = record.cells}, m_collector.layout());
        const bool allBands = headings.bands().size() >= 3 && numbers <= std::ssize(headings.bands());
        if (allBands ||
            (headings.hasValues() && numbers == 0 && record.cells.size() >= m_reader->headings().sets.size() + 1)) {
            finish();
            useHeadings({}, record);
            return true;
        }
        if (record.at(0).starts_with('#') && numbers < 3) {
            m_collector.passOverRow(record.line, record.text());
            return true;
        }
        if (!isFooter(record) &&
            (m_reader->hasAnyValue(record.cells) || (m_reader->headings().literal && numbers > 0))) {
            return false;
        }
        // A title such as "Side: wire" holds for the rows beneath it.
        const auto filled = std::ranges::count_if(record.cells, [](Cell cell) { return !cell.empty(); });
        if (filled <= 4 && readTitle(record, m_said, m_collector)) {
            m_reader = RowReader(m_reader->headings(), record.line, m_said, withoutFormulaGuard, m_collector);
        } else if (filled > 2 || !m_reader->headings().hasSpectra()) {
            std::ignore = m_writtenOnce->cellsOf(record);
            m_collector.leaveOutRow(record.line,
                                    tr("“%1” has no values and was left out.").arg(record.text().left(40)));
        } else if (m_strayText) {
            m_collector.passOverRow(record.line, record.text());
        } else {
            m_strayText = std::pair(record.line, record.text().left(40));
        }
        return true;
    }

    /// "Samples:, 10"
    [[nodiscard]] static bool isFooter(const Record& record) {
        return record.cells.size() == 2 && record.at(0).ends_with(':');
    }

    void noteCellsBeyondHeadings(const Record& record) const {
        for (std::size_t column = m_reader->headings().width(); column < record.cells.size(); ++column) {
            if (!record.at(column).empty()) {
                m_collector.leaveOutColumn(u'#' + QString::number(column + 1));
            }
        }
    }

    /// With a column after the spectrum, a lost cell would shift it along the wavelengths unseen.
    void requireWidth(const Record& record) const {
        const Headings& headings = m_reader->headings();
        // A sheet may have notes beside its table, but a number just after the last band has been pushed there.
        const bool endsInBand = std::ranges::any_of(headings.bands(), [&headings](const ValueColumns::Band& band) {
            return band.index + 1 == headings.width();
        });
        if (m_collector.inWorkbook() && (!endsInBand || !valueIn(record.at(headings.width())))) {
            return;
        }
        if (record.cells.size() > headings.width()) {
            m_collector.refuseAt(
                record.line,
                tr("the row has %1 cells, but there are only %2 headings.")
                    .arg(record.cells.size())
                    .arg(headings.width()),
                m_collector.inWorkbook()
                    ? tr("Remove the extra value, or give its column a heading.")
                    : tr("Look for a separator inside a name or a number, and put that cell in quotes."));
        }
        const bool hasEveryBand = std::ranges::all_of(
            headings.bands(), [&record](const ValueColumns::Band& band) { return band.index < record.width; });
        if (record.width < headings.width() && !(headings.textFollowsSpectrum && hasEveryBand)) {
            m_collector.refuseAt(
                record.line,
                tr("the row is cut short: it has %1 cells for %2 headings.").arg(record.width).arg(headings.width()),
                tr("Restore the missing values, or add a separator for each empty cell at the end."));
        }
    }

    Scanner m_scanner;
    Description m_said;
    Collector& m_collector;
    std::optional<RowReader> m_reader;
    std::optional<WrittenOnce> m_writtenOnce;
    std::optional<std::size_t> m_sampleColumn;
    std::optional<std::size_t> m_sideColumn;
    std::optional<std::size_t> m_dateColumn;
    RowKind m_lastKind = RowKind::Piece;
    std::string m_lastReel;
    bool m_isAfterMean = false;
    /// The line and the text. More spectra beneath it make it a row that has lost its own.
    std::optional<std::pair<int, QString>> m_strayText;
};

} // namespace

void readRows(Scanner scanner, const Record& upper, const Record& lower, const Description& said,
              Collector& collector) {
    RowTable(scanner, said, collector).read(upper, lower);
}

void surveyRows(Scanner scanner, const Record& headings, Collector& collector) {
    RowTable(scanner, {}, collector).useHeadings({}, headings);
}

} // namespace chromapad::exchange
