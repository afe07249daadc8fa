#pragma once

#include "core/colorimetry/spectrum.h"

#include <QString>

/// Spectra are stored as decimal text: exact, the same on every database, and legible without this program.
namespace chromapad::records {

/// "360:10:700" for an even grid, otherwise every wavelength, separated by blanks.
[[nodiscard]] QString wavelengthsText(const colorimetry::Grid& grid);

/// Separated by blanks.
[[nodiscard]] QString valuesText(std::span<const double> values);
/// Throws Failure if the text is damaged.
[[nodiscard]] std::vector<double> valuesFromText(const QString& text);

/// Throws Failure if the text is damaged.
[[nodiscard]] colorimetry::Spectrum spectrumFromText(const QString& wavelengths, const QString& values);

} // namespace chromapad::records
