#pragma once

#include "core/records/trail.h"

namespace chromapad::records {

Id addReading(Sql& sql, Id padId, const Reading& reading);
void addExclusion(Sql& sql, Id readingId, const Exclusion& exclusion);

/// In the order stored.
[[nodiscard]] std::vector<Reading> loadReadings(Sql& sql, Id padId);

/// The pad that already holds this measurement.
[[nodiscard]] std::optional<Id> padHolding(Sql& sql, const QUuid& measurement);

} // namespace chromapad::records
