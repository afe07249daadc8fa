#pragma once

#include "../spaces.h"

#include <bit>
#include <cstdint>

/// CIELAB's arithmetic, inline so that a batch pays for no calls.
namespace chromapad::colorimetry::internal {

inline constexpr double knee = 24.0 / 116;
inline constexpr double darkSlope = 841.0 / 108;
inline constexpr double darkOffset = 16.0 / 116;

/// Of a positive number, to its last binary place. Faster than std::cbrt, and the same on every platform.
inline double cubeRoot(double value) {
    // A third of the exponent, with the bias put back, is within 6 %.
    constexpr std::uint64_t twoThirdsOfBias = std::uint64_t{682} << 52;
    auto root = std::bit_cast<double>(std::bit_cast<std::uint64_t>(value) / 3 + twoThirdsOfBias);
    // Two of Halley's steps give twelve digits, and one of Newton's the rest.
    for (int step = 0; step < 2; ++step) {
        const double cube = root * root * root;
        root *= (cube + 2 * value) / (2 * cube + value);
    }
    return root + (value / (root * root) - root) * (1.0 / 3);
}

/// The function f of ASTM E308, 7.5.1.
inline double compress(double ratio) {
    return ratio > knee * knee * knee ? cubeRoot(ratio) : darkSlope * ratio + darkOffset;
}

inline Lab labFromCompressed(double fx, double fy, double fz) {
    return {.L = 116 * fy - 16, .a = 500 * (fx - fy), .b = 200 * (fy - fz)};
}

} // namespace chromapad::colorimetry::internal
