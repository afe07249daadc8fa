#pragma once

#include "core/exchange/read/delimited.h"

/// The two ways in which a table can lie.
namespace chromapad::exchange {

/// What the lines above a table say: keywords with their values, the quantity, or that it is simulated.
[[nodiscard]] Description describedByTitles(std::span<const Record> titles);

/// Adds what one such line says.
void readTitle(const Record& title, Description& said);

/// `scanner` stands just below the headings.
void readRows(Scanner scanner, const Record& headings, const Description& said, Collector& collector);

/// Whether `column` of these records is the beginning of a rising or falling series of wavelengths.
[[nodiscard]] bool beginsWavelengths(std::span<const Record> records, std::size_t column);

/// `scanner` stands at the first row of values, and `above` are all the records before it.
void readColumns(Scanner scanner, std::size_t wavelengthColumn, std::span<const Record> above, Collector& collector);

} // namespace chromapad::exchange
