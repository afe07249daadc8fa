#pragma once

/// A shared library that stands between a program and the C library, and makes writing fail in one folder. A test is
/// linked with it, and the command line gets it through LD_PRELOAD. Files whose names begin with "chromapad" are
/// spared, so that the database in that folder goes on working.
namespace chromapad::test {

/// The variable gives a preloaded library its fault.
inline constexpr const char* diskFaultVariable = "CHROMAPAD_DISK_FAULT";

/// "STAGE BYTES FOLDER", or an empty text for none. At the stage "room" no file grows beyond BYTES. The others are
/// "sync", "rename", "held", where renaming fails as over an open file on Windows, and "folder", where the folder
/// cannot be synced.
void setDiskFault(const char* fault);

} // namespace chromapad::test
