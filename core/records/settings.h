#pragma once

#include "core/model/report.h"
#include "core/records/trail.h"

namespace chromapad::records {

[[nodiscard]] Letterhead loadLetterhead(Sql& sql);

/// Each setting that differs leaves its old and new value in the trail.
void saveLetterhead(Sql& sql, const Letterhead& letterhead, const Stamp& stamp);

} // namespace chromapad::records
