#pragma once

#include "core/exchange/samples.h"

namespace chromapad::lab {

/// A sentence on how the file's own XYZ or CIELAB compare with its spectra, or nothing if it has none.
[[nodiscard]] QString crossCheck(const exchange::SampleFile& file);

} // namespace chromapad::lab
