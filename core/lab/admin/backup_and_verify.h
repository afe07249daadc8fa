#pragma once

#include "core/lab/laboratory.h"
#include "core/records/audit.h"
#include "core/records/trail.h"

/// Verifying and copying the whole record.
namespace chromapad::lab {

[[nodiscard]] Result<std::vector<records::TrailEntry>> trail(Laboratory& laboratory, const records::TrailQuery& query);

/// Findings are a result, and a damaged file is an error.
[[nodiscard]] Result<records::Audit> verify(Laboratory& laboratory, const QString& anchor = {},
                                            const Progress& progress = {});

/// One consistent state as a SQLite file, while others go on working. It replaces an earlier copy of this record, and
/// no other file.
[[nodiscard]] Result<void> backUp(Laboratory& laboratory, const QString& path);

/// Makes today's copy unless it is there, and then removes all but those of the last 14 days that have one and the
/// first of each of the last 12 months. Returns its path.
[[nodiscard]] Result<QString> backUpDaily(Laboratory& laboratory, const QString& folder);

/// This database's daily copies, oldest first.
[[nodiscard]] QStringList dailyCopies(const records::Location& location, const QString& folder);

} // namespace chromapad::lab
