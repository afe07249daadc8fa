#pragma once

#include "core/model/calculation.h"
#include "core/records/trail.h"

namespace chromapad::records {

/// By name.
[[nodiscard]] std::vector<Lamp> loadLamps(Sql& sql);
void addLamp(Sql& sql, const Lamp& lamp, const Stamp& stamp);
/// Does nothing if there is none of this name.
void removeLamp(Sql& sql, const QString& name, const Stamp& stamp);

} // namespace chromapad::records
