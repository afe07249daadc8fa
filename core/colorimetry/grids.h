#pragma once

#include "spectrum.h"
#include "viewing.h"

/// What the standards make of a grid.
namespace chromapad::colorimetry {

/// Across a wider gap between 400 and 700 nm, no colour is computed.
inline constexpr double widestUsableStep = 40;

/// Steps of 1, 5, 10 or 20 nm that pass through 400 nm.
[[nodiscard]] bool isTabulated(const Grid& grid);

/// Every step from 400 to 700 nm is under 5 nm. Such data are brought to 1 nm.
/// A grid that is neither tabulated nor fine gets weights by ASTM E2022, Equation 1.
[[nodiscard]] bool isFine(const Grid& grid);

/// False if no step from 400 to 700 nm exceeds 5.5 nm, where the weights are the same with and without bandpass
/// correction.
[[nodiscard]] bool bandpassMatters(const Grid& grid);

/// Whether the grid covers 400 to 700 nm. A shorter range is computed, but deserves a warning.
[[nodiscard]] bool coversRecommendedRange(const Grid& grid);

/// The grid with this step, through 400 nm, on which no weight is shortened: usually 360 to 780 nm.
/// Throws InvalidSpectrum unless the step is positive.
[[nodiscard]] Grid fullGrid(int step, const Viewing& viewing = {});

} // namespace chromapad::colorimetry
