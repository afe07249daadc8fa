#pragma once

#include "core/records/trail.h"

namespace chromapad::records {

/// Adds the pad without its readings.
[[nodiscard]] Id addPad(Sql& sql, const Pad& pad);

/// With its readings. Throws Failure if there is none with this id.
[[nodiscard]] Pad loadPad(Sql& sql, Id id);

/// Each field that differs leaves its old and new value in the trail.
void changeDetails(Sql& sql, const Pad& pad, const PadDetails& details, const QString& reason, const Stamp& stamp);
void changeStatus(Sql& sql, const Pad& pad, PadStatus status, const Stamp& stamp);

/// Notes the one pad, or none, that this workstation's window is measuring and should resume after a restart.
void setOpenPad(Sql& sql, const QString& workstation, std::optional<Id> id);
[[nodiscard]] std::optional<Id> openPad(Sql& sql, const QString& workstation);

[[nodiscard]] std::vector<PadSummary> history(Sql& sql, const HistoryQuery& query);
[[nodiscard]] std::optional<Id> padImportedFrom(Sql& sql, const SourceFile& file);

} // namespace chromapad::records
