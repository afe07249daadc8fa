#pragma once

#include <QCoreApplication>
#include <QStringList>

#include <optional>
#include <span>

namespace chromapad {

/// One value of an enumeration, with the key that the database, JSON and command line use, and its wording.
/// Keys are permanent.
template <typename Enum>
struct Term {
    Enum value;
    const char* key;
    /// Marked with QT_TRANSLATE_NOOP("Terms", ...).
    const char* label;
};

// Each enumeration has an overload `std::span<const Term<Enum>> termsOf(Enum)` in its own namespace.

template <typename Enum>
[[nodiscard]] const Term<Enum>& termOf(Enum value) {
    for (const Term<Enum>& term : termsOf(value)) {
        if (term.value == value) {
            return term;
        }
    }
    qFatal("An enumerator has no term");
}

template <typename Enum>
[[nodiscard]] QString keyOf(Enum value) {
    return QString::fromLatin1(termOf(value).key);
}

template <typename Enum>
[[nodiscard]] QString labelOf(Enum value) {
    return QCoreApplication::translate("Terms", termOf(value).label);
}

template <typename Enum>
[[nodiscard]] std::optional<Enum> fromKey(const QString& key) {
    for (const Term<Enum>& term : termsOf(Enum{})) {
        if (key == QLatin1String(term.key)) {
            return term.value;
        }
    }
    return std::nullopt;
}

template <typename Enum>
[[nodiscard]] QStringList keysOf() {
    QStringList keys;
    for (const Term<Enum>& term : termsOf(Enum{})) {
        keys.append(QString::fromLatin1(term.key));
    }
    return keys;
}

} // namespace chromapad
