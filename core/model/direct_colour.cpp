#include "core/model/direct_colour.h"

#include <algorithm>

namespace chromapad {

using namespace colorimetry;

namespace {

/// DIN 6167: Rx = (X - zInX Z) / xOfRx, and Rz = Z / zOfRz.
struct FilterConstants {
    double xOfRx;
    double zInX;
    double zOfRz;
};

Xyz xyzOfFilters(const DirectColour& direct) {
    const auto [xOfRx, zInX, zOfRz] = direct.illuminant == Illuminant::C ? FilterConstants{0.78321, 0.16707, 1.18232}
                                                                         : FilterConstants{0.76841, 0.16747, 1.07304};
    const auto [rx, ry, rz] = direct.values;
    return {xOfRx * rx + zInX * zOfRz * rz, ry, zOfRz * rz};
}

} // namespace

std::span<const Term<ColourForm>> termsOf(ColourForm /*tag*/) {
    static constexpr Term<ColourForm> terms[] = {
        {ColourForm::Xyz, "xyz", QT_TRANSLATE_NOOP("Terms", "XYZ")},
        {ColourForm::Cielab, "cielab", QT_TRANSLATE_NOOP("Terms", "CIELAB")},
        {ColourForm::Filters, "rxyz", QT_TRANSLATE_NOOP("Terms", "Rx, Ry, Rz")},
    };
    return terms;
}

bool DirectColour::hasFormula() const {
    return form != ColourForm::Filters || (illuminant == Illuminant::C && observer == Observer::Cie1931) ||
           (illuminant == Illuminant::D65 && observer == Observer::Cie1964);
}

Colour DirectColour::colour() const {
    const WhitePoint white = nominalWhitePoint(viewing());
    const auto [first, second, third] = values;
    if (form == ColourForm::Cielab) {
        const Xyz xyz = toXyz({first, second, third}, white);
        return {.xyz = xyz, .xy = chromaticity(xyz, white), .lab = {first, second, third}};
    }
    const Xyz xyz = form == ColourForm::Xyz ? Xyz{first, second, third} : xyzOfFilters(*this);
    return {.xyz = xyz, .xy = chromaticity(xyz, white), .lab = toLab(xyz, white)};
}

bool DirectColour::isPossible() const {
    const Xyz xyz = colour().xyz;
    return hasFormula() && std::ranges::all_of(std::array{xyz.X, xyz.Y, xyz.Z},
                                               [](double value) { return value >= -1 && value <= 300; });
}

} // namespace chromapad
