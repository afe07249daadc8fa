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
    exchange::Teaching teaching;
    /// Nothing will be made into pads, so words and dates do not matter.
    bool onlyColours = false;
    /// `uv` is a feed's usual UV content: it is not written on the readings, and their labels may name another.
    bool isOfFeed = false;

    /// What a layout can keep of it.
    [[nodiscard]] exchange::Circumstances circumstances() const;
    [[nodiscard]] bool operator==(const FileStatement&) const = default;
};

enum class Fingerprint { Wanted, NotNeeded };

/// Reads a file and applies the statement, and then its layout's. The colour can be computed of every sample that has
/// one, and the notes say how the file's own colours compare.
[[nodiscard]] Result<exchange::SampleFile> readStatedFile(const QString& path, const FileStatement& statement,
                                                          Fingerprint fingerprint = Fingerprint::Wanted,
                                                          const Progress& progress = {},
                                                          const std::shared_ptr<exchange::Survey>& survey = {});

/// The same for printed lines or typed figures, set out as a table.
[[nodiscard]] Result<exchange::SampleFile> readStatedTable(const QByteArray& table, const FileStatement& statement,
                                                           const std::shared_ptr<exchange::Survey>& survey = {});

/// Whether `stated` names the filter behind a file's "UV excluded", or what a filter's position stands for.
[[nodiscard]] bool refines(UvMode stated, UvMode recorded);

} // namespace chromapad::lab
