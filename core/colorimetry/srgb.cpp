#include "srgb.h"

#include <algorithm>
#include <cmath>

namespace chromapad::colorimetry {
namespace {

// The primaries, white and transfer curve of IEC 61966-2-1.
constexpr WhitePoint screenWhite{{.X = 0.9505, .Y = 1, .Z = 1.0890}};

Srgb linear(const Xyz& c) {
    return {.red = 3.2406 * c.X - 1.5372 * c.Y - 0.4986 * c.Z,
            .green = -0.9689 * c.X + 1.8758 * c.Y + 0.0415 * c.Z,
            .blue = 0.0557 * c.X - 0.2040 * c.Y + 1.0570 * c.Z};
}

Srgb encode(const Srgb& light, double fullScale) {
    const auto channel = [fullScale](double value) {
        const double clipped = std::clamp(value / fullScale, 0.0, 1.0);
        return clipped <= 0.0031308 ? 12.92 * clipped : 1.055 * std::pow(clipped, 1 / 2.4) - 0.055;
    };
    // The margin allows for the four decimals of the matrix.
    const auto [lowest, highest] = std::minmax({light.red, light.green, light.blue});
    return {.red = channel(light.red),
            .green = channel(light.green),
            .blue = channel(light.blue),
            .clipped = lowest / fullScale < -0.001 || highest / fullScale > 1.001};
}

} // namespace

Srgb toSrgb(const Lab& colour) {
    return encode(linear(toXyz(colour, screenWhite)), 1);
}

Srgb brightestSrgb(const Chromaticity& point) {
    const Srgb light = linear({.X = point.x, .Y = point.y, .Z = 1 - point.x - point.y});
    return encode(light, std::max({light.red, light.green, light.blue}));
}

} // namespace chromapad::colorimetry
