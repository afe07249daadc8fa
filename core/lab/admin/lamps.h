#pragma once

#include "core/lab/laboratory.h"
#include "core/model/calculation.h"

/// The laboratory's own light sources, under which any pad can be viewed.
namespace chromapad::lab {

/// By name.
[[nodiscard]] Result<std::vector<Lamp>> lamps(Laboratory& laboratory);
/// Replaces one of the same name.
[[nodiscard]] Result<void> keepLamp(Laboratory& laboratory, const Lamp& lamp);
[[nodiscard]] Result<void> removeLamp(Laboratory& laboratory, const QString& name);

} // namespace chromapad::lab
