#pragma once

#include "core/lab/output/text_table.h"
#include "core/records/audit.h"
#include "core/records/trail.h"

/// The audit trail and its verification in words.
namespace chromapad::lab {

/// "Reading 17 of pad 2 was altered."
[[nodiscard]] QString describe(const records::Tampering& finding);

/// The verdict, then each finding.
[[nodiscard]] QStringList describe(const records::Audit& audit);

/// Who, when, what, old, new and why.
[[nodiscard]] TextTable trailTable(std::span<const records::TrailEntry> entries);

/// A table's rows as people call them, such as "Reading".
[[nodiscard]] QString subjectLabel(const QString& table);

/// A column of a pad, as the details dialog would name it.
[[nodiscard]] QString padFieldLabel(const QString& column);

} // namespace chromapad::lab
