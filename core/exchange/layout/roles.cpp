#include "core/exchange/layout/roles.h"

#include "core/exchange/fields.h"
#include "core/model/numbers.h"
#include "core/model/pad_fields.h"
#include "core/model/presentation.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

struct NamedRole {
    const char* key;
    /// Where it differs from the key.
    const char* field;
    const char* label;
};

constexpr NamedRole namedRoles[] = {
    {"ignore", nullptr, QT_TRANSLATE_NOOP("Roles", "not used")},
    {"sample", nullptr, QT_TRANSLATE_NOOP("Roles", "reel or sample")},
    {"date", "takenAt", QT_TRANSLATE_NOOP("Roles", "date")},
    {"time", nullptr, QT_TRANSLATE_NOOP("Roles", "time")},
    {"machine", nullptr, QT_TRANSLATE_NOOP("Roles", "machine")},
    {"grade", nullptr, QT_TRANSLATE_NOOP("Roles", "grade")},
    {"lot", nullptr, QT_TRANSLATE_NOOP("Roles", "lot")},
    {"customer", nullptr, QT_TRANSLATE_NOOP("Roles", "customer")},
    {"position", "reelPosition", QT_TRANSLATE_NOOP("Roles", "position")},
    {"grammage", "padGrammage", QT_TRANSLATE_NOOP("Roles", "grammage")},
    {"remarks", "padRemarks", QT_TRANSLATE_NOOP("Roles", "remarks")},
    {"side", nullptr, QT_TRANSLATE_NOOP("Roles", "side")},
    {"piece", nullptr, QT_TRANSLATE_NOOP("Roles", "piece number")},
    {"uv", nullptr, QT_TRANSLATE_NOOP("Roles", "UV content")},
    {"backing", nullptr, QT_TRANSLATE_NOOP("Roles", "backing")},
    {"count", "meanOf", QT_TRANSLATE_NOOP("Roles", "pieces in the mean")},
    {"kind", nullptr, QT_TRANSLATE_NOOP("Roles", "kind of row")},
    {"name", nullptr, QT_TRANSLATE_NOOP("Roles", "name of the row")},
    {"label", nullptr, QT_TRANSLATE_NOOP("Roles", "wavelength or property")},
    {"value", nullptr, QT_TRANSLATE_NOOP("Roles", "its value")},
    {"year", nullptr, QT_TRANSLATE_NOOP("Roles", "year")},
    {"month", nullptr, QT_TRANSLATE_NOOP("Roles", "month")},
    {"day", nullptr, QT_TRANSLATE_NOOP("Roles", "day")},
    {"illuminant", nullptr, QT_TRANSLATE_NOOP("Roles", "illuminant")},
    {"observer", nullptr, QT_TRANSLATE_NOOP("Roles", "observer")},
    {"geometry", nullptr, QT_TRANSLATE_NOOP("Roles", "geometry")},
    {"instrument", nullptr, QT_TRANSLATE_NOOP("Roles", "instrument")},
};

const NamedRole* namedRole(const QString& key) {
    const auto* found = std::ranges::find_if(namedRoles, [&key](const NamedRole& named) { return key == named.key; });
    return found == std::end(namedRoles) ? nullptr : found;
}

const QStringList& colourKeys() {
    static const QStringList keys{"L", "a", "b", "X", "Y", "Z", "Rx", "Ry", "Rz"};
    return keys;
}

QString labelOfKey(const ColumnRole& role) {
    if (const NamedRole* named = namedRole(role.key.isEmpty() ? QString(role::ignore) : role.key)) {
        return capitalised(QCoreApplication::translate("Roles", named->label));
    }
    if (const auto property = fromKey<Property>(role.key)) {
        return nameOf(*property);
    }
    for (const PadField& field : padFields()) {
        if (role.key == field.fileKey) {
            return capitalised(field.labelText());
        }
    }
    return role.wavelength() ? role.key + " nm" : role.key;
}

} // namespace

