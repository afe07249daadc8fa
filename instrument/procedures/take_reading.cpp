#include "instrument/procedures/take_reading.h"

#include "core/lab/calibration/calibrations.h"
#include "instrument/procedures/uv_switching.h"

namespace chromapad::instrument {
namespace {

struct TakeReadingText {
    Q_DECLARE_TR_FUNCTIONS(TakeReading)
};

Feed::StoredTest storedTestOf(const LendLaboratory& lend) {
    return [lend](const QUuid& uid) {
        return catchFailure([&] {
            bool isStored = false;
            lend([&](lab::Laboratory& laboratory) { isStored = orThrow(lab::isStored(laboratory, uid)); });
            return isStored;
        });
    };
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
    const Conditions conditions = instrument.conditions();
    Feed* feed = instrument.feed();
    const bool wasWaiting = feed != nullptr && feed->waiting() > 0;
    if (feed != nullptr) {
        feed->skipStored(storedTestOf(lend));
    }
    auto reading = measureStep(instrument, wanted.step, wanted.sample, wanted.side, stop);
    if (!reading) {
        const Error& error = reading.error();
        return fail(error.voidsCalibration() ? withLossRecorded(error, conditions, lend) : error);
    }
    const bool cameWithOthers = wasWaiting || (feed != nullptr && feed->waiting() > 0);
    const bool mayBeEarly = feed != nullptr && feed->earliest() < wanted.expectedSince;
    return TakenReading{.reading = std::move(*reading), .isInDoubt = cameWithOthers || mayBeEarly};
}

} // namespace chromapad::instrument
