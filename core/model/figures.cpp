#include "core/model/figures.h"

#include "core/model/numbers.h"
#include "core/model/property_table.h"

#include <cmath>

namespace chromapad {

bool canBeGiven(Property property) {
    return !isOfColour(property) || std::holds_alternative<formula::Scatter>(infoOf(property).formula);
}

bool isInPercent(Property property) {
    return qstrcmp(infoOf(property).unit, "%") == 0;
}

bool isPossibleFigure(Property property, double value) {
    const auto* method = std::get_if<formula::OfPiece>(&infoOf(property).formula);
    if (method == nullptr) {
        return value >= 0 && value <= 100;
    }
    if (isInPercent(property)) {
        return value > 1.5 && value <= (method->backing == Backing::BlackCavity ? 101 : 200);
    }
    return method->grammages == formula::Grammages::None ? std::abs(value) <= 500 : value >= 0 && value <= 5000;
}

QString figuresText(const Figures& figures) {
    QStringList parts;
    for (const auto& [property, value] : figures) {
        parts.append(keyOf(property) + u'=' + exactText(value));
    }
    // By key, so that a new property cannot change the order.
    parts.sort();
    return parts.join(u' ');
}

std::optional<Figures> figuresFromText(const QString& text) {
    Figures figures;
    for (const QString& part : text.split(u' ', Qt::SkipEmptyParts)) {
        const auto property = fromKey<Property>(part.section(u'=', 0, 0));
        const auto value = parseNumber(part.section(u'=', 1));
        if (!property || !value || !canBeGiven(*property) || !isPossibleFigure(*property, *value)) {
            return std::nullopt;
        }
        figures[*property] = *value;
    }
    return figures;
}

} // namespace chromapad
