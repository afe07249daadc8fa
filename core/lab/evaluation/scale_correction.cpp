#include "core/lab/evaluation/scale_correction.h"

#include "core/model/presentation.h"

namespace chromapad::lab {
namespace {

using colorimetry::Spectrum;

struct ScaleText {
    Q_DECLARE_TR_FUNCTIONS(Scale)
};

Spectrum onGrid(const Spectrum& spectrum, const colorimetry::Grid& grid) {
    return spectrum.grid() == grid ? spectrum : spectrum.resampled(grid);
}

} // namespace

Result<Spectrum> scaleFactors(const Spectrum& raw, const Spectrum& assigned, double tolerance) {
    const Spectrum wanted = onGrid(assigned, raw.grid());
    std::vector<double> wavelengths;
    std::vector<double> factors;
    for (std::size_t band = 0; band < raw.grid().size(); ++band) {
        const double nm = raw.grid().wavelengths()[band];
        if (!assigned.grid().covers(nm, nm)) {
            continue;
        }
        const double factor = wanted.fractions()[band] / raw.fractions()[band];
        if (std::abs(factor - 1) <= tolerance) {
            wavelengths.push_back(nm);
            factors.push_back(factor);
        } else if (nm >= 400 && nm <= 700) {
            // Further out, many instruments only repeat their last real band, so a large factor is passed over.
            return fail(
                Error::Code::Instrument,
                ScaleText::tr("The standard reads %1 % at %2 nm, but should read about %3 %.")
                    .arg(shownNumber(100 * raw.fractions()[band], 1), shownNumber(nm),
                         shownNumber(100 * wanted.fractions()[band], 1)),
                ScaleText::tr("Check that it is the right one, clean and flat against the port, then begin again."));
        }
    }
    if (factors.empty()) {
        return fail(Error::Code::Input,
                    ScaleText::tr("The standard's values share no wavelength with the instrument's."),
                    ScaleText::tr("Register it again with its whole spectrum."));
    }
    return onGrid(Spectrum::fromFractions(colorimetry::Grid(std::move(wavelengths)), std::move(factors)), raw.grid());
}

Spectrum scaled(const Spectrum& raw, const std::optional<Spectrum>& factors) {
    if (!factors) {
        return raw;
    }
    const Spectrum perBand = onGrid(*factors, raw.grid());
    std::vector<double> fractions(raw.grid().size());
    std::ranges::transform(raw.fractions(), perBand.fractions(), fractions.begin(), std::multiplies<>());
    return Spectrum::fromFractions(raw.grid(), std::move(fractions));
}

void applyScale(Reading& reading) {
    Measurement& measurement = reading.measurement;
    const auto& calibration = reading.calibration;
    if (measurement.spectrum && calibration && calibration->basis.scale &&
        calibration->optics == measurement.conditions.optics) {
        reading.rawSpectrum = measurement.spectrum;
        measurement.spectrum = scaled(*reading.rawSpectrum, calibration->basis.scale);
    }
}

} // namespace chromapad::lab
