#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

namespace chromapad::lab {

/// The tester's next physical step (ISO 5631-2, 8.2 and 8.3).
struct Step {
    /// "Top side: piece 4 of 10"
    QString position;
    QString instruction;
    /// The side has its pieces. More may still be measured.
    bool sideIsDone = false;
};

[[nodiscard]] Step nextStep(const Pad& pad, Side side, int piecesWanted);
[[nodiscard]] Step retakeStep(const Reading& reading);

/// Fails if a reading under `conditions` would be averaged with readings under others.
[[nodiscard]] Result<void> checkSameConditions(const Pad& pad, const Conditions& conditions);

} // namespace chromapad::lab
