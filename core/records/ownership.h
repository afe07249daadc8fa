#pragma once

#include "core/records/sql.h"

namespace chromapad::records {

/// Whether this login owns the file, or this role the server's tables.
[[nodiscard]] bool isOwner(Sql& sql);

/// The login, and on a server the role too.
[[nodiscard]] QString nameOfConnected(Sql& sql);

} // namespace chromapad::records
