#pragma once

#include "instrument/instrument.h"

namespace chromapad::instrument {

struct WantedReading {
    Expectation expected;
    /// A feed's reading from before this may be of something else.
    QDateTime expectedSince;
    /// The pad has all that was asked for. A feed's reading is taken only if it is there already and plainly belongs.
    bool onlyIfItBelongs = false;
    /// Is told on the instrument's thread what a feed leaves out. May be empty.
    std::function<void(const QString&)> tell;
};

struct TakenReading {
    /// Without its pad.
    lab::NewReading reading;
    /// It came from a feed, with those of other pieces or perhaps too early.
    bool isInDoubt = false;
    /// The reel that it names, if that is not the pad's.
    QString otherSample;
    /// The feed may have more readings already.
    bool hasFollowers = false;
};

/// Lends the laboratory to some work, or throws Failure. Most readings need none, and must not wait for a server.
using LendLaboratory = std::function<void(const std::function<void(lab::Laboratory&)>&)>;

/// For the window and the command line alike. A feed passes over what is stored already and what is no test piece, and
/// an instrument that has lost its calibration is recorded as such. Where nothing belongs, the error is Cancelled.
[[nodiscard]] Result<TakenReading> takeReading(Instrument& instrument, const LendLaboratory& lend,
                                               const WantedReading& wanted, const std::stop_token& stop = {});

/// With a driver, or without.
[[nodiscard]] lab::Step nextStepWith(const DriverInfo& info, const lab::FeedOffer& offer, const Pad& pad, Side side);

} // namespace chromapad::instrument
