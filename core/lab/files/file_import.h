#pragma once

#include "core/exchange/sample_file.h"

namespace chromapad::lab {

/// What the user says about a file. Whatever is left unknown is taken from the file, if it says.
struct FileStatement {
    exchange::Scale scale = exchange::Scale::Auto;
    QString encoding;
    BandpassState bandpass = BandpassState::Unstated;
    Geometry geometry = Geometry::Unknown;
    UvMode uv = UvMode::Unknown;
    QString instrument;
    QDateTime testedAt;
    /// Of XYZ or CIELAB that come without a spectrum.
    std::optional<colorimetry::Illuminant> illuminant;
    std::optional<colorimetry::Observer> observer;

    [[nodiscard]] bool operator==(const FileStatement&) const = default;
};

enum class Fingerprint { Wanted, NotNeeded };

/// Reads a file and applies the statement. A colour can be computed for every sample that this returns, and its notes
/// say how the file's own colours compare.
[[nodiscard]] Result<exchange::SampleFile> readStatedFile(const QString& path, const FileStatement& statement,
                                                          Fingerprint fingerprint = Fingerprint::Wanted,
                                                          const Progress& progress = {});

} // namespace chromapad::lab
