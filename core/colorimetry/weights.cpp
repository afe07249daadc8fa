#include "weights.h"

#include "tables.h"

#include <algorithm>
#include <cmath>

namespace chromapad::colorimetry {
namespace {

using Cause = InvalidSpectrum::Cause;

/// Weights over the standard's whole range, before they are fitted to the measured one.
struct FullTable {
    std::vector<tables::Row> rows;
    WhitePoint white;
    std::string name;
};

FullTable printedTable(std::span<const tables::Row> rows, const char* number, const Viewing& viewing) {
    // The white point is the printed one, never the column sums (ISO 5631-2, A.2.1).
    return {.rows = {rows.begin(), rows.end()},
            .white = printedWhitePoint(viewing),
            .name = std::string("ISO 5631-2 Table ") + number};
}

FullTable summation(int step, int lastNm, const Viewing& viewing) {
    FullTable table{.name = "CIE " + std::to_string(step) + " nm summation"};
    Xyz sum;
    for (int nm = firstCieWavelength; nm <= lastNm; nm += step) {
        const double power = relativePower(viewing.illuminant, nm);
        const Xyz matching = colourMatching(viewing.observer, nm);
        const tables::Row row{static_cast<double>(nm), power * matching.X, power * matching.Y, power * matching.Z};
        table.rows.push_back(row);
        sum = {.X = sum.X + row.x, .Y = sum.Y + row.y, .Z = sum.Z + row.z};
    }
    const double k = 100 / sum.Y;
    for (tables::Row& row : table.rows) {
        row = {row.nm, k * row.x, k * row.y, k * row.z};
    }
    table.white = {{.X = k * sum.X, .Y = 100, .Z = k * sum.Z}};
    return table;
}

/// Whether the grid has this step and lies on the wavelengths of the tables.
bool liesOnTable(const Grid& grid, int step) {
    constexpr double toleranceNm = 1e-6;
    return grid.step() && std::abs(*grid.step() - step) < toleranceNm &&
           std::abs(std::remainder(grid.first() - firstCieWavelength, step)) < toleranceNm;
}

FullTable tableFor(const Grid& grid, Bandpass bandpass, const Viewing& viewing) {
    const bool corrected = bandpass == Bandpass::Corrected;
    if (liesOnTable(grid, 1)) {
        return summation(1, lastCieWavelength, viewing);
    }
    if (liesOnTable(grid, 5)) {
        return summation(5, 780, viewing);
    }
    if (liesOnTable(grid, 10)) {
        return corrected ? printedTable(tables::iso5631A3(), "A.3", viewing)
                         : printedTable(tables::iso5631A1(), "A.1", viewing);
    }
    if (liesOnTable(grid, 20)) {
        return corrected ? printedTable(tables::iso5631A4(), "A.4", viewing)
                         : printedTable(tables::iso5631A2(), "A.2", viewing);
    }
    throw InvalidSpectrum(Cause::NoWeightsForGrid,
                          "there are weights only for even steps of 1, 5, 10 or 20 nm that pass through 400 nm");
}

/// ASTM E308, 7.3.2.2: weights outside the measured range go to its first and last band.
std::vector<Xyz> fitToGrid(std::span<const tables::Row> rows, const Grid& grid) {
    std::vector<Xyz> factors(grid.size());
    for (const tables::Row& row : rows) {
        const double nm = std::clamp(row.nm, grid.first(), grid.last());
        Xyz& factor = factors[static_cast<std::size_t>(std::lround((nm - grid.first()) / *grid.step()))];
        factor = {.X = factor.X + row.x, .Y = factor.Y + row.y, .Z = factor.Z + row.z};
    }
    return factors;
}

} // namespace

Weights::Weights(Grid grid, std::vector<Xyz> factors, const WhitePoint& white, std::string name)
    : m_grid(std::move(grid)), m_factors(std::move(factors)), m_white(white), m_name(std::move(name)) {}

Weights Weights::iso5631(const Grid& grid, Bandpass bandpass, const Viewing& viewing) {
    if (!grid.covers(420, 680)) {
        throw InvalidSpectrum(Cause::RangeTooNarrow, "the spectrum does not cover 420 to 680 nm");
    }
    FullTable table = tableFor(grid, bandpass, viewing);
    return {grid, fitToGrid(table.rows, grid), table.white, std::move(table.name)};
}

Colour Weights::colourOf(const Spectrum& spectrum) const {
    if (spectrum.grid() != m_grid) {
        throw InvalidSpectrum(Cause::NoWeightsForGrid, "the weights were built for other wavelengths");
    }
    Xyz xyz;
    const auto fractions = spectrum.fractions();
    for (std::size_t i = 0; i < fractions.size(); ++i) {
        xyz.X += m_factors[i].X * fractions[i];
        xyz.Y += m_factors[i].Y * fractions[i];
        xyz.Z += m_factors[i].Z * fractions[i];
    }
    return {.xyz = xyz, .xy = chromaticity(xyz, m_white), .lab = toLab(xyz, m_white)};
}

bool bandpassMatters(const Grid& grid) {
    return grid.last() - grid.first() > 5.0 * static_cast<double>(grid.size() - 1);
}

bool coversRecommendedRange(const Grid& grid) {
    return grid.covers(400, 700);
}

} // namespace chromapad::colorimetry
