#pragma once

#include "core/model/pad.h"

#include <functional>

/// How readings that come one by one, under several UV contents and on several backings, make up pieces.
namespace chromapad::lab {

/// One of the ways in which a piece is read.
struct Slot {
    Backing backing = Backing::Pad;
    UvMode uv = UvMode::Unknown;

    [[nodiscard]] bool operator==(const Slot&) const = default;
};

[[nodiscard]] Slot slotOf(const Reading& reading);
/// "UV adjusted to C, over the black cavity"
[[nodiscard]] QString describe(const Slot& slot);

/// Whether both say the same thing of a piece, so that they must be of two pieces.
[[nodiscard]] bool overlap(const Reading& one, const Reading& other);
[[nodiscard]] bool hasRoomFor(const Reading& piece, const Reading& reading);

/// The pieces of one side, in the order in which they were begun.
struct PiecesSoFar {
    std::size_t count = 0;
    /// The one that got the last reading.
    std::size_t latest = 0;
    /// No further piece is expected.
    bool areAll = false;
};

/// The piece that a reading belongs to, or nothing if it begins a new one. That holds whether each piece is read in
/// every way before the next, or all pieces in one way and then in another.
[[nodiscard]] std::optional<std::size_t> pieceToJoin(const PiecesSoFar& pieces,
                                                     const std::function<bool(std::size_t)>& hasRoom);

/// The pad with each piece's readings so ordered that the first gives its colour. All those are under one UV content:
/// that which most pieces have, and among equals the method's. A piece that lacks it begins with an empty measurement.
/// Absent if the pad is so already.
[[nodiscard]] std::optional<Pad> withColourFirst(const Pad& pad);

} // namespace chromapad::lab
