#pragma once

#include "core/records/trail.h"

namespace chromapad::records {

/// Without its companions. `mainId` makes it one of that reading's.
Id addReading(Sql& sql, Id padId, const Reading& reading, const Stamp& stamp, std::optional<Id> mainId = std::nullopt);
void addExclusion(Sql& sql, Id padId, const Reading& reading, Exclusion::Kind kind, const QString& reason,
                  const Stamp& stamp);

/// In the order stored.
[[nodiscard]] std::vector<Reading> loadReadings(Sql& sql, Id padId);

/// The pad that already holds this measurement.
[[nodiscard]] std::optional<Id> padHolding(Sql& sql, const QUuid& measurement);
/// When it was made, be it of a piece or of a standard. Invalid if it is not in the record.
[[nodiscard]] QDateTime timeOfStored(Sql& sql, const QUuid& measurement);

} // namespace chromapad::records
