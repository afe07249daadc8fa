#include "tables.h"

#include <limits>

namespace chromapad::colorimetry::tables {

std::span<const Row> cie1931() {
    static constexpr Row rows[] = {
#include "cie_1931_2deg_1nm.inc"
    };
    return rows;
}

std::span<const Row> cie1964() {
    static constexpr Row rows[] = {
#include "cie_1964_10deg_1nm.inc"
    };
    return rows;
}

std::span<const PowerRow<6>> classicIlluminants() {
    constexpr double absent = std::numeric_limits<double>::quiet_NaN();
    static constexpr PowerRow<6> rows[] = {
#include "cie_illuminants_5nm.inc"
    };
    return rows;
}

std::span<const PowerRow<3>> fluorescentIlluminants() {
    static constexpr PowerRow<3> rows[] = {
#include "cie_fluorescent_5nm.inc"
    };
    return rows;
}

std::span<const PowerRow<9>> ledIlluminants() {
    static constexpr PowerRow<9> rows[] = {
#include "cie_led_5nm.inc"
    };
    return rows;
}

std::span<const Row> iso5631A1() {
    static constexpr Row rows[] = {
#include "iso5631-2_A1.inc"
    };
    return rows;
}

std::span<const Row> iso5631A2() {
    static constexpr Row rows[] = {
#include "iso5631-2_A2.inc"
    };
    return rows;
}

std::span<const Row> iso5631A3() {
    static constexpr Row rows[] = {
#include "iso5631-2_A3.inc"
    };
    return rows;
}

std::span<const Row> iso5631A4() {
    static constexpr Row rows[] = {
#include "iso5631-2_A4.inc"
    };
    return rows;
}

} // namespace chromapad::colorimetry::tables
