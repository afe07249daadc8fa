#include "spaces.h"

#include <cmath>

namespace chromapad::colorimetry {
namespace {

constexpr double knee = 24.0 / 116;
constexpr double darkSlope = 841.0 / 108;
constexpr double darkOffset = 16.0 / 116;

double compress(double ratio) {
    return ratio > knee * knee * knee ? std::cbrt(ratio) : darkSlope * ratio + darkOffset;
}

double expand(double compressed) {
    return compressed > knee ? compressed * compressed * compressed : (compressed - darkOffset) / darkSlope;
}

Chromaticity project(const Xyz& xyz) {
    const double sum = xyz.X + xyz.Y + xyz.Z;
    return {.x = xyz.X / sum, .y = xyz.Y / sum};
}

} // namespace

Chromaticity chromaticity(const Xyz& sample, const WhitePoint& white) {
    return project(sample.X + sample.Y + sample.Z == 0 ? white.xyz : sample);
}

Chromaticity chromaticity(const WhitePoint& white) {
    return project(white.xyz);
}

UniformChromaticity toUniform(const Chromaticity& point) {
    const double divisor = -2 * point.x + 12 * point.y + 3;
    return {.u = 4 * point.x / divisor, .v = 9 * point.y / divisor};
}

Chromaticity fromUniform(const UniformChromaticity& point) {
    const double divisor = 6 * point.u - 16 * point.v + 12;
    return {.x = 9 * point.u / divisor, .y = 4 * point.v / divisor};
}

Lab toLab(const Xyz& sample, const WhitePoint& white) {
    const double fx = compress(sample.X / white.xyz.X);
    const double fy = compress(sample.Y / white.xyz.Y);
    const double fz = compress(sample.Z / white.xyz.Z);
    return {.L = 116 * fy - 16, .a = 500 * (fx - fy), .b = 200 * (fy - fz)};
}

Xyz toXyz(const Lab& sample, const WhitePoint& white) {
    const double fy = (sample.L + 16) / 116;
    return {.X = white.xyz.X * expand(fy + sample.a / 500),
            .Y = white.xyz.Y * expand(fy),
            .Z = white.xyz.Z * expand(fy - sample.b / 200)};
}

double deltaEab(const Lab& first, const Lab& second) {
    return std::hypot(first.L - second.L, first.a - second.a, first.b - second.b);
}

} // namespace chromapad::colorimetry
