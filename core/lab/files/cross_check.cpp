#include "core/lab/files/cross_check.h"

#include "core/colorimetry/differences.h"
#include "core/lab/evaluation/calculator.h"
#include "core/model/presentation.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

using namespace colorimetry;
using exchange::OwnColour;
using exchange::SampleFile;

struct CrossCheckText {
    Q_DECLARE_TR_FUNCTIONS(CrossCheck)
};

/// More than the makers' methods and rounding explain.
constexpr double notable = 0.3;

struct Fit {
    Viewing viewing;
    bool uncorrected = false;
    /// The largest ΔE*ab.
    double worst = 0;
};

Fit fitOf(const SampleFile& file, std::span<const OwnColour> colours, const Viewing& viewing,
          BandpassState ifUnstated) {
    // Some programs write XYZ with Y = 1 for white.
    const bool unitWhite = std::ranges::all_of(colours, [](const OwnColour& own) { return own.values[1] <= 2; });
    Calculator calculator({.viewing = viewing});
    Fit fit{.viewing = viewing, .uncorrected = ifUnstated == BandpassState::Uncorrected};
    for (const auto& [index, form, values] : colours) {
        const exchange::Sample& sample = file.samples[index];
        const Spectrum spectrum = *file.spectrumOf(sample);
        const BandpassState stated = file.seriesOf(sample).description.conditions.bandpass;
        const Weights& weights =
            *orThrow(calculator.basisFor(spectrum.grid(), stated == BandpassState::Unstated ? ifUnstated : stated))
                 ->weights;
        const Colour ours = weights.colourOf(spectrum);
        const double scale = unitWhite && ours.xyz.Y > 10 * values[1] ? 100 : 1;
        const Lab theirs = form == ColourForm::Cielab
                               ? Lab{values[0], values[1], values[2]}
                               : toLab({scale * values[0], scale * values[1], scale * values[2]}, weights.white());
        // Beyond any colour, absurd figures need not be told apart.
        fit.worst = std::max(fit.worst, std::fmin(deltaEab(ours.lab, theirs), 999));
    }
    return fit;
}

} // namespace

QString crossCheck(const SampleFile& file) {
    if (file.ownColours.empty()) {
        return {};
    }
    const auto saidOf = [&file](const OwnColour& own) -> const auto& {
        return file.seriesOf(file.samples[own.sample]).description;
    };
    const exchange::Description& said = saidOf(file.ownColours.front());
    std::vector<OwnColour> colours;
    std::ranges::copy_if(file.ownColours, std::back_inserter(colours), [&](const OwnColour& own) {
        return saidOf(own).illuminant == said.illuminant && saidOf(own).observer == said.observer;
    });

    // What the file does not say is tried: the usual illuminant of industry, and either observer.
    std::vector<Fit> fits;
    for (const Observer observer : {Observer::Cie1964, Observer::Cie1931}) {
        for (const BandpassState bandpass : {BandpassState::Corrected, BandpassState::Uncorrected}) {
            if (said.observer.value_or(observer) == observer) {
                fits.push_back(fitOf(file, colours, {said.illuminant.value_or(Illuminant::D65), observer}, bandpass));
            }
        }
    }
    // Uncorrected weights must fit clearly better to be worth a word.
    const Fit best =
        std::ranges::min(fits, {}, [](const Fit& fit) { return fit.uncorrected ? 2 * fit.worst + 0.03 : fit.worst; });
    const QString viewing = QString::fromStdString(name(best.viewing));
    const QString difference = shownNumber(std::ceil(best.worst * 100) / 100, 2);
    if (best.worst > notable) {
        return said.illuminant
                   ? CrossCheckText::tr("The file's own colours (%1) differ from its spectra by up to %2 ΔE*ab. The "
                                        "spectra were used.")
                         .arg(viewing, difference)
                   : CrossCheckText::tr("The file's own colours name no illuminant, and were not used.");
    }
    return (best.uncorrected
                ? CrossCheckText::tr(
                      "The file's own colours (%1) agree with its spectra within %2 ΔE*ab, but only if those are not "
                      "bandpass-corrected. If that is so, state it.")
                : CrossCheckText::tr("The file's own colours (%1) agree with its spectra within %2 ΔE*ab."))
        .arg(viewing, difference);
}

} // namespace chromapad::lab
