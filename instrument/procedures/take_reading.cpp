#include "instrument/procedures/take_reading.h"

#include "core/lab/calibration/calibrations.h"
#include "instrument/procedures/uv_switching.h"

namespace chromapad::instrument {
namespace {

struct TakeReadingText {
    Q_DECLARE_TR_FUNCTIONS(TakeReading)
};

Feed::StoredTimes storedTimesOf(const LendLaboratory& lend) {
    return [lend](const QList<QUuid>& uids) {
        return catchFailure([&] {
            QList<QDateTime> times;
            lend([&](lab::Laboratory& laboratory) { times = orThrow(lab::timesOfStored(laboratory, uids)); });
            return times;
        });
    };
}

/// Throws Failure.
Arrival nextPiece(Feed& feed, const WantedReading& wanted, const std::stop_token& stop) {
    for (;;) {
        std::optional<Arrival> arrival =
            wanted.onlyIfItBelongs ? orThrow(feed.nextIfAny(stop)) : orThrow(feed.next(stop));
        if (!arrival) {
            throw Failure{cancelled()};
        }
        if (arrival->kind == exchange::RowKind::Piece) {
            return std::move(*arrival);
        }
        if (wanted.tell) {
            wanted.tell(TakeReadingText::tr("“%1” was taken for %2 and left out.")
                            .arg(arrival->measurement.name.left(40), labelOf(arrival->kind)));
        }
    }
}

TakenReading takeFromFeed(Instrument& instrument, const WantedReading& wanted, const std::stop_token& stop) {
    Feed& feed = *instrument.feed();
    const Pad& pad = wanted.expected.pad;
    const Arrival arrival = nextPiece(feed, wanted, stop);
    TakenReading taken{.reading = placed(arrival, wanted.expected, instrument.offer())};
    const bool isOfThisReel = arrival.names(pad.details.sample);
    const bool isFurther = taken.reading.addition.has_value();
    taken.otherSample = isOfThisReel ? QString() : arrival.sample;
    const bool isOfOpenSide = arrival.side && !lab::hasItsPieces(pad, *arrival.side);
    const bool belongs = taken.otherSample.isEmpty() && (isOfOpenSide || isFurther);
    if (wanted.onlyIfItBelongs && !belongs) {
        feed.putBack(arrival);
        throw Failure{cancelled()};
    }
    lab::NewReading checked = taken.reading;
    checked.retake = wanted.expected.isRetake ? std::optional(lab::NewReading::Retake()) : std::nullopt;
    orThrow(lab::checkNotMixed(pad, checked));
    taken.isInDoubt = !isOfThisReel && !isFurther && (arrival.isInDoubt || arrival.earliest < wanted.expectedSince);
    taken.hasFollowers = feed.hasMore();
    return taken;
}

Error withLossRecorded(Error error, const Conditions& conditions, const LendLaboratory& lend) {
    const auto record = [&](lab::Laboratory& laboratory) { orThrow(lab::loseCalibration(laboratory, conditions)); };
    if (const auto recorded = catchFailure([&] { lend(record); }); !recorded) {
        error.remedy += u' ' + TakeReadingText::tr("The loss of the calibration could not be recorded. %1")
                                   .arg(recorded.error().message());
    }
    return error;
}

} // namespace

Result<TakenReading> takeReading(Instrument& instrument, const LendLaboratory& lend, const WantedReading& wanted,
                                 const std::stop_token& stop) {
    if (Feed* feed = instrument.feed()) {
        feed->skipStored(storedTimesOf(lend));
        feed->setListener(wanted.tell);
        return catchFailure([&] { return takeFromFeed(instrument, wanted, stop); });
    }
    const Conditions conditions = instrument.conditions();
    const Expectation& expected = wanted.expected;
    auto reading = measureStep(instrument, expected.step, expected.pad.details.sample, expected.side, stop);
    if (!reading) {
        const Error& error = reading.error();
        return fail(error.voidsCalibration() ? withLossRecorded(error, conditions, lend) : error);
    }
    return TakenReading{.reading = std::move(*reading)};
}

lab::Step nextStepWith(const DriverInfo& info, const lab::FeedOffer& offer, const Pad& pad, Side side) {
    return info.isFeed() ? lab::nextFeedStep(pad, side, offer) : lab::nextStep(pad, side);
}

} // namespace chromapad::instrument
