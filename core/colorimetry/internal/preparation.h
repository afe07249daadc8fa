#pragma once

#include <span>
#include <vector>

/// What ASTM E308-22 does to a spectrum before it is weighted. Both steps are linear, and need five bands or more.
namespace chromapad::colorimetry::internal {

/// The bandpass rectification of ASTM E2729. The coefficients have not been compared with the printed practice.
[[nodiscard]] std::vector<double> rectified(std::span<const double> measured);

/// ASTM E308, 7.3.3: from 20 nm to 10 nm. Setting a negative result to zero is left to the caller.
[[nodiscard]] std::vector<double> withMidpoints(std::span<const double> values);

} // namespace chromapad::colorimetry::internal
