#pragma once

#include "core/colorimetry/weights.h"
#include "core/model/terms.h"

#include <array>

namespace chromapad {

enum class ColourForm { Xyz, Cielab };

[[nodiscard]] std::span<const Term<ColourForm>> termsOf(ColourForm /*tag*/);

/// A colour without a spectrum, as a filter instrument gives it. It holds for one illuminant and observer only.
struct DirectColour {
    ColourForm form = ColourForm::Xyz;
    /// X, Y, Z with Y = 100 for white, or L*, a*, b*.
    std::array<double, 3> values{};
    colorimetry::Illuminant illuminant = colorimetry::Illuminant::D65;
    colorimetry::Observer observer = colorimetry::Observer::Cie1964;

    [[nodiscard]] colorimetry::Viewing viewing() const { return {illuminant, observer}; }
    /// Against the printed white point (ISO 5631-2, 9.2).
    [[nodiscard]] colorimetry::Colour colour() const;
    /// Whether a real sample can have it, allowing for noise and fluorescence.
    [[nodiscard]] bool isPossible() const;
    [[nodiscard]] bool operator==(const DirectColour&) const = default;
};

} // namespace chromapad
