#pragma once

#include "../colorimetry/spectrum.h"
#include "rated.h"

namespace chromapad::paper {

/// R457 in percent. It is ISO brightness (ISO 2470-1) if the spectrum was measured with the UV of illuminant C, and D65
/// brightness (ISO 2470-2) with that of D65. Grids of other than 5, 10 or 20 nm are interpolated to 5 nm.
/// Limits: no step exceeds 20 nm, and the spectrum begins at 400 nm or below; otherwise its first value stands in.
/// Throws colorimetry::InvalidSpectrum unless it covers 420 to 510 nm.
[[nodiscard]] Rated brightness(const colorimetry::Spectrum& spectrum);

} // namespace chromapad::paper
