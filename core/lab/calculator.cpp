#include "core/lab/calculator.h"

namespace chromapad::lab {

using colorimetry::Bandpass;
using colorimetry::InvalidSpectrum;
using colorimetry::Weights;

Result<const Weights*> Calculator::weightsFor(const Measurement& measurement) {
    const colorimetry::Grid& grid = measurement.spectrum.grid();
    const Bandpass bandpass =
        measurement.conditions.bandpass == BandpassState::Uncorrected ? Bandpass::Uncorrected : Bandpass::Corrected;
    for (const auto& [builtFor, weights] : m_built) {
        if (builtFor == bandpass && weights.grid() == grid) {
            return &weights;
        }
    }
    try {
        return &m_built.emplace_back(bandpass, Weights::iso5631(grid, bandpass, m_viewing)).second;
    } catch (const InvalidSpectrum& invalid) {
        if (invalid.cause() == InvalidSpectrum::Cause::RangeTooNarrow) {
            return fail(Error::Code::Input,
                        tr("The spectra run from %1, too narrow a range for a colour.").arg(describe(grid)),
                        tr("At least 420 to 680 nm is needed; measure 400 to 700 nm or more."));
        }
        return fail(Error::Code::Input, tr("There are no weights for spectra from %1.").arg(describe(grid)),
                    tr("Use even steps of 1, 5, 10 or 20 nm that pass through 400 nm, with no column missing."));
    }
}

colorimetry::Viewing viewingOf(Method method) {
    switch (method) {
    case Method::Iso5631Part2:
        break;
    }
    return {.illuminant = colorimetry::Illuminant::D65, .observer = colorimetry::Observer::Cie1964};
}

bool bandpassIsAssumed(const Measurement& measurement) {
    return measurement.conditions.bandpass == BandpassState::Unstated &&
           colorimetry::bandpassMatters(measurement.spectrum.grid());
}

QString describe(const colorimetry::Grid& grid) {
    if (grid.step()) {
        return Calculator::tr("%1 to %2 nm in steps of %3 nm").arg(grid.first()).arg(grid.last()).arg(*grid.step());
    }
    return Calculator::tr("%1 to %2 nm in uneven steps").arg(grid.first()).arg(grid.last());
}

QString shortRangeWarning(const colorimetry::Grid& grid) {
    return Calculator::tr("The spectra run from %1, short of 400 to 700 nm.").arg(describe(grid));
}

} // namespace chromapad::lab
