#pragma once

#include "core/model/report.h"
#include "core/records/trail.h"

namespace chromapad::records {

/// Empty if it was never set.
[[nodiscard]] QString setting(Sql& sql, const char* name);
/// The values of those whose name begins with `prefix`, in the order in which they were first set.
[[nodiscard]] QStringList settingsUnder(Sql& sql, const char* prefix);
/// A value that differs leaves the old and the new one in the trail.
void setSetting(Sql& sql, const char* name, const QString& value, const Stamp& stamp, const QString& reason = {});

[[nodiscard]] Letterhead loadLetterhead(Sql& sql);
void saveLetterhead(Sql& sql, const Letterhead& letterhead, const Stamp& stamp);

/// The setting that closes a file whose record lives on in a server.
inline constexpr const char* movedToKey = "moved.to";
/// The id and hash of the last entry that was copied, until the server has confirmed that it holds them.
inline constexpr const char* unconfirmedMoveKey = "moved.unconfirmed";

} // namespace chromapad::records
