#pragma once

#include "core/exchange/samples.h"

namespace chromapad::exchange {

/// Decides between percent and fractions once for the file, notes how, and converts its values.
/// Throws Failure for another quantity than reflectance or transmittance, an unclear scale or an impossible value.
void applyScale(SampleFile& file, Scale stated);

} // namespace chromapad::exchange
