#pragma once

#include "core/model/property.h"

#include <map>

/// Finished figures: properties that an instrument computed, or that were typed.
namespace chromapad {

using Figures = std::map<Property, double>;

/// False for what only Chromapad can know, such as the distance from the grade's target, and for L*, a* and b*.
[[nodiscard]] bool canBeGiven(Property property);
[[nodiscard]] bool isInPercent(Property property);
/// Whether any paper can have it. The limits are our own, and only catch a slip or a wrong column.
[[nodiscard]] bool isPossibleFigure(Property property, double value);

/// "brightness=97.1 opacity=92.3". Permanent: the record and fingerprints rest on it.
[[nodiscard]] QString figuresText(const Figures& figures);
/// Absent unless every figure is a possible one.
[[nodiscard]] std::optional<Figures> figuresFromText(const QString& text);

} // namespace chromapad
