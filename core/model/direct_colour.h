#pragma once

#include "core/colorimetry/weights.h"
#include "core/model/terms.h"

#include <array>

namespace chromapad {

enum class ColourForm { Xyz, Cielab, Filters };

[[nodiscard]] std::span<const Term<ColourForm>> termsOf(ColourForm /*tag*/);

/// A colour without a spectrum, as a filter instrument gives it. It holds for one illuminant and observer only.
struct DirectColour {
    ColourForm form = ColourForm::Xyz;
    /// X, Y, Z with Y = 100 for white; L*, a*, b*; or the filter readings Rx, Ry, Rz in percent.
    std::array<double, 3> values{};
    colorimetry::Illuminant illuminant = colorimetry::Illuminant::D65;
    colorimetry::Observer observer = colorimetry::Observer::Cie1964;

    [[nodiscard]] colorimetry::Viewing viewing() const { return {illuminant, observer}; }
    /// False for Rx, Ry, Rz under other than C/2° and D65/10°.
    [[nodiscard]] bool hasFormula() const;
    /// Against the printed white point (ISO 5631-2, 9.2).
    [[nodiscard]] colorimetry::Colour colour() const;
    /// Whether a real sample can have it, allowing for noise and fluorescence.
    [[nodiscard]] bool isPossible() const;
    [[nodiscard]] bool operator==(const DirectColour&) const = default;
};

} // namespace chromapad
