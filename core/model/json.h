#pragma once

#include "core/model/terms.h"

#include <QJsonArray>
#include <QJsonValue>

#include <algorithm>

/// In JSON, what is unknown is null.
namespace chromapad {

[[nodiscard]] inline QJsonValue orNull(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

[[nodiscard]] inline QJsonArray arrayOf(std::span<const double> numbers) {
    QJsonArray array;
    std::ranges::copy(numbers, std::back_inserter(array));
    return array;
}

template <typename Value>
[[nodiscard]] QJsonValue orNull(const std::optional<Value>& value) {
    if constexpr (std::is_enum_v<Value>) {
        return value ? QJsonValue(keyOf(*value)) : QJsonValue();
    } else {
        return value ? QJsonValue(*value) : QJsonValue();
    }
}

} // namespace chromapad
