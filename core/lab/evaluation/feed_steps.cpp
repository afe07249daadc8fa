#include "core/lab/evaluation/feed_steps.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/evaluation/piece_values.h"
#include "core/lab/evaluation/property_methods.h"

#include <QRegularExpression>

#include <algorithm>

namespace chromapad::lab {
namespace {

struct FeedStepsText {
    Q_DECLARE_TR_FUNCTIONS(FeedSteps)
};

template <typename Value>
void addOnce(std::vector<Value>& values, const Value& value) {
    if (std::ranges::count(values, value) == 0) {
        values.push_back(value);
    }
}

/// Those that count, in the order in which they were begun.
std::vector<const Reading*> piecesAsBegun(const Pad& pad, Side side) {
    std::vector<const Reading*> pieces = pad.counted(side);
    std::ranges::sort(pieces, std::less<>());
    return pieces;
}

const Reading* pieceWithRoom(const Pad& pad, Side side, const std::function<bool(const Reading&)>& hasRoom) {
    const std::vector<const Reading*> pieces = piecesAsBegun(pad, side);
    const auto lastId = [](const Reading* piece) { return piece->withCompanions().back()->id; };
    const auto latest = static_cast<std::size_t>(std::ranges::max_element(pieces, {}, lastId) - pieces.begin());
    const auto found = pieceToJoin({.count = pieces.size(), .latest = latest, .areAll = hasItsPieces(pad, side)},
                                   [&](std::size_t index) { return hasRoom(*pieces[index]); });
    return found ? pieces[*found] : nullptr;
}

bool lacks(const Reading& piece, const Slot& slot) {
    return std::ranges::none_of(piece.withCompanions(), [&slot](const Reading* reading) {
        return slot.uv == UvMode::Unknown ? reading->backing == slot.backing : slotOf(*reading) == slot;
    });
}

/// What was declared and what has come. Where nothing was declared, labels that name an adjusted UV promise the others
/// too, until the first piece has shown which there are.
std::vector<UvMode> obtainableUv(const Pad& pad, const FeedOffer& offer) {
    std::vector<UvMode> modes = offer.uvModes;
    const std::vector<const Reading*> pieces = pad.counted();
    for (const Reading* piece : pieces) {
        for (const Reading* reading : piece->withCompanions()) {
            addOnce(modes, slotOf(*reading).uv);
        }
    }
    const std::array ofProgrammes{UvMode::AdjustedToD65, UvMode::AdjustedToC, UvMode::CutOff420};
    const Reading& first = pad.readings.front();
    const bool firstHasShown =
        pad.readings.size() > 1 && !first.companions.empty() && first.companions.front().id < pad.readings[1].id;
    const bool isLabelled = std::ranges::find_first_of(modes, ofProgrammes) != modes.end();
    if (offer.uvModes.empty() && isLabelled && !firstHasShown) {
        modes.insert(modes.end(), ofProgrammes.begin(), ofProgrammes.end());
    }
    return modes;
}

/// Whether more readings like the piece's own could give this property.
bool couldCompute(const formula::OfPiece& method, const Reading& piece) {
    return std::ranges::any_of(piece.withCompanions(), [&method](const Reading* reading) {
        const auto& direct = reading->measurement.directColour;
        return reading->measurement.spectrum ||
               (direct && method.viewing && methodFor(direct->viewing()) == method.viewing);
    });
}

/// In the order of asking: those on the pad first.
std::vector<Slot> slotsOfProgramme(const Pad& pad, const Reading& piece, const std::vector<UvMode>& obtainable) {
    const PadDetails& details = pad.details;
    std::vector<Slot> wanted;
    const auto want = [&](Backing backing, UvMode uv) {
        if (details.fwa == Answer::No) {
            addOnce(wanted, {.backing = backing});
        } else if (std::ranges::count(obtainable, uv) > 0) {
            addOnce(wanted, {backing, uv});
        }
    };
    want(Backing::Pad, uvModeOf(details.method));
    for (const PropertyInfo& info : propertyTable()) {
        const auto* method = std::get_if<formula::OfPiece>(&info.formula);
        // What only a limit brings in comes from the same readings as the others.
        if (method == nullptr || info.stated == Stated::OnlyIfLimited || !includes(details.programme, info.property) ||
            !couldCompute(*method, piece) || readingWithFigure(piece, info.property, details.fwa) != nullptr) {
            continue;
        }
        want(Backing::Pad, method->isFluorescence ? UvMode::CutOff420 : method->uv);
        const auto isPaired = [&](const Reading* other) {
            return !lacks(*other, {method->backing, details.fwa == Answer::No ? UvMode::Unknown : method->uv});
        };
        const bool needsMore = std::ranges::count_if(pad.counted(piece.side), isPaired) < info.pieces;
        if (method->backing != Backing::Pad && needsMore) {
            want(method->backing, method->uv);
        }
    }
    std::ranges::stable_sort(wanted, {}, &Slot::backing);
    return wanted;
}

std::vector<Slot> missingOf(const Pad& pad, const Reading& piece, const FeedOffer& offer,
                            const std::vector<UvMode>& obtainable) {
    // To ask for more than a sequence gives would put every later reading in the wrong place.
    std::vector<Slot> missing = offer.sequence.empty() ? slotsOfProgramme(pad, piece, obtainable) : offer.sequence;
    // Only what would go to this piece if it came now.
    std::erase_if(missing, [&](const Slot& slot) {
        return pieceWithRoom(pad, piece.side, [&slot](const Reading& other) { return lacks(other, slot); }) != &piece;
    });
    return missing;
}

Step stepToComplete(const Reading& piece, const std::vector<Slot>& missing) {
    const Slot& next = missing.front();
    const bool isAlone = next.backing == Backing::BlackCavity;
    const QString position =
        isAlone ? FeedStepsText::tr("%1: piece %2 alone") : FeedStepsText::tr("%1: piece %2 again");
    QString instruction = isAlone ? FeedStepsText::tr("Present the same spot with only the black cavity behind it.")
                                  : FeedStepsText::tr("Present the same spot on its pad.");
    QStringList lights;
    for (const Slot& slot : missing) {
        if (slot.backing == next.backing && slot.uv != UvMode::Unknown) {
            lights.append(labelOf(slot.uv));
        }
    }
    if (!lights.isEmpty()) {
        instruction = (isAlone ? FeedStepsText::tr("Measure it over the black cavity: %1.")
                               : FeedStepsText::tr("Measure it on its pad: %1."))
                          .arg(lights.join("; "));
    }
    return {.position = position.arg(labelOf(piece.side)).arg(piece.piece),
            .instruction = instruction,
            .addition = Addition{piece.id, next.backing},
            .missing = missing};
}

} // namespace

Step nextFeedStep(const Pad& pad, Side side, const FeedOffer& offer) {
    const std::vector<UvMode> obtainable = pad.readings.empty() ? offer.uvModes : obtainableUv(pad, offer);
    for (const Reading* piece : piecesAsBegun(pad, side)) {
        if (const std::vector<Slot> missing = missingOf(pad, *piece, offer, obtainable); !missing.empty()) {
            return stepToComplete(*piece, missing);
        }
    }
    Step step = nextPieceStep(pad, side);
    step.missing = offer.sequence;
    return step;
}

const Reading* pieceJoinedBy(const Pad& pad, const Reading& reading) {
    return pieceWithRoom(pad, reading.side, [&reading](const Reading& piece) { return hasRoomFor(piece, reading); });
}

Result<std::vector<Slot>> sequenceFromText(const QString& text) {
    static const QRegularExpression gap(R"([,;\s]+)");
    std::vector<Slot> sequence;
    for (const QString& entry : text.toLower().split(gap, Qt::SkipEmptyParts)) {
        Slot slot;
        bool isKnown = true;
        for (const QString& key : entry.split(u'+')) {
            slot.uv = fromKey<UvMode>(key).value_or(slot.uv);
            slot.backing = fromKey<Backing>(key).value_or(slot.backing);
            isKnown = isKnown && (fromKey<UvMode>(key) || fromKey<Backing>(key));
        }
        if (!isKnown || slot.backing == Backing::DoubledPad || std::ranges::count(sequence, slot) > 0) {
            return fail(Error::Code::Input,
                        FeedStepsText::tr("“%1” cannot stand in the order of a piece's readings.").arg(entry.left(40)),
                        FeedStepsText::tr("Name each reading once, as in: d65, c, cut-420, c+black-cavity."));
        }
        sequence.push_back(slot);
    }
    return sequence;
}

} // namespace chromapad::lab
