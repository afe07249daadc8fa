#pragma once

#include "core/model/calculation.h"

#include <vector>

/// What can be said of one spectrum besides XYZ and CIELAB. Each list always has the same keys in the same order.
namespace chromapad::lab {

struct Figure {
    /// Permanent: it is the JSON key and the CSV heading.
    const char* key;
    const char* symbol;
    int decimals = 2;
    /// Absent where the formula has none.
    std::optional<double> value;
    bool withinLimits = true;
};

/// Chroma and hue, u′ v′, CIELUV, Hunter L a b, dominant wavelength (negative if complementary) and purity.
[[nodiscard]] std::vector<Figure> coordinatesOf(const colorimetry::Colour& colour,
                                                const colorimetry::ReferenceWhite& white);

/// R457 brightness, CIE whiteness and tint, and E313 yellowness.
[[nodiscard]] std::vector<Figure> indicesOf(const std::optional<colorimetry::Spectrum>& spectrum,
                                            const colorimetry::Colour& colour,
                                            const colorimetry::ReferenceWhite& white);

} // namespace chromapad::lab
