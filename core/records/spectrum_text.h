#pragma once

#include "core/colorimetry/spectrum.h"

#include <QString>

/// Spectra are stored as decimal text: exact, the same on every database, and legible without this program.
namespace chromapad::records {

/// "360:10:700" for an even grid, otherwise every wavelength, separated by blanks.
[[nodiscard]] QString wavelengthsText(const colorimetry::Grid& grid);

/// The fractions, separated by blanks.
[[nodiscard]] QString valuesText(const colorimetry::Spectrum& spectrum);

/// Throws Failure if the text is damaged.
[[nodiscard]] colorimetry::Spectrum spectrumFromText(const QString& wavelengths, const QString& values);

} // namespace chromapad::records
