#pragma once

#include "core/model/calculation.h"

/// Tables with wavelengths in their first column. What they hold is named after the file.
namespace chromapad::exchange {

/// Its second column is the power. Lamp::light() succeeds for what this returns.
[[nodiscard]] Result<Lamp> readLampFile(const QString& path);

/// Its other columns are x̄, ȳ and z̄.
[[nodiscard]] Result<colorimetry::MatchingFunctions> readObserverFile(const QString& path);

} // namespace chromapad::exchange
