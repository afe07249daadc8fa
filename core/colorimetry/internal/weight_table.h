#pragma once

#include "../spectrum.h"
#include "../viewing.h"

#include <vector>

/// The arithmetic of weighting tables. practices.cpp says which standard uses which.
namespace chromapad::colorimetry::internal {

struct WeightTable {
    std::vector<double> bands;
    std::vector<Xyz> factors;

    [[nodiscard]] Xyz sum() const;
};

inline void addScaled(Xyz& total, const Xyz& term, double scale = 1) {
    total = {.X = total.X + scale * term.X, .Y = total.Y + scale * term.Y, .Z = total.Z + scale * term.Z};
}

/// Where weights for steps above 1 nm end: at 780 nm, or where a lamp's table does.
[[nodiscard]] int abridgedEnd(const Viewing& viewing);

/// S·x̄, S·ȳ and S·z̄ at every `step` up to `lastNm`, scaled so that the Ys add up to 100.
/// Throws InvalidSpectrum if the observer sees nothing of the light.
[[nodiscard]] WeightTable products(const Viewing& viewing, int step, int lastNm);

/// 1 nm products, lengthened to reach from `firstNm` to `lastNm` at least.
[[nodiscard]] WeightTable paddedWithZeros(WeightTable products, int firstNm, int lastNm);

/// The wavelengths of an even grid, lengthened or shortened to span the products. Those of an uneven grid as they are.
[[nodiscard]] std::vector<double> bandsSpanning(const WeightTable& products, const Grid& grid);

/// ASTM E2022, 6.1 to 6.8.
[[nodiscard]] WeightTable lagrangeWeights(const WeightTable& products, std::vector<double> bands);

/// ASTM E2022, 6.9.
[[nodiscard]] WeightTable withStearnsCorrection(const WeightTable& table);

/// The weights whose triangular passbands, each of unit area, best rebuild the products. For even bands.
[[nodiscard]] WeightTable leastSquaresWeights(const WeightTable& products, std::vector<double> bands);

/// ASTM E308, 7.3.2.2: one factor for each band of the grid, with those outside it added to its first and last.
[[nodiscard]] std::vector<Xyz> shortened(const WeightTable& table, const Grid& grid);

} // namespace chromapad::colorimetry::internal
