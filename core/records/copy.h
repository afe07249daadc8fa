#pragma once

#include "core/model/pending_file.h"
#include "core/records/sql.h"

namespace chromapad::records {

/// Every row, with its id and its place in the chain. Both have the same format, one of them is a file, and `to` is
/// empty. Throws Failure.
void copyTables(Sql& from, Sql& to);

/// SQLite's own check of a file's pages and indexes. Throws Failure. A server looks after its own.
void checkStructure(Sql& sql);

/// Moves what its write-ahead log holds into the file, so that it is whole on any medium, and checks its structure.
/// Throws Failure.
void makeSelfContained(const QString& path);

/// Puts `successor` in the place of a database file, damaged or not, which is kept as `asidePath`. Throws Failure, with
/// nothing changed, while a program has it open or if the disk fails.
void replaceFile(const QString& path, PendingFile& successor, const QString& asidePath);

} // namespace chromapad::records
