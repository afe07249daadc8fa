#pragma once

#include "core/model/error.h"

#include <QDir>

namespace chromapad::exchange {

/// Throws Failure if the file cannot be read, is empty or is too large.
[[nodiscard]] QByteArray fileContent(const QString& path);

/// Runs a reader, and puts the file's name before the cause of its Failure.
template <typename Read>
[[nodiscard]] auto readNamingFile(const QString& path, Read read) {
    auto result = catchFailure(read);
    if (!result) {
        result.error().cause.prepend(QDir::toNativeSeparators(path) + ": ");
    }
    return result;
}

} // namespace chromapad::exchange
