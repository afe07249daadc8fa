#pragma once

#include "../spaces.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <span>

/// CIELAB's arithmetic, in blocks, so that one colour and a batch share it.
namespace chromapad::colorimetry::internal {

inline constexpr double knee = 24.0 / 116;
inline constexpr double darkSlope = 841.0 / 108;
inline constexpr double darkOffset = 16.0 / 116;

/// Brings `root` closer to the cube root of `value`.
inline double halleyStep(double root, double value) {
    const double cube = root * root * root;
    return root * ((cube + 2 * value) / (2 * cube + value));
}

/// Replaces each ratio to the white by its f of ASTM E308, 7.5.1. The cube roots are good to their last binary place,
/// several times as fast as std::cbrt, and the same on every platform. The middle loop has no branch, so it is
/// vectorised.
template <std::size_t count>
void compress(std::array<double, count>& ratios) {
    constexpr double darkest = knee * knee * knee;
    std::array<double, count> cubes;
    std::array<double, count> roots;
    for (std::size_t i = 0; i < count; ++i) {
        // A third of the exponent, with the bias put back, is within 6 %.
        constexpr std::uint64_t twoThirdsOfBias = std::uint64_t{682} << 52;
        cubes[i] = std::max(ratios[i], darkest);
        roots[i] = std::bit_cast<double>(std::bit_cast<std::uint64_t>(cubes[i]) / 3 + twoThirdsOfBias);
    }
    for (std::size_t i = 0; i < count; ++i) {
        // Two of Halley's steps give twelve digits, and one of Newton's the rest.
        const double root = halleyStep(halleyStep(roots[i], cubes[i]), cubes[i]);
        roots[i] = root + (cubes[i] / (root * root) - root) * (1.0 / 3);
    }
    for (std::size_t i = 0; i < count; ++i) {
        ratios[i] = ratios[i] > darkest ? roots[i] : darkSlope * ratios[i] + darkOffset;
    }
}

/// One result for each sample, of which there may be up to `count`.
template <std::size_t count>
void blockToLab(std::span<const Xyz> samples, const WhitePoint& white, std::span<Lab> results) {
    std::array<double, 3 * count> f{};
    for (std::size_t i = 0; i < samples.size(); ++i) {
        f[3 * i] = samples[i].X / white.xyz.X;
        f[3 * i + 1] = samples[i].Y / white.xyz.Y;
        f[3 * i + 2] = samples[i].Z / white.xyz.Z;
    }
    compress(f);
    for (std::size_t i = 0; i < samples.size(); ++i) {
        const double fy = f[3 * i + 1];
        results[i] = {.L = 116 * fy - 16, .a = 500 * (f[3 * i] - fy), .b = 200 * (fy - f[3 * i + 2])};
    }
}

} // namespace chromapad::colorimetry::internal
