#pragma once

#include "spaces.h"

namespace chromapad::colorimetry {

/// Gamma-encoded sRGB, 0 to 1. For swatches and plots, never for results.
struct Srgb {
    double red = 0;
    double green = 0;
    double blue = 0;
    /// The colour is outside the gamut, so this is only the nearest that each channel can do.
    bool clipped = false;
};

/// The screen colour with these CIELAB coordinates, clipped to the gamut.
[[nodiscard]] Srgb toSrgb(const Lab& colour);

/// The brightest screen colour of this chromaticity, clipped to the gamut.
[[nodiscard]] Srgb brightestSrgb(const Chromaticity& point);

} // namespace chromapad::colorimetry
