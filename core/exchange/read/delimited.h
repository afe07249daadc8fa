#pragma once

#include "core/exchange/read/cells.h"
#include "core/exchange/read/collector.h"

#include <deque>

namespace chromapad::exchange {

/// A row of a table. It can be moved but not copied, since its cells may point into it.
struct Record {
    Record() = default;
    ~Record() = default;
    Record(Record&&) = default;
    Record& operator=(Record&&) = default;
    Q_DISABLE_COPY(Record)

    /// Empty beyond the last.
    [[nodiscard]] Cell at(std::size_t column) const { return column < cells.size() ? cells[column] : Cell(); }
    [[nodiscard]] QString text() const;

    /// Where it begins, from 1.
    int line = 0;
    /// Unquoted and trimmed, without the empty cells at the end.
    std::vector<Cell> cells;
    /// How many cells there were with those empty ones.
    std::size_t width = 0;
    /// Cells whose doubled quotes had to be undone.
    std::deque<std::string> rewritten;
};

/// Splits text into records by RFC 4180. A blank as the separator stands for any run of blanks and tabs.
/// The text must outlive the scanner and its records.
class Scanner {
public:
    Scanner(std::string_view text, char separator, const Collector& collector)
        : m_text(text), m_separator(separator), m_collector(&collector) {}

    /// The next record that has any cells. False at the end.
    [[nodiscard]] bool next(Record& record);
    [[nodiscard]] char separator() const { return m_separator; }

private:
    void readRecord(Record& record);
    [[nodiscard]] std::optional<Cell> quotedCell(Record& record);
    [[nodiscard]] bool endsCell(char character) const {
        return character == m_separator || character == '\n' || (m_separator == ' ' && character == '\t');
    }
    void skipPadding(std::size_t& position) const;

    std::string_view m_text;
    char m_separator;
    const Collector* m_collector;
    std::size_t m_position = 0;
    int m_line = 1;
};

} // namespace chromapad::exchange
