#pragma once

#include "core/model/error.h"

#include <QVariant>

namespace chromapad::lab {

/// Sets these values in an INI file, which is replaced whole or not at all. Its other values stay.
[[nodiscard]] Result<void> changeSettingsFile(const QString& path, const QVariantMap& values);

} // namespace chromapad::lab
