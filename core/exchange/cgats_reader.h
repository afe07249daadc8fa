#pragma once

#include "core/exchange/raw_spectra.h"

namespace chromapad::exchange {

[[nodiscard]] bool looksLikeCgats(QStringView text);

/// Reads a CGATS.17 table with a column for each wavelength, as i1Profiler writes it. Throws Failure.
[[nodiscard]] RawSpectra readCgats(QStringView text);

} // namespace chromapad::exchange
