#pragma once

#include "core/exchange/read/delimited.h"

namespace chromapad::exchange {

/// What stands above a table with a spectrum in each column: titles, then rows of names, units and details.
class ColumnHeadings {
public:
    struct Heading {
        QString name;
        Description said;
    };

    /// `width` is that of the first row of values.
    ColumnHeadings(std::span<const Record> above, std::size_t wavelengthColumn, std::size_t width,
                   Collector& collector);

    /// `alone` says that no other column of values shares its wavelengths, and `onlyOne` that the table has no other.
    [[nodiscard]] Heading of(std::size_t column, std::size_t wavelengthColumn, bool alone, bool onlyOne) const;
    /// Takes a row from beneath the table if it has a figure for each column, such as the brightness.
    bool takeFigures(const Record& record, std::size_t wavelengthColumn);
    /// The row just above the values, if it is one of headings.
    [[nodiscard]] const Record* nearest() const { return m_rows.empty() ? nullptr : &m_rows.back(); }

private:
    /// The word of an upper row that stands over this column, and perhaps over others to its left.
    [[nodiscard]] QString groupOf(const Record& row, std::size_t column, std::size_t wavelengthColumn) const;

    Collector& m_collector;
    std::vector<std::pair<Property, QStringList>> m_figures;
    std::span<const Record> m_rows;
    Description m_titles;
};

} // namespace chromapad::exchange
