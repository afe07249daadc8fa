#include "core/lab/evaluation/joining.h"

#include "core/lab/evaluation/iso5631_parts.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

/// A colour without a spectrum serves only its own illuminant and observer.
bool givesColour(const Reading& reading, Method method) {
    const Measurement& taken = reading.measurement;
    const bool fits = taken.spectrum || (taken.directColour && methodFor(taken.directColour->viewing()) == method);
    return fits && reading.backing == Backing::Pad;
}

/// The piece's own first reading, or else its latest. Null if it has none.
const Reading* colourReadingOf(const Reading& piece, Method method, std::optional<UvMode> uv) {
    const auto fits = [&](const Reading& reading) {
        return givesColour(reading, method) && (!uv || uv == slotOf(reading).uv);
    };
    const auto latest = std::find_if(piece.companions.rbegin(), piece.companions.rend(), fits);
    if (fits(piece)) {
        return &piece;
    }
    return latest == piece.companions.rend() ? nullptr : &*latest;
}

/// Absent if no piece has a colour.
std::optional<UvMode> uvOfColour(const Pad& pad) {
    const Method method = pad.details.method;
    std::vector<const Reading*> pieces = pad.counted();
    // The piece at the instrument may still lack some of its readings, so it only decides while it is alone.
    if (pad.status == PadStatus::Incomplete && pieces.size() > 1) {
        std::erase(pieces, &pad.readings.back());
    }
    std::vector<UvMode> candidates{uvModeOf(method)};
    for (const Reading* piece : pieces) {
        for (const Reading* reading : piece->withCompanions()) {
            if (std::ranges::count(candidates, slotOf(*reading).uv) == 0) {
                candidates.push_back(slotOf(*reading).uv);
            }
        }
    }
    const auto piecesUnder = [&](UvMode uv) {
        return std::ranges::count_if(
            pieces, [&](const Reading* piece) { return colourReadingOf(*piece, method, uv) != nullptr; });
    };
    const UvMode best = std::ranges::max(candidates, {}, piecesUnder);
    return piecesUnder(best) > 0 ? std::optional(best) : std::nullopt;
}

void swapTaken(Reading& one, Reading& other) {
    std::swap(one.measurement, other.measurement);
    std::swap(one.rawSpectrum, other.rawSpectrum);
    std::swap(one.calibration, other.calibration);
    std::swap(one.backing, other.backing);
}

void beginWithNothing(Reading& piece) {
    Reading first = piece;
    first.companions.clear();
    piece.companions.insert(piece.companions.begin(), std::move(first));
    piece.backing = Backing::Pad;
    piece.rawSpectrum.reset();
    piece.measurement.spectrum.reset();
    piece.measurement.directColour.reset();
    piece.measurement.figures.clear();
}

} // namespace

Slot slotOf(const Reading& reading) {
    return {reading.backing, reading.measurement.conditions.optics.uv};
}

QString describe(const Slot& slot) {
    if (slot.uv == UvMode::Unknown) {
        return labelOf(slot.backing);
    }
    return slot.backing == Backing::Pad ? labelOf(slot.uv) : labelOf(slot.uv) + ", " + labelOf(slot.backing);
}

bool overlap(const Reading& one, const Reading& other) {
    const Figures& figures = other.measurement.figures;
    const bool shareFigure = std::ranges::any_of(
        one.measurement.figures, [&figures](const auto& figure) { return figures.contains(figure.first); });
    const bool shareColour = one.measurement.hasColour() && other.measurement.hasColour();
    return slotOf(one) == slotOf(other) && (shareColour || shareFigure);
}

bool hasRoomFor(const Reading& piece, const Reading& reading) {
    return std::ranges::none_of(piece.withCompanions(),
                                [&reading](const Reading* present) { return overlap(*present, reading); });
}

std::optional<std::size_t> pieceToJoin(const PiecesSoFar& pieces, const std::function<bool(std::size_t)>& hasRoom) {
    std::size_t afterLastFull = pieces.count;
    while (afterLastFull > 0 && hasRoom(afterLastFull - 1)) {
        --afterLastFull;
    }
    if (afterLastFull < pieces.count) {
        // A reading that an earlier piece has missed must not shift those of all later ones.
        const bool pieceByPiece = afterLastFull > 0 && pieces.latest + 1 == pieces.count;
        return pieceByPiece ? pieces.latest : afterLastFull;
    }
    for (std::size_t piece = 0; pieces.areAll && piece < pieces.count; ++piece) {
        if (hasRoom(piece)) {
            return piece;
        }
    }
    return std::nullopt;
}

std::optional<Pad> withColourFirst(const Pad& pad) {
    const auto isPlain = [&first = pad.readings](const Reading& piece) {
        return piece.companions.empty() && slotOf(piece) == Slot{.uv = slotOf(first.front()).uv};
    };
    if (std::ranges::all_of(pad.readings, isPlain)) {
        return std::nullopt;
    }
    const Method method = pad.details.method;
    const std::optional<UvMode> uv = uvOfColour(pad);
    Pad ordered = pad;
    for (Reading& piece : ordered.readings) {
        const Reading* chosen = colourReadingOf(piece, method, uv);
        if (chosen == nullptr && (piece.exclusion || pad.details.fwa == Answer::No)) {
            chosen = colourReadingOf(piece, method, std::nullopt);
        }
        // One for another illuminant stays, so that it is refused and not passed over.
        const bool staysFirst = chosen == &piece || (chosen == nullptr && !uv && piece.backing == Backing::Pad);
        if (chosen != nullptr && !staysFirst) {
            swapTaken(piece, piece.companions.at(static_cast<std::size_t>(chosen - piece.companions.data())));
        } else if (!staysFirst) {
            beginWithNothing(piece);
        }
    }
    return ordered;
}

} // namespace chromapad::lab
