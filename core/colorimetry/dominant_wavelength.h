#pragma once

#include "viewing.h"

namespace chromapad::colorimetry {

struct DominantWavelength {
    double nm = 0;
    /// The colour is a purple, and `nm` is found on the far side of the white point.
    bool complementary = false;
    /// Excitation purity: 0 at the white point, 1 on the spectrum locus or the purple line.
    double purity = 0;
};

/// Absent at the white point. Close to it, the wavelength changes much with the least noise.
[[nodiscard]] std::optional<DominantWavelength> dominantWavelength(const Xyz& sample, const ReferenceWhite& reference);

} // namespace chromapad::colorimetry
