#pragma once

#include "core/lab/pad_result.h"

namespace chromapad::lab {

struct ExportFormat {
    /// The usual one first.
    QStringList extensions;
    QString title;
};

[[nodiscard]] std::vector<ExportFormat> exportFormats();

/// Writes the readings that count, whole or not at all, in the format that the path's extension names.
/// Returns what the user should know about the file, as sentences.
[[nodiscard]] Result<QStringList> exportPads(std::span<const PadResult> pads, const QString& path);

} // namespace chromapad::lab
