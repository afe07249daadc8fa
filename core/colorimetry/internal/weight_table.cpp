#include "weight_table.h"

#include "interpolation.h"

#include <algorithm>
#include <cmath>

namespace chromapad::colorimetry::internal {
namespace {

constexpr double toleranceNm = 1e-6;

/// A symmetric tridiagonal system with three right-hand sides.
struct NormalEquations {
    std::vector<double> diagonal;
    /// Between each unknown and the next.
    std::vector<double> beside;
    std::vector<Xyz> right;
};

/// By elimination without pivoting, which is stable since the matrix is positive definite.
std::vector<Xyz> solve(NormalEquations system) {
    std::vector<double>& diagonal = system.diagonal;
    const std::vector<double>& beside = system.beside;
    std::vector<Xyz>& right = system.right;
    for (std::size_t i = 1; i < diagonal.size(); ++i) {
        const double ratio = beside[i - 1] / diagonal[i - 1];
        diagonal[i] -= ratio * beside[i - 1];
        addScaled(right[i], right[i - 1], -ratio);
    }
    std::vector<Xyz> solution(diagonal.size());
    for (std::size_t i = diagonal.size(); i-- > 0;) {
        if (i + 1 < diagonal.size()) {
            addScaled(right[i], solution[i + 1], -beside[i]);
        }
        addScaled(solution[i], right[i], 1 / diagonal[i]);
    }
    return solution;
}

} // namespace

Xyz WeightTable::sum() const {
    Xyz total;
    for (const Xyz& factor : factors) {
        addScaled(total, factor);
    }
    return total;
}

int abridgedEnd(const Viewing& viewing) {
    return viewing.light.illuminant() ? 780 : lastCieWavelength;
}

WeightTable products(const Viewing& viewing, int step, int lastNm) {
    const auto& [light, observer] = viewing;
    WeightTable table;
    const int last = std::min({lastNm, light.lastNm(), observer.lastNm()});
    for (int nm = std::max(light.firstNm(), observer.firstNm()); nm <= last; nm += step) {
        table.bands.push_back(nm);
        addScaled(table.factors.emplace_back(), observer.at(nm), light.at(nm));
    }
    const Xyz sum = table.sum();
    // CIELAB divides by each of the three.
    const double faintest = 1e-9 * std::max({sum.X, sum.Y, sum.Z, 0.0});
    if (std::min({sum.X, sum.Y, sum.Z}) <= faintest) {
        throw InvalidSpectrum(InvalidSpectrum::Cause::NoPower,
                              "the light gives a white with no X, no Y or no Z, so no colour can be referred to it");
    }
    const double k = 100 / sum.Y;
    for (Xyz& factor : table.factors) {
        factor = {.X = k * factor.X, .Y = k * factor.Y, .Z = k * factor.Z};
    }
    return table;
}

WeightTable paddedWithZeros(WeightTable products, int firstNm, int lastNm) {
    auto& [bands, factors] = products;
    while (bands.front() > firstNm) {
        bands.insert(bands.begin(), bands.front() - 1);
        factors.emplace(factors.begin());
    }
    while (bands.back() < lastNm) {
        bands.push_back(bands.back() + 1);
        factors.emplace_back();
    }
    return products;
}

std::vector<double> bandsSpanning(const WeightTable& products, const Grid& grid) {
    if (!grid.step()) {
        return {grid.wavelengths().begin(), grid.wavelengths().end()};
    }
    const double step = *grid.step();
    const auto first = std::llround(std::floor((products.bands.front() - grid.first() + toleranceNm) / step));
    const auto last = std::llround(std::ceil((products.bands.back() - grid.first() - toleranceNm) / step));
    std::vector<double> bands;
    for (auto band = first; band <= last; ++band) {
        bands.push_back(grid.first() + step * static_cast<double>(band));
    }
    return bands;
}

WeightTable lagrangeWeights(const WeightTable& products, std::vector<double> bands) {
    std::vector<Xyz> factors(bands.size());
    for (std::size_t i = 0; i < products.bands.size(); ++i) {
        const Stencil stencil = stencilAt(bands, products.bands[i]);
        for (std::size_t j = 0; j < stencil.coefficients.size(); ++j) {
            addScaled(factors[stencil.firstBand + j], products.factors[i], stencil.coefficients[j]);
        }
    }
    return {.bands = std::move(bands), .factors = std::move(factors)};
}

WeightTable withStearnsCorrection(const WeightTable& table) {
    // This gives 1.166 inside and 1.083 at the ends. Equation 16 prints 1.166 there too, which would change the sum.
    constexpr double alpha = 0.083;
    WeightTable corrected = table;
    for (std::size_t i = 1; i < table.factors.size(); ++i) {
        Xyz rise = table.factors[i];
        addScaled(rise, table.factors[i - 1], -1);
        addScaled(corrected.factors[i], rise, alpha);
        addScaled(corrected.factors[i - 1], rise, -alpha);
    }
    return corrected;
}

WeightTable leastSquaresWeights(const WeightTable& products, std::vector<double> bands) {
    const std::size_t count = bands.size();
    NormalEquations system{std::vector<double>(count), std::vector<double>(count), std::vector<Xyz>(count)};
    // The passbands at the ends are cut off by the range, so each area is summed and not assumed.
    std::vector<double> areas(count);
    const double step = bands[1] - bands[0];
    for (std::size_t i = 0; i < products.bands.size(); ++i) {
        const double position = std::max(0.0, (products.bands[i] - bands.front()) / step);
        const std::size_t below = std::min(static_cast<std::size_t>(position), count - 2);
        const double rising = position - static_cast<double>(below);
        for (const auto& [band, height] : {std::pair(below, 1 - rising), std::pair(below + 1, rising)}) {
            system.diagonal[band] += height * height;
            addScaled(system.right[band], products.factors[i], height);
            areas[band] += height;
        }
        system.beside[below] += rising * (1 - rising);
    }
    const std::vector<Xyz> heights = solve(std::move(system));
    std::vector<Xyz> factors(count);
    for (std::size_t band = 0; band < count; ++band) {
        addScaled(factors[band], heights[band], areas[band]);
    }
    return {.bands = std::move(bands), .factors = std::move(factors)};
}

std::vector<Xyz> shortened(const WeightTable& table, const Grid& grid) {
    const auto measured = grid.wavelengths();
    std::vector<Xyz> factors(grid.size());
    for (std::size_t i = 0; i < table.bands.size(); ++i) {
        const double nm = std::min(table.bands[i], grid.last());
        const auto band = std::ranges::lower_bound(measured, nm - grid.step().value_or(0) / 2) - measured.begin();
        addScaled(factors[static_cast<std::size_t>(band)], table.factors[i]);
    }
    return factors;
}

} // namespace chromapad::colorimetry::internal
