#pragma once

#include <span>
#include <vector>

namespace chromapad::colorimetry::internal {

/// A value as a linear combination of neighbouring bands.
struct Stencil {
    std::size_t firstBand = 0;
    std::vector<double> coefficients;

    [[nodiscard]] double appliedTo(std::span<const double> values) const;
};

/// The value at `nm` from values at the rising wavelengths `bands`.
/// It is ASTM E2022, 6.1: quadratic in the first and last interval and cubic between. Beyond the ends it is the end
/// value. Where the bands are under 1 nm apart it is their mean over 1 nm, so that no narrow line is missed.
[[nodiscard]] Stencil stencilAt(std::span<const double> bands, double nm);

} // namespace chromapad::colorimetry::internal
