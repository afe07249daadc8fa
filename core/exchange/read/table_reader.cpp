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

struct TablesText {
    Q_DECLARE_TR_FUNCTIONS(Tables)
};

void checkTitles(std::span<const Record> titles, const Record& record, Collector& collector) {
    const Headings headings(record.cells);
    const bool mayBeHunter = !headings.hasSpectra() && headings.lab && !record.text().contains(u'*');
    for (std::size_t row = 0; row < titles.size(); ++row) {
        const Record& title = titles[row];
        if (mayBeHunter && title.text().contains("Hunter L", Qt::CaseInsensitive)) {
            collector.refuseAt(title.line, TablesText::tr("the values may be Hunter L, a, b, which is not CIELAB."),
                               TablesText::tr("If they are CIELAB, head the columns L*, a*, b*."));
        }
        if ((title.cells.size() >= 3 && Headings(title.cells).hasColours()) ||
            beginsWavelengths(titles.subspan(row), 0)) {
            return collector.noteAt(
                title.line,
                TablesText::tr("this table was left out; only the one from line %1 was read.").arg(record.line));
        }
    }
}

bool readRowsIf(const Opening& opening, Collector& collector, bool (*fits)(const Headings&)) {
    for (std::size_t row = 0; row < opening.records.size(); ++row) {
        const Record& record = opening.records[row];
        if (record.cells.size() >= 3 && fits(Headings(record.cells))) {
            checkTitles(std::span(opening.records).first(row), record, collector);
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
    constexpr std::ptrdiff_t mostColumnsBefore = 3;
    const auto nm = [&](std::size_t at) { return numberIn(records[at].at(column)).value_or(NAN); };
    const bool runsOn = row > 0 && std::abs(nm(row - 1) + nm(row + 1) - 2 * nm(row)) < 1e-9;
    const bool valuesFollow = std::ranges::any_of(
        records.subspan(row, 3), [column](const Record& record) { return valueIn(record.at(column + 1)).has_value(); });
    const auto before =
        std::ranges::count_if(std::span(records[row].cells).first(column), [](Cell cell) { return !cell.empty(); });
    return before <= mostColumnsBefore && valuesFollow && !runsOn;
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

void readTitle(const Record& title, Description& said) {
    static const QRegularExpression keyAndValue(R"(^[#\s]*([^:=]{1,40})[:=]\s*(.*)$)");
    static const QRegularExpression viewing(R"(\b(D\d\d|FL?\d\d?|TL84|A|C) ?/ ?(2|10)\b(?![./])|\b(2|10)° ?/ ?\w+)");
    static const QRegularExpression side = wordPattern(R"(^(top|wire|felt|bottom) side\W*$)");
    const QString text = title.text().left(2000);
    said.simulated = said.simulated || text.startsWith(simulatedMark, Qt::CaseInsensitive);
    const auto match = keyAndValue.match(text);
    if (fieldNamed(textOf(title.at(0))) != nullptr && title.cells.size() % 2 == 0) {
        const bool allPairs = title.cells.size() == 2 || fieldNamed(textOf(title.at(2))) != nullptr;
        for (std::size_t key = 0; allPairs && key < title.cells.size(); key += 2) {
            readField(textOf(title.at(key)), textOf(title.at(key + 1)), said);
        }
        if (allPairs) {
            return;
        }
    }
    if (fieldNamed(match.captured(1)) != nullptr) {
        readField(match.captured(1), match.captured(2), said);
    } else if (side.match(text).hasMatch()) {
        readField("side", text, said);
    } else if (!readCorner(text, said)) {
        readQuantity(text, said);
        readViewing(viewing.match(text).captured(), said);
    }
}

Description describedByTitles(std::span<const Record> titles) {
    Description said;
    bool beneathNm = false;
    for (const Record& title : titles) {
        // Beneath a line "nm", PerkinElmer has the unit of the values.
        if (!beneathNm || !readQuantityHeading(title.text().left(100), true, said)) {
            readTitle(title, said);
        }
        beneathNm = title.cells.size() == 1 && title.at(0) == "nm";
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
    const auto hasValues = [](const Headings& headings) { return !headings.bands.empty() || headings.hasColours(); };
    const auto hasBands = [](const Headings& headings) { return headings.bands.size() >= 7; };
    const auto rows = [&](bool (*fits)(const Headings&)) {
        return any([&](const Opening& opening) { return readRowsIf(opening, collector, fits); });
    };
    return any([&](const Opening& opening) { return readColumnsIfAny(opening, collector); }) || rows(hasBands) ||
           rows(hasValues);
}

} // namespace chromapad::exchange