std::optional<ColumnRole> ColumnRole::parse(const QString& text) {
    ColumnRole role{.key = text.trimmed()};
    while (!role.wavelength() && role.key.contains(u'.')) {
        const QString word = role.key.section(u'.', 0, 0);
        role.key = role.key.section(u'.', 1);
        if (fromKey<Side>(word)) {
            role.side = fromKey<Side>(word);
        } else if (fromKey<Backing>(word)) {
            role.backing = fromKey<Backing>(word);
        } else if (word.toInt() > 0 && word.size() <= 2) {
            role.piece = word.toInt();
        } else {
            return std::nullopt;
        }
    }
    if (role.isValue()) {
        return role;
    }
    role.key = role.key == "wavelength" ? QString(role::label) : role.key;
    if (const Field* field = role.field()) {
        role.key = roleKeyOf(*field);
    }
    const bool isPlain = role == ColumnRole{.key = role.key};
    return isPlain && (namedRole(role.key) != nullptr || role.field() != nullptr) ? std::optional(role) : std::nullopt;
}

QString ColumnRole::text() const {
    QStringList parts{side ? keyOf(*side) : QString(), backing ? keyOf(*backing) : QString(),
                      piece > 0 ? QString::number(piece) : QString(), key.isEmpty() ? QString(role::ignore) : key};
    parts.removeAll(QString());
    return parts.join(u'.');
}

QString ColumnRole::label() const {
    QStringList parts{labelOfKey(*this), side ? labelOf(*side) : QString(), backing ? labelOf(*backing) : QString(),
                      piece > 0 ? QCoreApplication::translate("Roles", "piece %1").arg(piece) : QString()};
    parts.removeAll(QString());
    return parts.join(", ");
}

const Field* ColumnRole::field() const {
    const NamedRole* named = namedRole(key);
    const QString wanted = named != nullptr && named->field != nullptr ? QString(named->field) : key;
    const auto fields = allFields();
    const auto found = std::ranges::find_if(fields, [&](const Field& one) { return wanted == QLatin1String(one.key); });
    return found == fields.end() ? nullptr : &*found;
}

std::optional<double> ColumnRole::wavelength() const {
    const auto nm = !key.isEmpty() && key.front().isDigit() ? parseNumber(key) : std::nullopt;
    return nm >= 150 && nm <= 3500 ? nm : std::nullopt;
}

std::optional<Property> ColumnRole::figure() const {
    const auto property = fromKey<Property>(key);
    return property && canBeGiven(*property) ? property : std::nullopt;
}

std::optional<int> ColumnRole::partOfColour() const {
    const auto part = static_cast<int>(colourKeys().indexOf(key));
    return part < 0 ? std::nullopt : std::optional(part);
}

QString roleKeyOf(const Field& field) {
    const auto* named =
        std::ranges::find_if(namedRoles, [&field](const NamedRole& one) { return qstrcmp(one.field, field.key) == 0; });
    return named == std::end(namedRoles) ? field.key : named->key;
}

std::vector<ColumnRole> rolesToOffer() {
    std::vector<ColumnRole> roles;
    for (const NamedRole& named : namedRoles) {
        roles.push_back({.key = named.key});
    }
    for (const PadField& field : padFields()) {
        const bool isDate = field.member.kind == PadMember::Kind::Time || field.member.kind == PadMember::Kind::Day;
        if (isDate) {
            roles.push_back({.key = field.fileKey});
        }
    }
    for (const std::optional<Side> side :
         {std::optional<Side>(), std::optional(Side::Top), std::optional(Side::Wire)}) {
        for (const QString& key : colourKeys() + keysOf<Property>().mid(3)) {
            if (const ColumnRole role{.key = key, .side = side}; role.isValue()) {
                roles.push_back(role);
            }
        }
    }
    return roles;
}

} // namespace chromapad::exchange
