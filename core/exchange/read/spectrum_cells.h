#pragma once

#include "core/exchange/read/collector.h"
#include "core/exchange/read/headings.h"

namespace chromapad::exchange {

[[nodiscard]] inline Cell cellAt(std::span<const Cell> cells, std::size_t column) {
    return column < cells.size() ? cells[column] : Cell();
}

/// Takes a spectrum from the same columns of row after row. Throws Failure for one that has a gap.
class SpectrumCells {
    Q_DECLARE_TR_FUNCTIONS(RowReader)

public:
    SpectrumCells(const ValueColumns& set, int headingLine, Collector& collector);

    /// True if its wavelengths are others than those of the row before.
    bool read(std::span<const Cell> cells, int line, std::vector<double>& values);
    [[nodiscard]] const colorimetry::Grid& grid() const { return *m_grid; }
    [[nodiscard]] bool hasPercentSigns() const { return m_percentSigns; }

private:
    /// The bands that the row has.
    struct Span {
        std::size_t first = 0;
        std::size_t end = 0;
        [[nodiscard]] bool operator==(const Span&) const = default;
    };

    void readPairs(std::span<const Cell> cells, int line, std::vector<double>& values);
    [[nodiscard]] Span spanOf(std::span<const Cell> cells, int line);
    [[nodiscard]] double valueAt(Cell cell, double nm, int line, bool isFirst);

    std::vector<ValueColumns::Band> m_bands;
    std::vector<std::size_t> m_pairs;
    int m_headingLine;
    Collector* m_collector;
    /// Zero until a row has been read.
    int m_firstLine = 0;
    bool m_percentSigns = false;
    Span m_firstSpan;
    Span m_span;
    std::optional<colorimetry::Grid> m_grid;
};

} // namespace chromapad::exchange
