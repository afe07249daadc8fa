#pragma once

#include "core/lab/laboratory.h"
#include "core/records/audit.h"

namespace chromapad::lab {

/// Copies a file's whole record into an empty database on a server, and verifies it before the server commits it.
/// Throws Failure.
records::Audit copyToServer(records::Sql& file, const QString& address);

/// The same for the laboratory's file, which can then only be read.
[[nodiscard]] Result<records::Audit> moveToServer(Laboratory& laboratory, const QString& address);

} // namespace chromapad::lab
