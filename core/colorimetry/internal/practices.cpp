#include "practices.h"

#include "../grids.h"
#include "preparation.h"
#include "tables.h"
#include "weight_table.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace chromapad::colorimetry::internal {
namespace {

using Cause = InvalidSpectrum::Cause;

void requireUsable(const Grid& grid) {
    if (!grid.covers(420, 680)) {
        throw InvalidSpectrum(Cause::RangeTooNarrow, "the spectrum does not cover 420 to 680 nm");
    }
    if (grid.widestStep(400, 700) > widestUsableStep) {
        throw InvalidSpectrum(Cause::NoWeightsForGrid, "the spectrum has a gap of more than 40 nm");
    }
}

/// With computed weights the white point is their sum.
WeightSet computed(const WeightTable& table, const Grid& grid, std::string name) {
    const Xyz sum = table.sum();
    return {.factors = shortened(table, grid), .white = {{.X = sum.X, .Y = 100, .Z = sum.Z}}, .name = std::move(name)};
}

/// " 10 nm", or nothing for a grid that no standard tabulates.
std::string stepText(const Grid& grid) {
    return isTabulated(grid) ? ' ' + std::to_string(std::lround(*grid.step())) + " nm" : "";
}

/// With Tables A.1 to A.4 the white point is the printed one, never the column sums (ISO 5631-2, A.2.1).
WeightSet annexA(const Grid& grid, Bandpass bandpass) {
    const int index = (grid.liesOn(20) ? 1 : 0) + (bandpass == Bandpass::Corrected ? 2 : 0);
    const std::array rows{tables::iso5631A1(), tables::iso5631A2(), tables::iso5631A3(), tables::iso5631A4()};
    WeightTable table;
    for (const tables::Row& row : rows.at(index)) {
        table.bands.push_back(row.nm);
        table.factors.push_back({.X = row.x, .Y = row.y, .Z = row.z});
    }
    return {.factors = shortened(table, grid),
            .white = *printedWhitePoint({}),
            .name = "ISO 5631-2 Table A." + std::to_string(index + 1),
            .caveats = index == 3 ? std::vector{Caveat::TableRecomputed} : std::vector<Caveat>()};
}

WeightSet e2022(const Grid& grid, Bandpass bandpass, const Viewing& viewing) {
    const WeightTable fine = products(viewing, 1, abridgedEnd(viewing));
    const WeightTable table = lagrangeWeights(fine, bandsSpanning(fine, grid));
    const std::string name = "ASTM E2022" + (isTabulated(grid) ? stepText(grid) : " Equation 1") + " weights";
    if (bandpass == Bandpass::Uncorrected && bandpassMatters(grid)) {
        return computed(withStearnsCorrection(table), grid, name + " with the Stearns correction");
    }
    return computed(table, grid, name);
}

/// The steps before the weighting are folded into the factors, by sending each band through them alone.
WeightSet e308(const Grid& grid, Bandpass bandpass, const Viewing& viewing) {
    const bool rectify = bandpass == Bandpass::Uncorrected;
    const bool interpolate = grid.liesOn(20);
    const Grid prepared = interpolate ? Grid::regular(grid.first(), 10, 2 * grid.size() - 1) : grid;
    WeightSet set = e2022(prepared, Bandpass::Corrected, viewing);
    const std::vector<Xyz> tenNanometre = std::exchange(set.factors, std::vector<Xyz>(grid.size()));
    for (std::size_t gap = 1; interpolate && gap < prepared.size(); gap += 2) {
        set.midpoints.push_back({.factor = tenNanometre[gap]});
    }
    for (std::size_t band = 0; band < grid.size(); ++band) {
        std::vector<double> response(grid.size());
        response[band] = 1;
        response = rectify ? rectified(response) : response;
        response = interpolate ? withMidpoints(response) : response;
        for (std::size_t i = 0; i < response.size(); ++i) {
            addScaled(set.factors[band], tenNanometre[i], response[i]);
        }
        for (std::size_t gap = 0; gap < set.midpoints.size(); ++gap) {
            set.midpoints[gap].coefficients.push_back(response[2 * gap + 1]);
        }
    }
    if (rectify) {
        set.name += " after rectification (ASTM E2729)";
        set.caveats.push_back(Caveat::RectificationUnverified);
    }
    if (interpolate) {
        set.name += std::string(rectify ? " and" : " after") + " interpolation from 20 nm (ASTM E308)";
    }
    return set;
}

} // namespace

WeightSet weightsByPractice(const Grid& grid, Bandpass bandpass, const Viewing& viewing, Practice practice) {
    requireUsable(grid);
    if (grid.liesOn(1)) {
        return computed(products(viewing, 1, lastCieWavelength), grid, "CIE 1 nm summation");
    }
    if (isFine(grid)) {
        const auto measured = grid.wavelengths();
        return computed(lagrangeWeights(products(viewing, 1, lastCieWavelength), {measured.begin(), measured.end()}),
                        grid, "CIE 1 nm summation after interpolation");
    }
    // Every fifth value of a custom table could hit or miss a lamp's lines, so that case is left to E2022.
    if (grid.liesOn(5) && viewing.light.illuminant() && viewing.observer.standard()) {
        return computed(products(viewing, 5, abridgedEnd(viewing)), grid, "CIE 5 nm summation");
    }
    if (grid.liesOn(10) || grid.liesOn(20)) {
        if (practice == Practice::E308) {
            return e308(grid, bandpass, viewing);
        }
        if (practice == Practice::Iso5631 && viewing == Viewing{}) {
            return annexA(grid, bandpass);
        }
        if (practice == Practice::Iso5631 && bandpass == Bandpass::Uncorrected) {
            return weightsByLeastSquares(grid, viewing);
        }
    }
    return e2022(grid, bandpass, viewing);
}

WeightSet weightsByLeastSquares(const Grid& grid, const Viewing& viewing) {
    requireUsable(grid);
    if (!grid.step() || *grid.step() < 2) {
        throw InvalidSpectrum(Cause::NoWeightsForGrid, "least-squares weights need even steps of 2 nm or more");
    }
    // An instrument's passbands go on where a lamp's table ends.
    const WeightTable fine = paddedWithZeros(products(viewing, 1, abridgedEnd(viewing)), firstCieWavelength, 780);
    return computed(leastSquaresWeights(fine, bandsSpanning(fine, grid)), grid,
                    "Least-squares" + stepText(grid) + " weights");
}

} // namespace chromapad::colorimetry::internal
