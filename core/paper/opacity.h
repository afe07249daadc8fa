#pragma once

#include "rated.h"

#include <optional>

namespace chromapad::paper {

/// Luminance factors in percent, that is Y under C/2°, of one spot on one sheet.
struct SheetLuminance {
    /// R0: the sheet alone over the black cavity.
    double overBlack = 0;
    /// R∞: the sheet on its pad.
    double overPad = 0;
};

struct Grammage {
    double gramsPerSquareMetre = 0;
};

/// ISO 2471, in percent. Limits: 0 ≤ R0 ≤ R∞. Absent unless R∞ is positive.
[[nodiscard]] std::optional<Rated> opacity(const SheetLuminance& sheet);

/// In m²/kg. Limits: an opacity under 95 %, above which a small error in R0 is a large one in these.
struct KubelkaMunk {
    /// s
    Rated scattering;
    /// k
    Rated absorption;
};

/// ISO 9416. Fluorescent paper must have been measured behind the 420 nm cut-off filter.
/// Absent unless 0 < R0 < R∞ < 100 and the grammage is positive: the formula has no value elsewhere.
[[nodiscard]] std::optional<KubelkaMunk> kubelkaMunk(const SheetLuminance& sheet, Grammage grammage);

} // namespace chromapad::paper
