#pragma once

#include "core/exchange/spectral_file.h"
#include "core/lab/pad_result.h"

namespace chromapad::lab {

/// What the user says about a file. Whatever is left unknown is taken from the file, if it says.
struct FileStatement {
    exchange::Scale scale = exchange::Scale::Auto;
    BandpassState bandpass = BandpassState::Unstated;
    Geometry geometry = Geometry::Unknown;
    UvMode uv = UvMode::Unknown;
    QString instrument;
    QDateTime testedAt;
};

/// Reads a file and applies the user's statement to each measurement.
[[nodiscard]] Result<exchange::SpectralFile> readMeasurements(const QString& path, const FileStatement& statement);

struct FilePad {
    /// Not stored: its ids are zero.
    PadResult result;
    QStringList notes;
};

/// Takes a file's spectra as the pieces of one side. Without a sample name, the pad is named after the file.
[[nodiscard]] Result<FilePad> openAsPad(const QString& path, const FileStatement& statement,
                                        const PadDetails& details = {}, Side side = Side::Top);

} // namespace chromapad::lab
