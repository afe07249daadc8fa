#pragma once

#include "core/model/calculation.h"
#include "core/model/pad.h"

namespace chromapad::exchange {

/// A reading that counts, with its colour by its pad's method. It points into the pad.
struct Exported {
    const Pad* pad = nullptr;
    const Reading* reading = nullptr;
    std::optional<colorimetry::Colour> colour;
    colorimetry::Viewing viewing;
    /// Fields of a later format get no column, so that a script's columns stay in place until the laboratory uses one.
    int recordFormat = 1;

    /// Its own, or else such as "R-1042 top 3".
    [[nodiscard]] QString name() const;
    /// The key and the text of every field of that format.
    [[nodiscard]] QList<std::pair<QString, QString>> fields() const;
    /// X, Y, Z, L*, a*, b*. Empty without a colour.
    [[nodiscard]] std::vector<double> figures() const;
    [[nodiscard]] const Measurement& measurement() const { return reading->measurement; }
    /// Empty for a reading without a spectrum.
    [[nodiscard]] std::span<const double> wavelengths() const;
    [[nodiscard]] std::span<const double> fractions() const;
    /// The first wavelength and the step. Throws Failure unless they are whole nanometres, as `format` needs.
    [[nodiscard]] std::pair<int, int> wholeSteps(const QString& format) const;
};

using ExportedRun = std::span<const Exported>;

/// Runs of readings that can share a set of headings.
[[nodiscard]] std::vector<ExportedRun> runsOf(ExportedRun readings);

} // namespace chromapad::exchange
