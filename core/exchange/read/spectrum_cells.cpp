#include "core/exchange/read/spectrum_cells.h"

#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::exchange {

SpectrumCells::SpectrumCells(const ValueColumns& set, int headingLine, Collector& collector)
    : m_bands(set.bands), m_pairs(set.pairs), m_headingLine(headingLine), m_collector(&collector) {
    const auto& bands = m_bands;
    for (std::size_t band = 1; band < bands.size(); ++band) {
        // One other column just where a band is missing is that band, under a heading that was mistyped.
        const std::size_t beside = band == 1 ? 2 : band - 1;
        const bool skips = bands[band].nm - bands[band - 1].nm == 2 * (bands[beside].nm - bands[beside - 1].nm);
        if (skips && std::max(bands[band].index, bands[band - 1].index) ==
                         std::min(bands[band].index, bands[band - 1].index) + 2) {
            collector.refuseAt(
                headingLine,
                tr("the heading between %1 and %2 nm is not a wavelength.").arg(bands[band - 1].nm).arg(bands[band].nm),
                tr("Correct it."));
        }
    }
}

bool SpectrumCells::read(std::span<const Cell> cells, int line, std::vector<double>& values) {
    if (!m_pairs.empty()) {
        readPairs(cells, line, values);
        m_firstLine = line;
        return true;
    }
    const Span span = spanOf(cells, line);
    const auto bands = std::span(m_bands).subspan(span.first, span.end - span.first);
    const bool newGrid = std::exchange(m_span, span) != span;
    if (newGrid) {
        std::vector<double> wavelengths(bands.size());
        std::ranges::transform(bands, wavelengths.begin(), &ValueColumns::Band::nm);
        m_grid = m_collector->gridOf(std::move(wavelengths), m_headingLine);
    }
    for (const auto& [nm, column] : bands) {
        const Cell cell = cellAt(cells, column);
        double plain = 0;
        values.push_back(!m_percentSigns && readPlainDecimal(cell, plain)
                             ? plain
                             : valueAt(cell, nm, line, m_firstLine == 0 && values.empty()));
    }
    m_firstLine = m_firstLine == 0 ? line : m_firstLine;
    return newGrid;
}

double SpectrumCells::valueAt(Cell cell, double nm, int line, bool isFirst) {
    const auto value = valueIn(cell);
    if (!value) {
        m_collector->refuseAt(line,
                              cell.empty() ? tr("there is no value at %1 nm.").arg(exactText(nm))
                                           : tr("“%1” at %2 nm is not a number.").arg(excerptOf(cell), exactText(nm)),
                              tr("Correct the value or remove the row."));
    }
    if (isFirst) {
        m_percentSigns = value->percentSign;
    } else if (value->percentSign != m_percentSigns) {
        m_collector->refuseAt(line,
                              tr("only some values have a percent sign, so the scale of “%1” at %2 nm is unclear.")
                                  .arg(excerptOf(cell), exactText(nm)),
                              tr("Give all the values the same number format."));
    }
    return value->number;
}

/// A program with fixed columns has nothing to put in those beyond an instrument's range: it writes dashes, or leaves
/// them empty in every row. A single row that stops early was cut short.
SpectrumCells::Span SpectrumCells::spanOf(std::span<const Cell> cells, int line) {
    const auto& bands = m_bands;
    const auto unmeasured = [&](std::size_t band) {
        const Cell cell = cellAt(cells, bands[band].index);
        const bool emptyThroughout = m_firstLine == 0 || band < m_firstSpan.first || band >= m_firstSpan.end;
        return (bands[band].nm < 400 || bands[band].nm > 700) && (isDashes(cell) || (cell.empty() && emptyThroughout));
    };
    Span span{.first = 0, .end = bands.size()};
    while (span.first + 1 < span.end && unmeasured(span.first)) {
        ++span.first;
    }
    while (span.end > span.first + 1 && unmeasured(span.end - 1)) {
        --span.end;
    }
    if (m_firstLine == 0) {
        // Only empty cells bind the later rows.
        const auto isEmpty = [&](std::size_t band) { return cellAt(cells, bands[band].index).empty(); };
        m_firstSpan = {.first = isEmpty(0) ? span.first : 0,
                       .end = isEmpty(bands.size() - 1) ? span.end : bands.size()};
    } else if (span.first < m_firstSpan.first || span.end > m_firstSpan.end) {
        std::ignore =
            valueAt({}, bands[span.first < m_firstSpan.first ? span.first : m_firstSpan.end].nm, m_firstLine, false);
    }
    if (span != m_span && span.end - span.first < bands.size()) {
        m_collector->noteAt(
            line, tr("there are values only from %1 to %2 nm.").arg(bands[span.first].nm).arg(bands[span.end - 1].nm));
    }
    return span;
}

void SpectrumCells::readPairs(std::span<const Cell> cells, int line, std::vector<double>& values) {
    std::vector<double> wavelengths;
    for (const std::size_t column : m_pairs) {
        const auto nm = numberIn(cellAt(cells, column));
        if (!nm) {
            m_collector->refuseAt(line, tr("“%1” is not a wavelength.").arg(excerptOf(cellAt(cells, column))),
                                  tr("Export the file again."));
        }
        wavelengths.push_back(*nm);
        values.push_back(valueAt(cellAt(cells, column + 1), *nm, line, m_firstLine == 0 && values.empty()));
    }
    if (wavelengths.front() > wavelengths.back()) {
        std::ranges::reverse(wavelengths);
        std::ranges::reverse(values);
    }
    m_grid = m_collector->gridOf(std::move(wavelengths), line);
}

} // namespace chromapad::exchange
