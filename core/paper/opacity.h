#pragma once

#include "rated.h"

#include <optional>

namespace chromapad::paper {

/// A luminance factor under C/2°. Its own type, so that a fraction cannot be taken for percent.
class LuminanceFactor {
public:
    /// As Y is.
    [[nodiscard]] static constexpr LuminanceFactor fromPercent(double percent) {
        return LuminanceFactor(percent / 100);
    }
    [[nodiscard]] static constexpr LuminanceFactor fromFraction(double fraction) { return LuminanceFactor(fraction); }
    [[nodiscard]] constexpr double fraction() const { return m_fraction; }

private:
    explicit constexpr LuminanceFactor(double fraction) : m_fraction(fraction) {}

    double m_fraction;
};

/// Of one spot on one sheet.
struct SheetLuminance {
    /// R0: the sheet alone over the black cavity.
    LuminanceFactor overBlack;
    /// R∞: the sheet on its pad.
    LuminanceFactor overPad;
};

struct Grammage {
    double gramsPerSquareMetre = 0;
};

/// ISO 2471, in percent. Limits: 0 ≤ R0 ≤ R∞. Absent unless R∞ is positive.
[[nodiscard]] std::optional<Rated> opacity(const SheetLuminance& sheet);

/// In percent, of a sheet of the same furnish and structure but another grammage, by Kubelka-Munk theory. That does not
/// hold for coated paper. Absent unless 0 < R0 ≤ R∞ < 100 % and both grammages are positive. Limits, which are our own
/// and catch a slip: neither grammage is more than twice the other.
[[nodiscard]] std::optional<Rated> opacityAtGrammage(const SheetLuminance& sheet, Grammage measured, Grammage wanted);

/// In m²/kg. Limits: an opacity under 95 %, above which a small error in R0 is a large one in these.
struct KubelkaMunk {
    /// s
    Rated scattering;
    /// k
    Rated absorption;
};

/// ISO 9416. Fluorescent paper must have been measured behind the 420 nm cut-off filter.
/// Absent unless 0 < R0 < R∞ < 100 % and the grammage is positive: the formula has no value elsewhere.
[[nodiscard]] std::optional<KubelkaMunk> kubelkaMunk(const SheetLuminance& sheet, Grammage grammage);

} // namespace chromapad::paper
