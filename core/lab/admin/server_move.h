#pragma once

#include "core/lab/laboratory.h"
#include "core/records/audit.h"

namespace chromapad::lab {

/// Copies a file's whole record into an empty database on a server, and verifies it before the server commits it.
/// Throws Failure.
void copyToServer(records::Sql& file, const QString& address);

/// The same for the laboratory's file, which can then only be read. The file is closed before the server commits, so
/// that the two are never both open. If the outcome is left unknown, it stays closed, and calling this again settles
/// it.
[[nodiscard]] Result<records::Audit> moveToServer(Laboratory& laboratory, const QString& address);

} // namespace chromapad::lab
