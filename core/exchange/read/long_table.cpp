#include "core/exchange/read/table_layouts.h"

#include <algorithm>
#include <map>

namespace chromapad::exchange {
namespace {

bool holdsNumbers(std::span<const Record> rows, std::size_t column) {
    const auto numbers =
        std::ranges::count_if(rows, [column](const Record& row) { return valueIn(row.at(column)).has_value(); });
    return 2 * numbers > std::ssize(rows);
}

/// Whether its first cell comes again, for another reading.
bool startsAgain(std::span<const Record> rows, std::size_t column) {
    return std::ranges::any_of(rows.subspan(1),
                               [&](const Record& row) { return row.at(column) == rows[0].at(column); });
}

/// That which is headed so, or else the only other one with decimals.
std::optional<std::size_t> valueColumnOf(const Headings& headings, std::span<const Record> rows, std::size_t labels) {
    if (const auto headed = headings.columnOf(role::value)) {
        return headed;
    }
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < headings.width(); ++column) {
        const Headings::Column& heading = headings.columns[column];
        const auto hasDecimals = [column](const Record& row) {
            return row.at(column).find_first_of(".,") != Cell::npos;
        };
        Description quantity;
        const bool isValue =
            std::ranges::any_of(rows, hasDecimals) || readQuantityHeading(heading.heading, false, quantity);
        if (column != labels && heading.role.field() == nullptr && !heading.isTaught && isValue &&
            holdsNumbers(rows, column)) {
            found.push_back(column);
        }
    }
    return found.size() == 1 ? std::optional(found.front()) : std::nullopt;
}

/// The columns that say which reading a value belongs to.
bool identifies(const Headings::Column& column, Cell firstCell) {
    const bool isUnknownWord = column.role.key.isEmpty() && !isIncidental(column.heading) &&
                               (firstCell.find_first_of(".,") == Cell::npos || !valueIn(firstCell));
    return (!column.role.isUnused() && column.role.key != "unit") || isUnknownWord;
}

struct WideRow {
    int line = 0;
    std::string identity;
    /// By the index of their label.
    std::map<std::size_t, std::string> values;
};

} // namespace

void appendCell(std::string& text, Cell cell) {
    text += '"';
    for (const char character : cell) {
        text.append(character == '"' ? 2 : 1, character == '\n' ? ' ' : character);
    }
    text += "\"\t";
}

std::optional<LongTable> LongTable::headedBy(const Record& record, std::span<const Record> beneath,
                                             const Layout& layout) {
    if (record.cells.size() < 3 || beneath.size() < 2 ||
        std::ranges::any_of(record.cells, [](Cell cell) { return valueIn(cell).has_value(); })) {
        return std::nullopt;
    }
    const Headings headings({.lower = record.cells}, layout);
    std::optional<std::size_t> labels = headings.columnOf(role::label);
    for (std::size_t column = 0; !labels && column < headings.width(); ++column) {
        labels =
            beginsWavelengths(beneath, column) && startsAgain(beneath, column) ? std::optional(column) : std::nullopt;
    }
    const auto values = labels && !headings.hasValues() ? valueColumnOf(headings, beneath, *labels) : std::nullopt;
    if (!values || !holdsNumbers(beneath, *values)) {
        return std::nullopt;
    }
    // A single spectrum with a remark beside it is a table of columns.
    const auto isNamed = [](const Headings::Column& column) {
        return column.role.field() != nullptr || rankAsName(column.heading) >= 0;
    };
    const bool isOfProperties = !bandIn(beneath.front().at(*labels));
    const bool isLong =
        isOfProperties || startsAgain(beneath, *labels) || std::ranges::any_of(headings.columns, isNamed);
    return isLong ? std::optional(LongTable{headings, *labels, *values}) : std::nullopt;
}

std::string LongTable::widened(const Record& record, Scanner beneath, Collector& collector) const {
    std::vector<std::size_t> identifying;
    std::vector<std::string> names;
    std::map<std::string, std::size_t, std::less<>> indexOfName;
    std::vector<WideRow> rows;
    std::map<std::string, std::size_t> openRows;
    Record row;
    for (bool isFirst = true; beneath.next(row); isFirst = false) {
        for (std::size_t column = 0; isFirst && column < headings.width(); ++column) {
            if (column != labels && column != values && identifies(headings.columns[column], row.at(column))) {
                identifying.push_back(column);
            } else if (column != labels && column != values) {
                collector.leaveOutColumn(headings.columns[column].heading);
            }
        }
        if (row.cells == record.cells || row.at(labels).empty()) {
            collector.passOverRow(row.line, row.text());
            continue;
        }
        std::string identity;
        std::ranges::for_each(identifying, [&](std::size_t column) { appendCell(identity, row.at(column)); });
        const std::size_t name = indexOfName.try_emplace(std::string(row.at(labels)), names.size()).first->second;
        if (name == names.size()) {
            names.emplace_back(row.at(labels));
            constexpr std::size_t mostNames = 4000;
            if (names.size() > mostNames) {
                collector.refuseAt(
                    row.line,
                    QCoreApplication::translate("Exchange", "the table has more than %1 wavelengths or properties.")
                        .arg(mostNames),
                    QCoreApplication::translate("Exchange", "Check which column holds them."));
            }
        }
        // Where the reel is written once, the rows beneath it have none.
        const bool goesOn = !rows.empty() && identity.find_first_not_of("\"\t") == std::string::npos;
        auto open = openRows.find(goesOn ? rows.back().identity : identity);
        if (open == openRows.end() || rows[open->second].values.contains(name)) {
            rows.push_back({.line = row.line, .identity = goesOn ? rows.back().identity : identity});
            open = openRows.insert_or_assign(rows.back().identity, rows.size() - 1).first;
        }
        rows[open->second].values[name] = row.at(values);
    }
    std::string text(static_cast<std::size_t>(record.line - 1), '\n');
    std::ranges::for_each(identifying, [&](std::size_t column) { appendCell(text, record.at(column)); });
    std::ranges::for_each(names, [&text](const std::string& name) { appendCell(text, name); });
    int line = record.line;
    for (WideRow& wide : rows) {
        text.append(static_cast<std::size_t>(wide.line - std::exchange(line, wide.line)), '\n') += wide.identity;
        for (std::size_t name = 0; name < names.size(); ++name) {
            appendCell(text, wide.values[name]);
        }
        wide = {};
    }
    return text;
}

} // namespace chromapad::exchange
