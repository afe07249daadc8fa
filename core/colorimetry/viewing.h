#pragma once

#include "spaces.h"

#include <string>

namespace chromapad::colorimetry {

enum class Illuminant { D65 };
enum class Observer { Cie1964 };

/// The light and the eye that a colour is computed for.
struct Viewing {
    Illuminant illuminant = Illuminant::D65;
    Observer observer = Observer::Cie1964;

    [[nodiscard]] bool operator==(const Viewing&) const = default;
};

/// The range of the CIE's tables.
inline constexpr int firstCieWavelength = 360;
inline constexpr int lastCieWavelength = 830;

/// x̄, ȳ, z̄ at a whole wavelength. Throws std::out_of_range outside the CIE's tables.
[[nodiscard]] Xyz colourMatching(Observer observer, int nm);

/// Relative spectral power at a whole wavelength. Throws std::out_of_range outside the CIE's tables.
[[nodiscard]] double relativePower(Illuminant illuminant, int nm);

/// The white point as ISO 5631-2, Annex A prints it.
[[nodiscard]] WhitePoint printedWhitePoint(const Viewing& viewing);

[[nodiscard]] int fieldDegrees(Observer observer);
/// "D65"
[[nodiscard]] std::string name(Illuminant illuminant);
/// "D65/10°", in UTF-8.
[[nodiscard]] std::string name(const Viewing& viewing);

} // namespace chromapad::colorimetry
