#include "core/model/direct_colour.h"

#include <algorithm>

namespace chromapad {

using namespace colorimetry;

std::span<const Term<ColourForm>> termsOf(ColourForm /*tag*/) {
    static constexpr Term<ColourForm> terms[] = {
        {ColourForm::Xyz, "xyz", QT_TRANSLATE_NOOP("Terms", "XYZ")},
        {ColourForm::Cielab, "cielab", QT_TRANSLATE_NOOP("Terms", "CIELAB")},
    };
    return terms;
}

Colour DirectColour::colour() const {
    const WhitePoint white = nominalWhitePoint(viewing());
    const auto [first, second, third] = values;
    const Xyz xyz = form == ColourForm::Xyz ? Xyz{first, second, third} : toXyz({first, second, third}, white);
    return {.xyz = xyz,
            .xy = chromaticity(xyz, white),
            .lab = form == ColourForm::Xyz ? toLab(xyz, white) : Lab{first, second, third}};
}

bool DirectColour::isPossible() const {
    const Xyz xyz = colour().xyz;
    return std::ranges::all_of(std::array{xyz.X, xyz.Y, xyz.Z},
                               [](double value) { return value >= -1 && value <= 300; });
}

} // namespace chromapad
