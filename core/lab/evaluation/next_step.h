#pragma once

#include "core/lab/evaluation/joining.h"
#include "core/model/error.h"

namespace chromapad::lab {

/// A further reading of a piece that is already stored.
struct Addition {
    Id readingId = 0;
    Backing backing = Backing::BlackCavity;
};

/// The tester's next physical step (ISO 5631-2, 8.2 and 8.3).
struct Step {
    /// "Top side: piece 4 of 10"
    QString position;
    QString instruction;
    /// The side has its pieces. More may still be measured.
    bool sideIsDone = false;
    /// Absent for a new piece on its pad.
    std::optional<Addition> addition;
    /// To be read under, as far as the instrument can. With none, or none that it has, it is read as it is set.
    std::vector<UvMode> uvModes;
    /// Of an instrument that is not commanded: the readings that the piece still lacks.
    std::vector<Slot> missing;

    [[nodiscard]] Backing backing() const { return addition ? addition->backing : Backing::Pad; }
};

/// Whether the side's result is a mean that was given.
[[nodiscard]] bool hasMean(const Pad& pad, Side side);
/// As many as are wanted, or their mean.
[[nodiscard]] bool hasItsPieces(const Pad& pad, Side side);

[[nodiscard]] Step nextStep(const Pad& pad, Side side);
/// That for a new piece, whatever the earlier ones lack.
[[nodiscard]] Step nextPieceStep(const Pad& pad, Side side);
[[nodiscard]] Step retakeStep(const Pad& pad, const Reading& reading);
/// Clause 7, on the piece measured last. Absent if none counts on this side.
[[nodiscard]] std::optional<Step> doublingStep(const Pad& pad, Side side);

/// Fails if a reading under `conditions` would be averaged with readings under others. With `uvMayDiffer` it
/// need not share their UV, since the colour is always taken under one.
[[nodiscard]] Result<void> checkSameConditions(const Pad& pad, const Conditions& conditions, bool uvMayDiffer = false);

} // namespace chromapad::lab
