#pragma once

#include "core/colorimetry/weights.h"
#include "core/model/error.h"
#include "core/model/terms.h"

namespace chromapad {

namespace colorimetry {
[[nodiscard]] std::span<const Term<Practice>> termsOf(Practice /*tag*/);
}

/// How colours are computed from spectra.
struct Calculation {
    colorimetry::Viewing viewing;
    colorimetry::Practice practice = colorimetry::Practice::Iso5631;

    /// "D65/10°"
    [[nodiscard]] QString viewingName() const { return QString::fromStdString(colorimetry::name(viewing)); }
    [[nodiscard]] bool operator==(const Calculation&) const = default;
};

/// What a user has chosen to see instead of a method's own calculation.
struct CalculationChoice {
    std::optional<colorimetry::Light> light;
    std::optional<colorimetry::MatchingFunctions> observer;
    std::optional<colorimetry::Practice> practice;

    [[nodiscard]] Calculation over(const Calculation& base) const;
    [[nodiscard]] bool operator==(const CalculationChoice&) const = default;
};

/// A lamp's spectral power as it was measured, on any scale.
struct Lamp {
    QString name;
    colorimetry::Spectrum power;

    /// Named "lamp" and then its name, so that it never passes for an illuminant. Fails if no colour can be computed
    /// under it.
    [[nodiscard]] Result<colorimetry::Light> light() const;
};

} // namespace chromapad
