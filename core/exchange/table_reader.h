#pragma once

#include "core/exchange/raw_spectra.h"

namespace chromapad::exchange {

/// Reads a heading row of wavelengths and a spectrum in each row below it. Throws Failure.
[[nodiscard]] RawSpectra readTable(QStringView text);

} // namespace chromapad::exchange
