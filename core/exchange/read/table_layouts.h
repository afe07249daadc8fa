#pragma once

#include "core/exchange/read/delimited.h"
#include "core/exchange/read/headings.h"

/// The ways in which a table can lie.
namespace chromapad::exchange {

/// What the lines above a table say: keywords with their values, the quantity, or that it is simulated.
[[nodiscard]] Description describedByTitles(std::span<const Record> titles, Collector& collector);

/// Adds what one such line says. False if that is nothing.
bool readTitle(const Record& title, Description& said, Collector& collector);

/// The words of a row of headings, by which a layout knows its files.
[[nodiscard]] QStringList wordsOf(const Record& headings);

/// `scanner` stands just below the headings. Without an upper row, that is empty.
void readRows(Scanner scanner, const Record& upper, const Record& lower, const Description& said, Collector& collector);
/// Only enters the columns in the survey, for a table in which no value has been found.
void surveyRows(Scanner scanner, const Record& headings, Collector& collector);

/// Whether `column` of these records is the beginning of a rising or falling series of wavelengths.
[[nodiscard]] bool beginsWavelengths(std::span<const Record> records, std::size_t column);

/// `scanner` stands at the first row of values, and `above` are all the records before it.
void readColumns(Scanner scanner, std::size_t wavelengthColumn, std::span<const Record> above, Collector& collector);

/// A table with one value in each row, and beside it that value's wavelength or property.
struct LongTable {
    Headings headings;
    std::size_t labels = 0;
    std::size_t values = 0;

    /// `beneath` are the first rows beneath `record`. Absent unless that heads such a table.
    [[nodiscard]] static std::optional<LongTable> headedBy(const Record& record, std::span<const Record> beneath,
                                                           const Layout& layout);
    /// The same as a table with a row for each reading, each on the line where it began. Tabs part its cells.
    [[nodiscard]] std::string widened(const Record& record, Scanner beneath, Collector& collector) const;
};

/// For the text of such a table.
void appendCell(std::string& text, Cell cell);

} // namespace chromapad::exchange
