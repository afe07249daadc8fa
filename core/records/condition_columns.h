#pragma once

#include "core/records/sql.h"

/// The columns that readings and calibrations share.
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

} // namespace chromapad::records
