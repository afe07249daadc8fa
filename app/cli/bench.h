#pragma once

#include "core/lab/laboratory.h"
#include "instrument/profile.h"

namespace chromapad::cli {

/// A pad to measure at the terminal.
struct BenchJob {
    instrument::Profile profile;
    PadDetails details;
    /// An incomplete pad to go on with, instead of a new one.
    std::optional<Id> resume;
    /// With none, the top side of a new pad, or the sides that a resumed pad has begun.
    std::vector<Side> sides;
    int pieces = paper::minimumPieces;
    bool calibrate = false;
    /// Where to save the traffic log. Empty for nowhere.
    QString logPath;
    /// Whether to wait for Enter before each physical step.
    bool prompt = true;
};

/// Connects, measures, stores each reading as it comes and finishes the pad. Throws Failure.
[[nodiscard]] lab::PadResult measurePad(lab::Laboratory& laboratory, const BenchJob& job);

} // namespace chromapad::cli
