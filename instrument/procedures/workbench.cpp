#include "instrument/procedures/workbench.h"

#include "core/lab/calibration/calibrations.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/pads/storing.h"
#include "core/paper/brightness.h"
#include "core/paper/whiteness.h"
#include "instrument/simulation/paper_model.h"

#include <algorithm>

namespace chromapad::instrument {
namespace {

struct WorkbenchText {
    Q_DECLARE_TR_FUNCTIONS(Workbench)
};

void refuseIfExpired(const Standard& standard, const lab::Laboratory& laboratory) {
    if (standard.hasExpired(laboratory.stamp().at)) {
        throw Failure{
            {.cause = WorkbenchText::tr("The %1 “%2” expired on %3.")
                          .arg(labelOf(standard.kind), standard.name, standard.expiresOn.toString(Qt::ISODate)),
             .remedy = WorkbenchText::tr(
                 "Register a new one. Then transfer the scale for a plate, or adjust the UV for a tablet.")}};
    }
}

/// Readings of paper that were left waiting are passed over, and stay for their pad.
Measurement standardFromFeed(Feed& feed, Standard::Kind kind, const QDateTime& askedAt, const std::stop_token& stop) {
    constexpr qint64 graceSeconds = 120;
    std::vector<Arrival> leftOver;
    auto arrival = catchFailure([&] {
        while (const std::optional<Arrival> waiting = orThrow(feed.nextIfAny(stop))) {
            if (waiting->earliest.secsTo(askedAt) <= graceSeconds) {
                return *waiting;
            }
            leftOver.push_back(*waiting);
        }
        return orThrow(feed.next(stop));
    });
    std::for_each(leftOver.rbegin(), leftOver.rend(), [&feed](const Arrival& old) { feed.putBack(old); });
    Measurement measurement = orThrow(arrival).measurement;
    if (kind == Standard::Kind::BlackCavity && arrival->mayBePercent && measurement.spectrum) {
        std::vector<double> fractions;
        std::ranges::transform(measurement.values(), std::back_inserter(fractions),
                               [](double value) { return value / 100; });
        measurement.spectrum = colorimetry::Spectrum::fromFractions(measurement.spectrum->grid(), fractions);
    }
    return measurement;
}

} // namespace

void Workbench::request(const TesterRequest& request) const {
    if (ask) {
        ask(request);
    }
    if (stop.stop_requested()) {
        throw Failure{cancelled()};
    }
}

std::optional<Standard> Workbench::find(Standard::Kind kind) const {
    const bool simulated = instrument.conditions().instrument.isSimulated();
    for (const Standard& standard : orThrow(lab::currentStandards(laboratory))) {
        if (standard.kind == kind && (simulated || !standard.simulated)) {
            return standard;
        }
    }
    if (!simulated) {
        return std::nullopt;
    }
    const std::vector<Standard> invented = simulatedStandards();
    return orThrow(lab::registerStandard(laboratory, *std::ranges::find(invented, kind, &Standard::kind)));
}

Standard Workbench::require(Standard::Kind kind) const {
    const auto standard = find(kind);
    if (!standard) {
        throw Failure{{.cause = WorkbenchText::tr("No %1 is registered.").arg(labelOf(kind)),
                       .remedy = WorkbenchText::tr("Add it to the register of standards.")}};
    }
    refuseIfExpired(*standard, laboratory);
    return *standard;
}

StandardReading Workbench::read(const Standard& standard, const QString& progress) const {
    Feed* feed = instrument.feed();
    const QDateTime askedAt = QDateTime::currentDateTimeUtc();
    refuseIfExpired(standard, laboratory);
    request({.progress = progress,
             .instruction = (feed != nullptr ? WorkbenchText::tr("Measure the %1 “%2” on the instrument.")
                                             : WorkbenchText::tr("Put the %1 “%2” at the port."))
                                .arg(labelOf(standard.kind), standard.name),
             .standard = standard.kind});
    if (feed != nullptr) {
        feed->skipStored([this](const QList<QUuid>& uids) { return lab::timesOfStored(laboratory, uids); });
        feed->setListener({});
    }
    auto measurement = feed != nullptr ? standardFromFeed(*feed, standard.kind, askedAt, stop)
                                       : instrument.measureStandard(standard.kind, stop);
    if (!measurement && measurement.error().voidsCalibration()) {
        orThrow(lab::loseCalibration(laboratory, instrument.conditions()));
    }
    const Measurement taken = orThrow(std::move(measurement));
    if (!taken.spectrum) {
        refuse(WorkbenchText::tr("The instrument gave no spectrum, and standards are checked by their spectra."),
               WorkbenchText::tr("Have it give spectra, or use the maker's program for the check."));
    }
    return {.standard = standard,
            .raw = *taken.spectrum,
            .corrected = *taken.spectrum,
            .uid = feed != nullptr ? taken.uid : QUuid()};
}

colorimetry::Lab Workbench::labOf(const colorimetry::Spectrum& spectrum) const {
    return orThrow(lab::Calculator({}).weigh(spectrum, instrument.conditions().bandpass)).colour.lab;
}

double Workbench::uvFigureOf(const colorimetry::Spectrum& spectrum, UvMode mode) const {
    if (mode == UvMode::AdjustedToC) {
        return paper::brightness(spectrum).value;
    }
    lab::Calculator calculator({});
    const lab::Weighed weighed = orThrow(calculator.weigh(spectrum, instrument.conditions().bandpass));
    return paper::cieWhiteness(weighed.colour.xyz, weighed.basis->white).index.value;
}

} // namespace chromapad::instrument
