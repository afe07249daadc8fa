#pragma once

#include "core/lab/evaluation/pad_result.h"

/// Readings that deserve a second look. Nothing here excludes one. The limits are our own.
namespace chromapad::lab {

/// What is odd about a piece whatever the others read.
[[nodiscard]] std::optional<Doubt> ownDoubt(const Reading& piece);

void markDoubts(SideResult& side);

/// A sentence that says what is odd about the piece, and its likely causes. Empty if nothing is.
[[nodiscard]] QString adviceOn(const PieceResult& piece);

/// Clause 7: doubling the pad must not alter the radiance factor.
struct DoublingCheck {
    /// The largest change from 400 to 700 nm in percentage points, or that of Y where there is no spectrum.
    double change = 0;

    static constexpr double limit = 0.2;
    [[nodiscard]] bool passed() const { return change <= limit; }
    [[nodiscard]] QString description() const;
};

/// The latest, even if its piece no longer counts: the others lay on the same pad. Absent if none was made.
[[nodiscard]] std::optional<DoublingCheck> doublingCheckOf(const Pad& pad);

} // namespace chromapad::lab
