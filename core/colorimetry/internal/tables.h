#pragma once

#include <array>
#include <span>

/// The figures of resources/tables, compiled in.
namespace chromapad::colorimetry::tables {

struct Row {
    double nm, x, y, z;
};

/// A wavelength, then the power of each illuminant in the order of the file's columns. NaN where there is none.
template <std::size_t illuminants>
using PowerRow = std::array<double, 1 + illuminants>;

[[nodiscard]] std::span<const Row> cie1931();
[[nodiscard]] std::span<const Row> cie1964();

[[nodiscard]] std::span<const PowerRow<6>> classicIlluminants();
[[nodiscard]] std::span<const PowerRow<3>> fluorescentIlluminants();
[[nodiscard]] std::span<const PowerRow<9>> ledIlluminants();

[[nodiscard]] std::span<const Row> iso5631A1();
[[nodiscard]] std::span<const Row> iso5631A2();
[[nodiscard]] std::span<const Row> iso5631A3();
[[nodiscard]] std::span<const Row> iso5631A4();

} // namespace chromapad::colorimetry::tables
