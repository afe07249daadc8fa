#pragma once

#include "core/model/terms.h"

namespace chromapad {

/// What is reported of a side, judged and followed over time, in the order of a report. property_table.cpp describes
/// each.
enum class Property {
    L,
    A,
    B,
    Mcdm,
    DeltaE,
    Cmc,
    DeltaE2000,
    TwoSidedness,
    Brightness,
    D65Brightness,
    BrightnessFluorescence,
    Whiteness,
    Tint,
    WhitenessFluorescence,
    IndoorWhiteness,
    IndoorTint,
    BergerWhiteness,
    Yellowness,
    Opacity,
    NominalOpacity,
    Scattering,
    Absorption,
    /// Not a property: it lets the compiler count the table's rows.
    Count,
};

[[nodiscard]] std::span<const Term<Property>> termsOf(Property /*tag*/);

/// "Opacity"
[[nodiscard]] QString nameOf(Property property);
/// "Opacity, %"
template <>
[[nodiscard]] QString labelOf(Property value);

/// L*, a* or b*.
[[nodiscard]] bool isCoordinate(Property property);
/// Whether it is a distance from the grade's target.
[[nodiscard]] bool needsTarget(Property property);
/// Whether zero is its best value.
[[nodiscard]] bool isDistance(Property property);
/// Whether it comes from CIELAB, and so depends on the pad's method.
[[nodiscard]] bool isOfColour(Property property);

} // namespace chromapad
