#pragma once

#include "core/lab/pads/storing.h"
#include "instrument/instrument.h"

namespace chromapad::instrument {

struct WantedReading {
    lab::Step step;
    QString sample;
    Side side = Side::Top;
    /// A feed's reading from before this may be of something else.
    QDateTime expectedSince;
};

struct TakenReading {
    /// Without its place in a pad.
    lab::NewReading reading;
    /// It came from a feed, with others or perhaps too early.
    bool isInDoubt = false;
};

/// Lends the laboratory to some work, or throws Failure. Most readings need none, and must not wait for a server.
using LendLaboratory = std::function<void(const std::function<void(lab::Laboratory&)>&)>;

/// For the window and the command line alike. A feed passes over what is stored already, and an instrument that has
/// lost its calibration is recorded as such.
[[nodiscard]] Result<TakenReading> takeReading(Instrument& instrument, const LendLaboratory& lend,
                                               const WantedReading& wanted, const std::stop_token& stop = {});

} // namespace chromapad::instrument
