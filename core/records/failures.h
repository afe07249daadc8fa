#pragma once

#include "core/model/error.h"
#include "core/records/location.h"

/// What goes wrong with a database, in the operator's words.
namespace chromapad::records {

enum class Trouble {
    Other,
    Locked,
    ReadOnly,
    Full,
    Damaged,
    NotADatabase,
    CannotOpen,
    NoPrivilege,
    TooLong,
    /// No connection could be made.
    Unreachable,
    /// The connection was closed.
    Gone,
    /// The connection stands, but nothing comes.
    Silent,
};

/// By SQLite's result code.
[[nodiscard]] Trouble troubleOfFile(int code);
/// By the SQLSTATE, which is empty when the server has said nothing.
[[nodiscard]] Trouble troubleOfServer(const QByteArray& state);

/// `words` are the database's own.
[[nodiscard]] Error explain(Trouble trouble, const Location& location, const QString& words);

/// Throws the Failure for a stored value that this program would never have written.
[[noreturn]] void damagedValue(const char* column, const QString& value);

} // namespace chromapad::records
