#pragma once

#include "core/exchange/read/delimited.h"
#include "core/exchange/read/headings.h"

namespace chromapad::exchange {

/// The beginning of a text as one separator would have it, in which its table is looked for.
class Opening {
public:
    /// The text and the collector must outlive it.
    Opening(std::string_view text, char separator, Collector& collector);

    [[nodiscard]] std::span<const Record> records() const { return m_records; }
    [[nodiscard]] const Scanner& scannerAt(std::size_t row) const { return m_scanners[row]; }
    /// That row alone, taken for headings.
    [[nodiscard]] const Headings& headingsAt(std::size_t row);
    /// The first and the last of the one or two rows of headings to which this one belongs.
    [[nodiscard]] std::pair<std::size_t, std::size_t> headingRowsAround(std::size_t row);
    /// For a table of which no heading is known: a row of words above a row as wide with numbers in it.
    [[nodiscard]] std::optional<std::size_t> likelyHeadings() const;
    /// The rows as columns. Tabs part its cells.
    [[nodiscard]] std::string turned(std::size_t firstRow) const;
    /// Makes it the sheet that the survey shows.
    void show() const;

private:
    [[nodiscard]] bool isUpperRow(std::size_t row);
    [[nodiscard]] bool isLowerRow(std::size_t row);

    Collector* m_collector;
    std::vector<Record> m_records;
    /// One before each record, and one after the last.
    std::vector<Scanner> m_scanners;
    std::vector<std::optional<Headings>> m_headings;
};

} // namespace chromapad::exchange
