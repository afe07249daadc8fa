#include "core/model/property.h"

#include "core/model/property_table.h"

#include <vector>

namespace chromapad {
namespace {

template <typename Kind>
bool isOfKind(Property property) {
    return std::holds_alternative<Kind>(infoOf(property).formula);
}

} // namespace

std::span<const Term<Property>> termsOf(Property /*tag*/) {
    static const auto terms = [] {
        std::vector<Term<Property>> all;
        for (const PropertyInfo& info : propertyTable()) {
            all.push_back({info.property, info.key, info.name});
        }
        return all;
    }();
    return terms;
}

QString nameOf(Property property) {
    return QCoreApplication::translate("Terms", infoOf(property).name);
}

template <>
QString labelOf(Property value) {
    const QString unit = infoOf(value).unit;
    return unit.isEmpty() ? nameOf(value) : nameOf(value) + ", " + unit;
}

bool isCoordinate(Property property) {
    return isOfKind<formula::Coordinate>(property);
}

bool needsTarget(Property property) {
    return isOfKind<formula::FromTarget>(property);
}

bool isDistance(Property property) {
    return isOfColour(property) && !isCoordinate(property);
}

bool isOfColour(Property property) {
    return !isOfKind<formula::OfPiece>(property);
}

} // namespace chromapad
