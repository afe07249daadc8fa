#include "core/lab/calculator.h"

#include "core/colorimetry/grids.h"

namespace chromapad::lab {

using colorimetry::Bandpass;
using colorimetry::Grid;
using colorimetry::InvalidSpectrum;
using colorimetry::Weights;

Result<const Weights*> Calculator::weightsFor(const Grid& grid, BandpassState state) {
    const Bandpass bandpass = state == BandpassState::Uncorrected ? Bandpass::Uncorrected : Bandpass::Corrected;
    for (const auto& [builtFor, weights] : m_built) {
        if (builtFor == bandpass && weights.grid() == grid) {
            return &weights;
        }
    }
    try {
        const Weights weights(grid, bandpass, m_calculation.viewing, m_calculation.practice);
        return &m_built.emplace_back(bandpass, weights).second;
    } catch (const InvalidSpectrum& invalid) {
        if (invalid.cause() == InvalidSpectrum::Cause::RangeTooNarrow) {
            return fail(Error::Code::Input,
                        tr("The spectra run from %1, too narrow a range for a colour.").arg(describe(grid)),
                        tr("At least 420 to 680 nm is needed; measure 400 to 700 nm or more."));
        }
        if (invalid.cause() == InvalidSpectrum::Cause::NoPower) {
            return fail(Error::Code::Input,
                        tr("%1 has no white to refer a colour to.").arg(m_calculation.viewingName()),
                        tr("Check the tables of the lamp and the observer."));
        }
        return fail(
            Error::Code::Input,
            tr("The spectra run from %1, with a gap of %2 nm.").arg(describe(grid)).arg(grid.widestStep(400, 700)),
            tr("Restore the missing wavelengths; no step may exceed %1 nm.").arg(colorimetry::widestUsableStep));
    }
}

bool bandpassIsAssumed(const Measurement& measurement) {
    return measurement.conditions.bandpass == BandpassState::Unstated &&
           colorimetry::bandpassMatters(measurement.spectrum.grid());
}

QString describe(const Grid& grid) {
    if (grid.step()) {
        return Calculator::tr("%1 to %2 nm in steps of %3 nm")
            .arg(grid.first())
            .arg(grid.last())
            .arg(*grid.step(), 0, 'g', 3);
    }
    return Calculator::tr("%1 to %2 nm in uneven steps").arg(grid.first()).arg(grid.last());
}

QString gridWarning(const Grid& grid) {
    QStringList sentences;
    if (!colorimetry::coversRecommendedRange(grid)) {
        sentences.append(Calculator::tr("The spectra run from %1, short of 400 to 700 nm.").arg(describe(grid)));
    }
    if (!colorimetry::isTabulated(grid) && !colorimetry::isFine(grid)) {
        sentences.append(
            Calculator::tr("The standard has no weights for spectra from %1, so they were computed by ASTM "
                           "E2022, Equation 1.")
                .arg(describe(grid)));
    }
    return sentences.join(u' ');
}

QString describe(colorimetry::Caveat caveat) {
    switch (caveat) {
    case colorimetry::Caveat::TableRecomputed:
        return Calculator::tr("Table A.4 was recomputed by ASTM E2022, and not compared with the printed table.");
    case colorimetry::Caveat::RectificationUnverified:
        return Calculator::tr("The rectification's coefficients were not compared with the printed ASTM E2729.");
    case colorimetry::Caveat::None:
        break;
    }
    return {};
}

} // namespace chromapad::lab
