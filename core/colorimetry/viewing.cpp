#include "viewing.h"

#include "tables.h"

#include <cmath>
#include <stdexcept>

namespace chromapad::colorimetry {
namespace {

std::size_t offsetOf(int nm) {
    if (nm < firstCieWavelength || nm > lastCieWavelength) {
        throw std::out_of_range(std::to_string(nm) + " nm is outside the CIE tables");
    }
    return static_cast<std::size_t>(nm - firstCieWavelength);
}

[[noreturn]] void unknownEnumerator() {
    throw std::invalid_argument("unknown illuminant or observer");
}

/// D65 is the one illuminant that is defined by linear interpolation of its 5 nm table.
double d65(std::size_t offset) {
    constexpr std::size_t step = 5;
    const auto rows = tables::illuminants();
    const std::size_t below = offset / step;
    if (offset % step == 0) {
        return rows[below].d65;
    }
    return std::lerp(rows[below].d65, rows[below + 1].d65, static_cast<double>(offset % step) / step);
}

} // namespace

Xyz colourMatching(Observer observer, int nm) {
    switch (observer) {
    case Observer::Cie1964: {
        const tables::Row& row = tables::cie1964()[offsetOf(nm)];
        return {.X = row.x, .Y = row.y, .Z = row.z};
    }
    }
    unknownEnumerator();
}

double relativePower(Illuminant illuminant, int nm) {
    switch (illuminant) {
    case Illuminant::D65:
        return d65(offsetOf(nm));
    }
    unknownEnumerator();
}

WhitePoint printedWhitePoint(const Viewing& viewing) {
    if (viewing == Viewing{Illuminant::D65, Observer::Cie1964}) {
        return {{.X = 94.811, .Y = 100, .Z = 107.304}};
    }
    unknownEnumerator();
}

int fieldDegrees(Observer observer) {
    switch (observer) {
    case Observer::Cie1964:
        return 10;
    }
    unknownEnumerator();
}

std::string name(Illuminant illuminant) {
    switch (illuminant) {
    case Illuminant::D65:
        return "D65";
    }
    unknownEnumerator();
}

std::string name(const Viewing& viewing) {
    return name(viewing.illuminant) + '/' + std::to_string(fieldDegrees(viewing.observer)) + "°";
}

} // namespace chromapad::colorimetry
