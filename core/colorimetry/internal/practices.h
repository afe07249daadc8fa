#pragma once

#include "../weights.h"

namespace chromapad::colorimetry::internal {

/// A value that ASTM E308, 7.3.3 interpolates and sets to zero if negative: the one step that is not linear.
struct Midpoint {
    /// One for each band of the grid.
    std::vector<double> coefficients;
    Xyz factor;
};

/// What a Weights holds.
struct WeightSet {
    std::vector<Xyz> factors;
    WhitePoint white;
    std::string name;
    std::vector<Caveat> caveats;
    std::vector<Midpoint> midpoints;
};

[[nodiscard]] WeightSet weightsByPractice(const Grid& grid, Bandpass bandpass, const Viewing& viewing,
                                          Practice practice);
[[nodiscard]] WeightSet weightsByLeastSquares(const Grid& grid, const Viewing& viewing);

} // namespace chromapad::colorimetry::internal
