#include "instrument/procedures/uv_switching.h"

#include "core/lab/calibration/calibrations.h"
#include "core/lab/calibration/traceability.h"
#include "core/lab/evaluation/property_methods.h"
#include "core/lab/evaluation/scale_correction.h"
#include "core/lab/pads/storing.h"
#include "instrument/capabilities.h"
#include "instrument/procedures/procedures.h"

#include <algorithm>
#include <set>

namespace chromapad::instrument {
namespace {

struct UvSwitchingText {
    Q_DECLARE_TR_FUNCTIONS(UvSwitching)
};

/// Runs `work`, then returns the filter whatever has happened.
void andReturn(Instrument& instrument, const std::function<void()>& work) {
    const Optics home = instrument.conditions().optics;
    const auto worked = catchFailure(work);
    if ((worked || !worked.error().endsConnection()) && instrument.conditions().optics != home) {
        if (const auto returned = instrument.setOptics(home); !returned) {
            refuse(returned.error().cause,
                   UvSwitchingText::tr("The UV filter did not return. Connect again and calibrate."),
                   Error::Code::InstrumentReset);
        }
    }
    orThrow(worked);
}

/// The tester's word is for every UV content that the instrument may give.
void attestOtherUv(const Workbench& bench, const Calibration::Basis& main) {
    std::set<UvMode> modes{UvMode::AdjustedToD65, UvMode::AdjustedToC, UvMode::CutOff420};
    modes.insert(bench.instrument.offer().uvModes.begin(), bench.instrument.offer().uvModes.end());
    Conditions conditions = bench.instrument.conditions();
    modes.erase(conditions.optics.uv);
    for (const UvMode mode : modes) {
        conditions.optics.uv = mode;
        orThrow(lab::completeCalibration(bench.laboratory, conditions, bench.calibrationInterval, main, true));
    }
}

} // namespace

void learnUvSettings(Instrument& instrument, lab::Laboratory& laboratory) {
    const DriverInfo& info = instrument.info();
    if (info.isFeed()) {
        return;
    }
    const Conditions& conditions = instrument.conditions();
    std::vector<Optics> others;
    for (const UvMode mode : {UvMode::AdjustedToD65, UvMode::AdjustedToC, UvMode::CutOff420}) {
        if (!instrument.switchesUv() || !info.canSwitchUv() || mode == conditions.optics.uv) {
            continue;
        }
        Optics optics{.specular = conditions.optics.specular, .aperture = conditions.optics.aperture, .uv = mode};
        if (needsPosition(mode)) {
            const auto adjustment = orThrow(lab::uvAdjustmentInForce(laboratory, conditions, mode));
            optics.uvPosition = adjustment ? adjustment->optics.uvPosition : std::nullopt;
        }
        if (optics.uvPosition || !needsPosition(mode)) {
            others.push_back(optics);
        }
    }
    instrument.setOtherUv(std::move(others));
}

void calibrateOtherUv(const Workbench& bench, const Calibration::Basis& main) {
    // Our own limit, which only tells a white standard from an open port or a brightened paper.
    constexpr double tolerance = 0.15;
    Instrument& instrument = bench.instrument;
    if (instrument.info().isFeed()) {
        return attestOtherUv(bench, main);
    }
    learnUvSettings(instrument, bench.laboratory);
    if (instrument.otherUv().empty()) {
        return;
    }
    std::vector<Measurement> readings;
    andReturn(instrument, [&] {
        for (const Optics& optics : instrument.otherUv()) {
            orThrow(instrument.setOptics(optics, bench.stop));
            readings.push_back(orThrow(instrument.measureStandard(Standard::Kind::PrimaryPlate, bench.stop)));
        }
    });
    const auto white = lab::scaled(
        *orThrow(instrument.measureStandard(Standard::Kind::PrimaryPlate, bench.stop)).spectrum, main.scale);
    for (const Measurement& reading : readings) {
        Calibration::Basis basis = withReferences(bench, reading.conditions, main);
        basis.scale = orThrow(lab::scaleFactors(*reading.spectrum, white, tolerance));
        orThrow(lab::completeCalibration(bench.laboratory, reading.conditions, bench.calibrationInterval, basis, true));
    }
}

Result<lab::NewReading> measureStep(Instrument& instrument, const lab::Step& step, const QString& sample, Side side,
                                    const std::stop_token& stop) {
    return catchFailure([&] {
        const auto isWanted = [&step](const Optics& optics) { return std::ranges::count(step.uvModes, optics.uv) > 0; };
        std::vector<Optics> others;
        std::ranges::copy_if(instrument.otherUv(), std::back_inserter(others), isWanted);
        std::vector<Measurement> taken;
        if (!step.addition || others.empty() || isWanted(instrument.conditions().optics)) {
            taken.push_back(orThrow(instrument.measure(sample, side, stop, step.backing())));
        }
        andReturn(instrument, [&] {
            for (const Optics& optics : others) {
                orThrow(instrument.setOptics(optics, stop));
                taken.push_back(orThrow(instrument.measure(sample, side, stop, step.backing())));
            }
        });
        return lab::NewReading{.side = side,
                               .measurement = taken.front(),
                               .underOtherUv = {taken.begin() + 1, taken.end()},
                               .addition = step.addition};
    });
}

QString uvShortfall(const PadDetails& details, const DriverInfo& info, const Optics& main,
                    std::span<const Optics> others) {
    QStringList missing;
    for (const UvMode mode : lab::uvModesFor(details, Backing::Pad)) {
        if (details.programme != Programme::Colour && mode != main.uv &&
            std::ranges::count(others, mode, &Optics::uv) == 0) {
            missing.append(labelOf(mode));
        }
    }
    if (missing.isEmpty() || info.source == DriverInfo::Source::Keyboard) {
        return {};
    }
    if (info.isFeed()) {
        return UvSwitchingText::tr(
                   "Some properties need readings with: %1. They are left out unless the instrument gives "
                   "those readings, or its own figures.")
            .arg(missing.join("; "));
    }
    const QString shortfall =
        UvSwitchingText::tr(
            "The instrument is not set up to switch to: %1. Properties that need this will be left out.")
            .arg(missing.join("; "));
    return details.fwa == Answer::Unknown
               ? shortfall + u' ' +
                     UvSwitchingText::tr("Paper without a whitening agent needs no switching, if its details say so.")
               : shortfall;
}

} // namespace chromapad::instrument
