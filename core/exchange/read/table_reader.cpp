#include "core/exchange/csv.h"
#include "core/exchange/read/formats.h"
#include "core/exchange/read/headings.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/table_layouts.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

constexpr std::size_t mostTitleRows = 300;

/// The beginning of the text as one separator would have it.
struct Opening {
    std::vector<Record> records;
    /// One before each record, and one after the last.
    std::vector<Scanner> scanners;
};

Opening openingOf(std::string_view text, char separator, const Collector& collector) {
    Opening opening{.scanners = {Scanner(text, separator, collector)}};
    Scanner scanner = opening.scanners.front();
    std::size_t cells = 0;
    constexpr std::size_t mostCells = 200'000;
    for (Record record; opening.records.size() < mostTitleRows && (cells < mostCells || opening.records.size() < 5) &&
                        scanner.next(record);
         record = {}) {
        cells += record.cells.size();
        opening.records.push_back(std::move(record));
        opening.scanners.push_back(scanner);
    }
    return opening;
}

bool readRowsIf(const Opening& opening, Collector& collector, bool (*fits)(const Headings&)) {
    for (std::size_t row = 0; row < opening.records.size(); ++row) {
        const Record& record = opening.records[row];
        if (record.cells.size() >= 3 && fits(Headings(record.cells))) {
            readRows(opening.scanners[row + 1], record, describedByTitles(std::span(opening.records).first(row)),
                     collector);
            return true;
        }
    }
    return false;
}

/// Whether the row above, or the one above a row of units, calls the column one of wavelengths.
bool headedAsWavelengths(std::span<const Record> above, std::size_t column) {
    return std::ranges::any_of(above.last(std::min<std::size_t>(2, above.size())), [column](const Record& record) {
        return namesWavelength(textOf(record.at(column).substr(0, 100)));
    });
}

/// Row numbers pass through the range of wavelengths too, and so do reels beneath headings such as "Reel, L*, a*, b*".
bool mayBeWavelengths(std::span<const Record> records, std::size_t row, std::size_t column) {
    constexpr std::size_t mostColumnsBefore = 3;
    const auto nm = [&](std::size_t at) { return numberIn(records[at].at(column)).value_or(NAN); };
    const bool runsOn = row > 0 && std::abs(nm(row - 1) + nm(row + 1) - 2 * nm(row)) < 1e-9;
    const bool valuesFollow = std::ranges::any_of(
        records.subspan(row, 3), [column](const Record& record) { return valueIn(record.at(column + 1)).has_value(); });
    return column <= mostColumnsBefore && valuesFollow && !runsOn;
}

bool readColumnsIfAny(const Opening& opening, Collector& collector) {
    const std::span records(opening.records);
    bool beneathColours = false;
    for (std::size_t row = 0; row < records.size(); ++row) {
        for (std::size_t column = 0; column < records[row].cells.size(); ++column) {
            if (beginsWavelengths(records.subspan(row), column) &&
                (headedAsWavelengths(records.first(row), column) ||
                 (!beneathColours && mayBeWavelengths(records, row, column)))) {
                readColumns(opening.scanners[row], column, records.first(row), collector);
                return true;
            }
        }
        beneathColours =
            beneathColours || (records[row].cells.size() >= 3 && Headings(records[row].cells).hasColours());
    }
    return false;
}

bool spansTheVisible(const Headings& headings) {
    return headings.bands.size() >= 7 && headings.bands.front().nm <= 420 && headings.bands.back().nm >= 680;
}

} // namespace

Description describedByTitles(std::span<const Record> titles) {
    static const QRegularExpression keyAndValue(R"(^[#\s]*([^:=]{1,40})[:=]\s*(.*)$)");
    Description said;
    QString previous;
    for (const Record& title : titles) {
        const QString text = title.text().left(2000);
        said.simulated = said.simulated || text.startsWith(simulatedMark, Qt::CaseInsensitive);
        const auto match = keyAndValue.match(text);
        if (const QString key = textOf(title.at(0)); fieldNamed(key) != nullptr && title.cells.size() == 2) {
            readField(key, textOf(title.at(1)), said);
        } else if (fieldNamed(match.captured(1)) != nullptr) {
            readField(match.captured(1), match.captured(2), said);
        } else if (previous != "nm" || !readQuantityHeading(text, true, said)) {
            // Beneath a line "nm", PerkinElmer has the unit of the values.
            readQuantity(text, said);
        }
        previous = text;
    }
    return said;
}

bool readTable(std::string_view text, Collector& collector) {
    std::string separators = collector.inWorkbook() ? "\t" : "\t;,| ";
    if (!collector.inWorkbook() && text.starts_with("sep=") && text.size() > 4) {
        separators.insert(0, 1, text[4]);
    }
    std::vector<Opening> openings;
    // Samples may be named 401, 402, 403 across the top or down the side, so a whole spectrum's headings come first.
    for (const char separator : separators) {
        const Opening& opening = openings.emplace_back(openingOf(text, separator, collector));
        if (readRowsIf(opening, collector, spansTheVisible)) {
            return true;
        }
    }
    const auto any = [&openings](auto read) { return std::ranges::any_of(openings, read); };
    const auto rows = [&](bool (*fits)(const Headings&)) {
        return any([&](const Opening& opening) { return readRowsIf(opening, collector, fits); });
    };
    return any([&](const Opening& opening) { return readColumnsIfAny(opening, collector); }) ||
           rows([](const Headings& headings) { return !headings.bands.empty(); }) ||
           rows([](const Headings& headings) { return headings.hasColours(); });
}

} // namespace chromapad::exchange
