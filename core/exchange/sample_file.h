#pragma once

#include "core/exchange/samples.h"
#include "core/model/progress.h"

#include <QDir>

namespace chromapad::exchange {

struct ReadOptions {
    Scale scale = Scale::Auto;
    /// Such as "windows-1251", for text that is not Unicode. Empty to detect it.
    QString encoding;
    /// Whether to work out the file's SHA-256, which can take longer than reading it.
    bool fingerprint = true;
    Progress progress;
};

/// Reads reflectances, transmittances, or XYZ or CIELAB. The format is told from the content.
[[nodiscard]] Result<SampleFile> readSampleFile(const QString& path, const ReadOptions& options = {});

/// The same for bytes that are at hand.
[[nodiscard]] Result<SampleFile> readSamples(QByteArray content, const ReadOptions& options = {});

/// The numbers as written, of whatever quantity and scale. Throws Failure.
[[nodiscard]] SampleFile readUnscaled(const QString& path);

/// Puts the file's name before the cause of a failure.
template <typename Value>
[[nodiscard]] Result<Value> namingFile(const QString& path, Result<Value> result) {
    if (!result && result.error().code != Error::Code::Cancelled) {
        result.error().cause.prepend(QDir::toNativeSeparators(path) + ": ");
    }
    return result;
}

} // namespace chromapad::exchange
