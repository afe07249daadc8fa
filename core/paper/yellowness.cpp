#include "yellowness.h"

#include "../colorimetry/dominant_wavelength.h"

#include <array>

namespace chromapad::paper {

using colorimetry::Illuminant;
using colorimetry::Observer;

std::optional<Rated> yellowness(const colorimetry::Xyz& sample, const colorimetry::ReferenceWhite& white) {
    struct Coefficients {
        Illuminant illuminant;
        Observer observer;
        double cx, cz;
    };
    static constexpr std::array<Coefficients, 4> table{{
        {Illuminant::C, Observer::Cie1931, 1.2769, 1.0592},
        {Illuminant::D65, Observer::Cie1931, 1.2985, 1.1335},
        {Illuminant::C, Observer::Cie1964, 1.2871, 1.0781},
        {Illuminant::D65, Observer::Cie1964, 1.3013, 1.1498},
    }};
    for (const auto& [illuminant, observer, cx, cz] : table) {
        if (white.viewing() == colorimetry::Viewing{illuminant, observer} && sample.Y > 0) {
            const auto dominant = colorimetry::dominantWavelength(sample, white);
            return Rated{.value = 100 * (cx * sample.X - cz * sample.Z) / sample.Y,
                         .withinLimits =
                             dominant && !dominant->complementary && dominant->nm >= 570 && dominant->nm <= 580};
        }
    }
    return std::nullopt;
}

} // namespace chromapad::paper
