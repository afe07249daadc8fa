#include "opacity.h"

#include <cmath>

namespace chromapad::paper {

std::optional<Rated> opacity(const SheetLuminance& sheet) {
    const double r0 = sheet.overBlack.fraction();
    const double rInfinity = sheet.overPad.fraction();
    if (rInfinity > 0 && std::isfinite(r0 + rInfinity)) {
        return Rated{.value = 100 * r0 / rInfinity, .withinLimits = r0 >= 0 && r0 <= rInfinity};
    }
    return std::nullopt;
}

std::optional<Rated> opacityAtGrammage(const SheetLuminance& sheet, Grammage measured, Grammage wanted) {
    const double r0 = sheet.overBlack.fraction();
    const double rInfinity = sheet.overPad.fraction();
    const double layers = wanted.gramsPerSquareMetre / measured.gramsPerSquareMetre;
    const bool hasGrammages = measured.gramsPerSquareMetre > 0 && layers > 0 && std::isfinite(layers);
    const bool defined = r0 > 0 && r0 <= rInfinity && rInfinity < 1 && hasGrammages;
    if (!defined) {
        return std::nullopt;
    }
    // exp(-s w (1 - R∞²) / R∞), which needs no s and so holds for an opaque sheet too.
    const double attenuation = std::pow((rInfinity - r0) / (rInfinity * (1 - r0 * rInfinity)), layers);
    return Rated{.value = 100 * (1 - attenuation) / (1 - attenuation * rInfinity * rInfinity),
                 .withinLimits = layers >= 0.5 && layers <= 2};
}

std::optional<KubelkaMunk> kubelkaMunk(const SheetLuminance& sheet, Grammage grammage) {
    const double r0 = sheet.overBlack.fraction();
    const double rInfinity = sheet.overPad.fraction();
    const double kilogramsPerSquareMetre = grammage.gramsPerSquareMetre / 1000;
    const bool defined = r0 > 0 && r0 < rInfinity && rInfinity < 1 && kilogramsPerSquareMetre > 0 &&
                         std::isfinite(kilogramsPerSquareMetre);
    if (!defined) {
        return std::nullopt;
    }
    const double s = rInfinity / (1 - rInfinity * rInfinity) *
                     std::log(rInfinity * (1 - r0 * rInfinity) / (rInfinity - r0)) / kilogramsPerSquareMetre;
    const double k = s * (1 - rInfinity) * (1 - rInfinity) / (2 * rInfinity);
    const bool translucent = opacity(sheet)->value < 95;
    return KubelkaMunk{.scattering = {s, translucent}, .absorption = {k, translucent}};
}

} // namespace chromapad::paper
