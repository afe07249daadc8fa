#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

/// Bringing an instrument's readings onto the scale of a reference standard.
namespace chromapad::lab {

/// The factor at each of `raw`'s wavelengths that turns it into `assigned`. Where `assigned` ends, the last factor
/// goes on. Fails if one from 400 to 700 nm is further than `tolerance` from 1, as the wrong standard would give.
[[nodiscard]] Result<colorimetry::Spectrum> scaleFactors(const colorimetry::Spectrum& raw,
                                                         const colorimetry::Spectrum& assigned, double tolerance);

/// Unchanged without factors.
[[nodiscard]] colorimetry::Spectrum scaled(const colorimetry::Spectrum& raw,
                                           const std::optional<colorimetry::Spectrum>& factors);

/// Corrects the reading and keeps the raw spectrum beside it, if its calibration has a scale for its optics.
void applyScale(Reading& reading);

} // namespace chromapad::lab
