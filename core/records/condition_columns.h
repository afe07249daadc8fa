#pragma once

#include "core/records/spectrum_text.h"
#include "core/records/sql.h"

/// The columns that readings, calibrations and standards share.
namespace chromapad::records {

[[nodiscard]] inline Columns withOptics(Columns columns, const Optics& optics) {
    columns.insert(columns.end(), {{"specular", optics.specular},
                                   {"aperture", optics.aperture},
                                   {"uv_mode", optics.uv},
                                   {"uv_position", optics.uvPosition}});
    return columns;
}

[[nodiscard]] inline Optics opticsIn(const Row& row) {
    return {.specular = row.term<Specular>("specular"),
            .aperture = row.term<Aperture>("aperture"),
            .uv = row.term<UvMode>("uv_mode"),
            .uvPosition = row.optional<int>("uv_position")};
}

[[nodiscard]] inline InstrumentIdentity instrumentIn(const Row& row) {
    return {.driver = row.text("driver"),
            .model = row.text("model"),
            .serialNumber = row.text("serial_number"),
            .firmware = row.text("firmware")};
}

/// Leaves the two columns NULL if there is no spectrum.
[[nodiscard]] inline Columns withSpectrum(Columns columns, const char* wavelengths, const char* values,
                                          const std::optional<colorimetry::Spectrum>& spectrum) {
    if (spectrum) {
        columns.insert(columns.end(),
                       {{wavelengths, wavelengthsText(spectrum->grid())}, {values, valuesText(spectrum->fractions())}});
    }
    return columns;
}

[[nodiscard]] inline std::optional<colorimetry::Spectrum> spectrumIn(const Row& row, const char* wavelengths,
                                                                     const char* values) {
    return row.isNull(values) ? std::nullopt : std::optional(spectrumFromText(row.text(wavelengths), row.text(values)));
}

} // namespace chromapad::records
