#pragma once

#include "core/exchange/read/collector.h"
#include "core/exchange/read/headings.h"

namespace chromapad::exchange {

/// Takes a sample from each row beneath one set of headings, for tables and CGATS alike.
class RowReader {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    /// `said` is what the file says above the headings. `decode` undoes the format's way of writing text.
    RowReader(Headings headings, int line, Description said, QString (*decode)(QString), Collector& collector);

    /// Cells beyond the last count as empty.
    void read(std::span<const Cell> cells, int line);

    [[nodiscard]] const Headings& headings() const { return m_headings; }
    [[nodiscard]] QString nameIn(std::span<const Cell> cells) const;
    /// The column of the first band, or else of L* or X.
    [[nodiscard]] std::size_t firstValueColumn() const;
    [[nodiscard]] std::size_t rowsRead() const { return m_rows; }

private:
    /// The bands that the row has.
    struct Span {
        std::size_t first = 0;
        std::size_t end = 0;
        [[nodiscard]] bool operator==(const Span&) const = default;
    };

    void readSpectrum(std::span<const Cell> cells, int line);
    void readPairs(std::span<const Cell> cells, int line);
    void readColour(std::span<const Cell> cells, int line);
    [[nodiscard]] Span spanOf(std::span<const Cell> cells, int line);
    [[nodiscard]] double valueAt(Cell cell, double nm, int line);
    /// True if the row says anything else than the one before.
    bool readFields(std::span<const Cell> cells);
    void addOwnColour(std::span<const Cell> cells);

    Headings m_headings;
    int m_headingLine;
    Description m_above;
    QString (*m_decode)(QString);
    Collector* m_collector;

    std::size_t m_rows = 0;
    int m_firstLine = 0;
    bool m_percentSigns = false;
    Span m_firstSpan;
    Span m_span;
    std::optional<colorimetry::Grid> m_grid;
    std::string m_fieldTexts;
    Description m_said;
    std::vector<double> m_values;
};

} // namespace chromapad::exchange
