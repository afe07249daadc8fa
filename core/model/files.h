#pragma once

#include "core/model/error.h"

#include <QByteArray>
#include <QDateTime>

namespace chromapad {

/// Replaces the file whole or not at all. Once this has succeeded, the file is on the disk.
[[nodiscard]] Result<void> writeFile(const QString& path, QByteArrayView content);

/// Makes the folder if need be, and numbers the name rather than replace a file. Returns the path written.
[[nodiscard]] Result<QString> writeNewFile(const QString& folder, const QString& name, QByteArrayView content);

/// Fails if writeFile() could not begin, but changes nothing.
[[nodiscard]] Result<void> checkFileWritable(const QString& path);

enum class Parents { MustExist, AreMade };

/// So that it outlasts a power cut. A failure shows when a file is written there.
void makeFolder(const QString& folder, Parents parents);

/// "2026-12-18-201500" in UTC, which sorts and is safe on every system.
[[nodiscard]] QString fileNameTime(const QDateTime& time = QDateTime::currentDateTimeUtc());

/// Users' text as part of a file name that is safe on every system.
[[nodiscard]] QString fileNamePart(const QString& text);

} // namespace chromapad
