#pragma once

#include "core/exchange/layout/layout.h"
#include "core/lab/laboratory.h"

/// The layouts that the laboratory has taught. Each change leaves the old and the new one in the audit trail.
namespace chromapad::lab {

/// Oldest first.
[[nodiscard]] Result<std::vector<exchange::Layout>> layouts(Laboratory& laboratory);
/// Fails, naming those that there are, if none has this name.
[[nodiscard]] Result<exchange::Layout> layoutNamed(std::span<const exchange::Layout> kept, const QString& name);
/// Replaces one of the same name.
[[nodiscard]] Result<void> keepLayout(Laboratory& laboratory, const exchange::Layout& layout);
[[nodiscard]] Result<void> removeLayout(Laboratory& laboratory, const QString& name);

[[nodiscard]] Result<exchange::Layout> readLayoutFile(const QString& path);
[[nodiscard]] Result<void> writeLayoutFile(const QString& path, const exchange::Layout& layout);

} // namespace chromapad::lab
