#pragma once

#include <span>

/// The figures of resources/tables, compiled in. Internal to the library.
namespace chromapad::colorimetry::tables {

struct Row {
    double nm, x, y, z;
};

struct IlluminantRow {
    double nm, a, c, d50, d55, d65, d75;
};

[[nodiscard]] std::span<const Row> cie1964();
[[nodiscard]] std::span<const IlluminantRow> illuminants();

[[nodiscard]] std::span<const Row> iso5631A1();
[[nodiscard]] std::span<const Row> iso5631A2();
[[nodiscard]] std::span<const Row> iso5631A3();
[[nodiscard]] std::span<const Row> iso5631A4();

} // namespace chromapad::colorimetry::tables
