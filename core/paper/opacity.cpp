#include "opacity.h"

#include <cmath>

namespace chromapad::paper {

std::optional<Rated> opacity(const SheetLuminance& sheet) {
    if (sheet.overPad > 0 && std::isfinite(sheet.overPad + sheet.overBlack)) {
        return Rated{.value = 100 * sheet.overBlack / sheet.overPad,
                     .withinLimits = sheet.overBlack >= 0 && sheet.overBlack <= sheet.overPad};
    }
    return std::nullopt;
}

std::optional<KubelkaMunk> kubelkaMunk(const SheetLuminance& sheet, Grammage grammage) {
    const double r0 = sheet.overBlack / 100;
    const double rInfinity = sheet.overPad / 100;
    const double kilogramsPerSquareMetre = grammage.gramsPerSquareMetre / 1000;
    const bool defined = r0 > 0 && r0 < rInfinity && rInfinity < 1 && kilogramsPerSquareMetre > 0;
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
