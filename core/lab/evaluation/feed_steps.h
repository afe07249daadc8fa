#pragma once

#include "core/lab/evaluation/next_step.h"

/// The steps with an instrument that Chromapad does not command, whose readings come one by one and in any order.
namespace chromapad::lab {

/// What is known of the readings that such an instrument can give.
struct FeedOffer {
    /// Of each piece, in their order, where they come without labels.
    std::vector<Slot> sequence;
    /// Those that its profile and its layout name.
    std::vector<UvMode> uvModes;
};

/// Asks only for readings that the instrument can give and that the pad can use.
[[nodiscard]] Step nextFeedStep(const Pad& pad, Side side, const FeedOffer& offer);

/// The piece that this reading completes. Null if it begins a new one.
[[nodiscard]] const Reading* pieceJoinedBy(const Pad& pad, const Reading& reading);

/// "d65, c, cut-420, c+black-cavity"
[[nodiscard]] Result<std::vector<Slot>> sequenceFromText(const QString& text);

} // namespace chromapad::lab
