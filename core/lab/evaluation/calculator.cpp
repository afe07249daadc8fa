#include "core/lab/evaluation/calculator.h"

#include "core/colorimetry/grids.h"

#include <mutex>

namespace chromapad::lab {

using colorimetry::Bandpass;
using colorimetry::Grid;
using colorimetry::InvalidSpectrum;
using colorimetry::Weights;

namespace {

QString describe(colorimetry::Caveat caveat) {
    return caveat == colorimetry::Caveat::TableRecomputed
               ? Calculator::tr("Table A.4 was recomputed by ASTM E2022, and not compared with the printed table.")
               : Calculator::tr("The rectification's coefficients were not compared with the printed ASTM E2729.");
}

/// Building weights takes far longer than using them, and each pad has a calculator of its own. Throws InvalidSpectrum.
Weights sharedWeights(const Grid& grid, Bandpass bandpass, const Calculation& calculation) {
    struct Entry {
        Bandpass bandpass;
        Calculation calculation;
        Weights weights;
    };
    constexpr std::size_t mostKept = 64;
    static std::mutex turn;
    static std::deque<Entry> kept;
    const std::scoped_lock alone(turn);
    for (const Entry& entry : kept) {
        if (entry.bandpass == bandpass && entry.calculation == calculation && entry.weights.grid() == grid) {
            return entry.weights;
        }
    }
    kept.push_front({bandpass, calculation, Weights(grid, bandpass, calculation.viewing, calculation.practice)});
    if (kept.size() > mostKept) {
        kept.pop_back();
    }
    return kept.front().weights;
}

Basis basisOf(const Weights& weights, BandpassState state) {
    QStringList caveats;
    for (const colorimetry::Caveat caveat : weights.caveats()) {
        caveats.append(describe(caveat));
    }
    return {.weights = weights,
            .name = QString::fromStdString(weights.name()),
            .white = weights.referenceWhite(),
            .bandpassAssumed = state == BandpassState::Unstated && colorimetry::bandpassMatters(weights.grid()),
            .caveat = caveats.join(u' ')};
}

} // namespace

Result<const Basis*> Calculator::basisFor(const Grid& grid, BandpassState state) {
    // The latest first, since a file's samples come in runs.
    const auto built = std::find_if(m_built.rbegin(), m_built.rend(), [&](const auto& entry) {
        return entry.first == state && entry.second.weights->grid() == grid;
    });
    if (built != m_built.rend()) {
        return &built->second;
    }
    try {
        const Bandpass bandpass = state == BandpassState::Uncorrected ? Bandpass::Uncorrected : Bandpass::Corrected;
        const Weights weights = sharedWeights(grid, bandpass, m_calculation);
        return &m_built.emplace_back(state, basisOf(weights, state)).second;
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

Result<Weighed> Calculator::weigh(const colorimetry::Spectrum& spectrum, BandpassState state) {
    return basisFor(spectrum.grid(), state).map([&spectrum](const Basis* basis) {
        return Weighed{.colour = basis->weights->colourOf(spectrum), .basis = basis};
    });
}

Result<Weighed> Calculator::weigh(const DirectColour& direct) {
    if (direct.viewing() != m_calculation.viewing) {
        const QString own = QString::fromStdString(name(direct.viewing()));
        return fail(Error::Code::Input,
                    tr("The reading has no spectrum, only %1 for %2, so its colour under %3 cannot be known.")
                        .arg(labelOf(direct.form), own, m_calculation.viewingName()),
                    tr("Choose %1.").arg(own));
    }
    if (!m_direct) {
        m_direct = {.name = "none: given without a spectrum",
                    .white = colorimetry::ReferenceWhite(m_calculation.viewing)};
    }
    return Weighed{.colour = direct.colour(), .basis = &*m_direct};
}

Result<Weighed> Calculator::weigh(const Measurement& measurement) {
    return measurement.spectrum ? weigh(*measurement.spectrum, measurement.conditions.bandpass)
                                : weigh(*measurement.directColour);
}

bool bandpassIsAssumed(const Measurement& measurement) {
    return measurement.spectrum && measurement.conditions.bandpass == BandpassState::Unstated &&
           colorimetry::bandpassMatters(measurement.spectrum->grid());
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

QString viewingWarning(const colorimetry::Viewing& viewing) {
    const int first = std::max(viewing.light.firstNm(), viewing.observer.firstNm());
    const int last = std::min(viewing.light.lastNm(), viewing.observer.lastNm());
    if (first <= 400 && last >= 700) {
        return {};
    }
    return Calculator::tr("The table of %3 runs only from %1 to %2 nm; what is missing can move b* by 1 or more.")
        .arg(first)
        .arg(last)
        .arg(QString::fromStdString(name(viewing)));
}

} // namespace chromapad::lab
