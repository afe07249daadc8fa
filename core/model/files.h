#pragma once

#include "core/model/error.h"

#include <QByteArray>

namespace chromapad {

/// Replaces the file whole or not at all.
[[nodiscard]] Result<void> writeFileAtomically(const QString& path, const QByteArray& content);

/// Makes the folder if need be, and numbers the name rather than replace a file. Returns the path written.
[[nodiscard]] Result<QString> writeNewFile(const QString& folder, const QString& name, const QByteArray& content);

/// Fails as writeFileAtomically() would, but changes nothing.
[[nodiscard]] Result<void> checkFileWritable(const QString& path);

/// Users' text as part of a file name that is safe on every system.
[[nodiscard]] QString fileNamePart(const QString& text);

} // namespace chromapad
