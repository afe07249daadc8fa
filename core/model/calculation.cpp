#include "core/model/calculation.h"

namespace chromapad {
namespace {

struct LampText {
    Q_DECLARE_TR_FUNCTIONS(Lamp)
};

} // namespace

std::span<const Term<colorimetry::Practice>> colorimetry::termsOf(Practice /*tag*/) {
    static constexpr Term<Practice> terms[] = {
        {Practice::Iso5631, "iso5631", QT_TRANSLATE_NOOP("Terms", "ISO 5631")},
        {Practice::E308, "e308", QT_TRANSLATE_NOOP("Terms", "ASTM E308-22")},
        {Practice::E2022, "e2022", QT_TRANSLATE_NOOP("Terms", "ASTM E2022")},
    };
    return terms;
}

Calculation CalculationChoice::over(const Calculation& base) const {
    return {
        .viewing = {.light = light.value_or(base.viewing.light), .observer = observer.value_or(base.viewing.observer)},
        .practice = practice.value_or(base.practice)};
}

Result<colorimetry::Light> Lamp::light() const {
    using Cause = colorimetry::InvalidSpectrum::Cause;

    try {
        return colorimetry::Light::lamp(LampText::tr("lamp %1").arg(name).toStdString(), power.grid(),
                                        power.fractions());
    } catch (const colorimetry::InvalidSpectrum& invalid) {
        if (invalid.cause() == Cause::RangeTooNarrow) {
            return fail(Error::Code::Input,
                        LampText::tr("The lamp's table runs only from %1 to %2 nm.")
                            .arg(power.grid().first())
                            .arg(power.grid().last()),
                        LampText::tr("It must cover 420 to 680 nm, and should cover 380 to 780 nm."));
        }
        if (invalid.cause() == Cause::NegativePower) {
            return fail(Error::Code::Input,
                        LampText::tr("The lamp's power is negative by more than noise would explain."),
                        LampText::tr("Check the spectrometer's dark reading, and that the column is linear power."));
        }
        return fail(Error::Code::Input,
                    LampText::tr("The lamp has no power, or none in a whole part of the visible spectrum."),
                    LampText::tr("Choose the table of a white lamp, with nanometres first and power second."));
    }
}

} // namespace chromapad
