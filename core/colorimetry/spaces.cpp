#include "spaces.h"

#include "internal/cielab.h"

#include <cmath>
#include <numbers>

namespace chromapad::colorimetry {
namespace {

using namespace internal;

Polar polar(double across, double up) {
    if (across == 0 && up == 0) {
        return {};
    }
    const double degrees = std::atan2(up, across) * 180 / std::numbers::pi;
    return {.chroma = std::hypot(across, up), .hue = degrees > 0 ? degrees : std::fmod(degrees + 360, 360)};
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
    Lab lab;
    blockToLab<1>({&sample, 1}, white, {&lab, 1});
    return lab;
}

Xyz toXyz(const Lab& sample, const WhitePoint& white) {
    const double fy = (sample.L + 16) / 116;
    return {.X = white.xyz.X * expand(fy + sample.a / 500),
            .Y = white.xyz.Y * expand(fy),
            .Z = white.xyz.Z * expand(fy - sample.b / 200)};
}

Luv toLuv(const Xyz& sample, const WhitePoint& white) {
    const double lightness = toLab(sample, white).L;
    const auto [u, v] = toUniform(chromaticity(sample, white));
    const auto [un, vn] = toUniform(chromaticity(white));
    return {.L = lightness, .u = 13 * lightness * (u - un), .v = 13 * lightness * (v - vn)};
}

Polar toPolar(const Lab& colour) {
    return polar(colour.a, colour.b);
}

Polar toPolar(const Luv& colour) {
    return polar(colour.u, colour.v);
}

} // namespace chromapad::colorimetry
