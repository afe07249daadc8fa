#include "hunter.h"

#include <array>
#include <cmath>

namespace chromapad::colorimetry {
namespace {

struct Coefficients {
    double ka, kb;
};

Coefficients coefficientsFor(const WhitePoint& white, const Viewing& viewing) {
    struct Published {
        Illuminant illuminant;
        Observer observer;
        Coefficients coefficients;
    };
    static constexpr std::array<Published, 4> published{{
        {Illuminant::C, Observer::Cie1931, {175.00, 70.00}},
        {Illuminant::D65, Observer::Cie1931, {172.30, 67.20}},
        {Illuminant::D65, Observer::Cie1964, {172.10, 66.70}},
        {Illuminant::D50, Observer::Cie1931, {173.51, 58.48}},
    }};
    for (const Published& entry : published) {
        if (viewing == Viewing{entry.illuminant, entry.observer}) {
            return entry.coefficients;
        }
    }
    return {.ka = 175 * std::sqrt(white.xyz.X / 98.043), .kb = 70 * std::sqrt(white.xyz.Z / 118.115)};
}

} // namespace

std::optional<HunterLab> toHunterLab(const Xyz& sample, const ReferenceWhite& reference) {
    const WhitePoint& white = reference.point();
    if (sample.Y <= 0) {
        return std::nullopt;
    }
    const auto [ka, kb] = coefficientsFor(white, reference.viewing());
    const double y = sample.Y / white.xyz.Y;
    const double root = std::sqrt(y);
    return HunterLab{
        .L = 100 * root, .a = ka * (sample.X / white.xyz.X - y) / root, .b = kb * (y - sample.Z / white.xyz.Z) / root};
}

} // namespace chromapad::colorimetry
