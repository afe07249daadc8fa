#pragma once

#include "core/lab/laboratory.h"
#include "core/model/history.h"

namespace chromapad::lab {

struct ExportFormat {
    /// The usual one first.
    QStringList extensions;
    QString title;
};

[[nodiscard]] std::vector<ExportFormat> exportFormats();

struct ExportSummary {
    qint64 pads = 0;
    qint64 readings = 0;
    /// What the user should know about the file, as sentences.
    QStringList notes;
};

/// Writes the readings that count, whole or not at all, in the format that the path's extension names. Only a batch of
/// pads is in memory at a time.
[[nodiscard]] Result<ExportSummary> exportPads(Laboratory& laboratory, std::span<const Id> padIds, const QString& path);
/// The same for every pad that the filter lets through.
[[nodiscard]] Result<ExportSummary> exportPads(Laboratory& laboratory, const PadFilter& filter, const QString& path);

} // namespace chromapad::lab
