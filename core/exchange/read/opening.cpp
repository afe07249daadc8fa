#include "core/exchange/read/opening.h"

#include "core/exchange/layout/words.h"
#include "core/exchange/read/table_layouts.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

bool hasNumber(const Record& record) {
    return std::ranges::any_of(record.cells, [](Cell cell) { return valueIn(cell).has_value(); });
}

QString shortTextOf(Cell cell) {
    return textOf(cell.substr(0, 100));
}

bool namesQuantity(const QString& text) {
    Description said;
    return namesWavelength(text) || readQuantityHeading(text, true, said);
}

} // namespace

QStringList wordsOf(const Record& headings) {
    QStringList words;
    for (const Cell cell : headings.cells) {
        if (!cell.empty() && !valueIn(cell) && !bandIn(cell)) {
            words.append(shortTextOf(cell).simplified());
        }
    }
    return words;
}

Opening::Opening(std::string_view text, char separator, Collector& collector)
    : m_collector(&collector), m_scanners{Scanner(text, separator, collector)} {
    constexpr std::size_t mostRows = 300;
    constexpr std::size_t mostCells = 200'000;
    Scanner scanner = m_scanners.front();
    std::size_t cells = 0;
    for (Record record;
         m_records.size() < mostRows && (cells < mostCells || m_records.size() < 5) && scanner.next(record);
         record = {}) {
        cells += record.cells.size();
        m_records.push_back(std::move(record));
        m_scanners.push_back(scanner);
    }
    m_headings.resize(m_records.size());
    if (collector.interpreter().mayRecognise()) {
        QList<QStringList> rows;
        std::ranges::transform(m_records, std::back_inserter(rows), wordsOf);
        collector.interpreter().recognise(rows);
    }
}

const Headings& Opening::headingsAt(std::size_t row) {
    if (!m_headings[row]) {
        m_headings[row].emplace(HeadingRows{.lower = m_records[row].cells}, m_collector->layout());
    }
    return *m_headings[row];
}

bool Opening::isUpperRow(std::size_t row) {
    const Record& upper = m_records[row];
    const Record& lower = m_records[row + 1];
    const Layout& layout = m_collector->layout();
    std::size_t overNothing = 0;
    std::size_t overHeadings = 0;
    bool hasKnownWord = false;
    for (std::size_t column = 0; column < upper.cells.size(); ++column) {
        if (const QString text = shortTextOf(upper.at(column)); !text.isEmpty()) {
            ++(lower.at(column).empty() ? overNothing : overHeadings);
            const NameParts parts = partsOfName(text, layout);
            const bool isOverValues = column < lower.cells.size() && headingsAt(row + 1).columns[column].role.isValue();
            hasKnownWord =
                hasKnownWord ||
                (isOverValues && (((parts.side || parts.kind) && parts.rest.isEmpty()) || namesQuantity(text)));
        }
    }
    // "Side, wire" and "Grade, Office 80" are titles.
    const bool beginsWithLabel = m_collector->interpreter().roleOfLabel(shortTextOf(upper.at(0))).field() != nullptr;
    const bool isLabelled = beginsWithLabel && (lower.at(0).empty() ? upper.cells.size() == 2 && !hasKnownWord
                                                                    : upper.at(0) != lower.at(0));
    if (hasNumber(upper) || isLabelled || upper.cells.size() < 2 || upper.cells.size() > lower.cells.size() + 4) {
        return false;
    }
    const auto isRepeated = [](const Headings::Column& column) { return column.heading.indexOf(" #") > 0; };
    const bool headsGroups = overHeadings >= 2 && std::ranges::any_of(headingsAt(row + 1).columns, isRepeated);
    return hasKnownWord || headsGroups ||
           (overNothing >= 1 && overNothing + overHeadings >= 2 && upper.at(0).size() < 40);
}

/// It has units or sides beneath the values' headings, and may name the columns that the first row left blank.
bool Opening::isLowerRow(std::size_t row) {
    const Record& lower = m_records[row];
    const Headings& above = headingsAt(row - 1);
    for (std::size_t column = 0; column < above.width() && !hasNumber(lower); ++column) {
        const QString text = shortTextOf(lower.at(column));
        if (above.columns[column].role.isValue() && !text.isEmpty()) {
            const NameParts parts = partsOfName(text, m_collector->layout());
            const bool headsGroup = m_records[row - 1].at(column + 1).empty() && !lower.at(column + 1).empty();
            return namesQuantity(text) || parts.side || parts.kind || sideNamed(text) || headsGroup;
        }
    }
    return false;
}

std::pair<std::size_t, std::size_t> Opening::headingRowsAround(std::size_t row) {
    if (row + 1 < m_records.size() && isLowerRow(row + 1)) {
        return {row, row + 1};
    }
    return {row > 0 && isUpperRow(row - 1) ? row - 1 : row, row};
}

std::optional<std::size_t> Opening::likelyHeadings() const {
    for (std::size_t row = 0; row + 1 < m_records.size(); ++row) {
        const Record& record = m_records[row];
        const Record& next = m_records[row + 1];
        const bool isAsWide = record.width == next.width || (m_collector->inWorkbook() && record.width >= next.width);
        if (wordsOf(record).size() >= 2 && !hasNumber(record) && hasNumber(next) && isAsWide) {
            return row;
        }
    }
    return std::nullopt;
}

std::string Opening::turned(std::size_t firstRow) const {
    const auto rows = records().subspan(firstRow);
    std::string text;
    const std::size_t width = std::ranges::max_element(rows, {}, &Record::width)->width;
    for (std::size_t column = 0; column < width; ++column) {
        std::ranges::for_each(rows, [&](const Record& row) { appendCell(text, row.at(column)); });
        text += '\n';
    }
    return text;
}

void Opening::show() const {
    constexpr std::size_t mostColumns = 500;
    Survey::Sheet& sheet = m_collector->survey().sheets.emplace_back(Survey::Sheet{.name = m_collector->sheet()});
    for (const Record& record : m_collector->isWatched() ? records() : records().first(0)) {
        QStringList cells;
        std::ranges::transform(std::span(record.cells).first(std::min(record.cells.size(), mostColumns)),
                               std::back_inserter(cells), shortTextOf);
        sheet.rows.push_back({record.line, cells});
    }
}

} // namespace chromapad::exchange
