#include "core/lab/evaluation/next_step.h"

#include "core/lab/evaluation/property_methods.h"

namespace chromapad::lab {
namespace {

struct NextStepText {
    Q_DECLARE_TR_FUNCTIONS(Guidance)
};

QString describe(const Conditions& conditions) {
    return QStringList{conditions.instrument.description(), conditions.geometryDescription(),
                       conditions.uvDescription(), labelOf(conditions.bandpass)}
        .join("; ");
}

/// Null if none counts.
const Reading* lastMeasured(const Pad& pad, Side side) {
    const std::vector<const Reading*> counted = pad.counted(side);
    return counted.empty() ? nullptr : std::ranges::max(counted, std::less<>());
}

/// The piece just read on its pad, if the programme needs it alone and that could give a figure.
std::optional<Step> blackCavityStep(const Pad& pad, Side side) {
    const Reading* piece = lastMeasured(pad, side);
    const auto hasPair = [](const Reading* reading) { return reading->takenOn(Backing::BlackCavity) != nullptr; };
    const bool hasEnough = std::ranges::count_if(pad.counted(side), hasPair) >=
                           piecesWantedOn(Backing::BlackCavity, pad.details.programme);
    if (hasEnough || piece == nullptr || hasPair(piece)) {
        return std::nullopt;
    }
    std::vector<UvMode> modes = uvModesFor(pad.details, Backing::BlackCavity);
    std::erase_if(modes, [piece](UvMode mode) { return piece->takenOn(Backing::Pad, mode) == nullptr; });
    if (modes.empty() && pad.details.fwa != Answer::No) {
        return std::nullopt;
    }
    return Step{.position = NextStepText::tr("%1: piece %2 alone").arg(labelOf(side)).arg(piece->piece),
                .instruction = NextStepText::tr("Present the same spot with only the black cavity behind it."),
                .addition = Addition{piece->id, Backing::BlackCavity},
                .uvModes = modes};
}

} // namespace

bool hasMean(const Pad& pad, Side side) {
    return std::ranges::any_of(pad.counted(side),
                               [](const Reading* reading) { return reading->measurement.meanOf.has_value(); });
}

bool hasItsPieces(const Pad& pad, Side side) {
    return std::ssize(pad.counted(side)) >= pad.details.pieces || hasMean(pad, side);
}

Step nextStep(const Pad& pad, Side side) {
    const std::optional<Step> alone = blackCavityStep(pad, side);
    return alone ? *alone : nextPieceStep(pad, side);
}

Step nextPieceStep(const Pad& pad, Side side) {
    const int piecesWanted = pad.details.pieces;
    const std::vector<UvMode> modes = uvModesFor(pad.details, Backing::Pad);
    const int counted = static_cast<int>(pad.counted(side).size());
    if (hasItsPieces(pad, side)) {
        return {.position = hasMean(pad, side)
                                ? NextStepText::tr("%1: mean stored").arg(labelOf(side))
                                : NextStepText::tr("%1: %2 pieces measured").arg(labelOf(side)).arg(counted),
                .instruction = hasItsPieces(pad, opposite(side)) ? NextStepText::tr("Both sides are done.")
                                                                 : NextStepText::tr("This side is done."),
                .sideIsDone = true,
                .uvModes = modes};
    }
    // An excluded piece keeps its number, so the count runs on past ten.
    const int piece = pad.nextPiece(side);
    Step step{.position = NextStepText::tr("%1: piece %2 of %3")
                              .arg(labelOf(side))
                              .arg(piece)
                              .arg(piece - 1 + piecesWanted - counted),
              .uvModes = modes};
    if (piece > 1 && pad.readings.back().side == side) {
        const std::vector<Reading>& since = pad.readings.back().companions;
        const std::array instructions{
            NextStepText::tr("Move the top piece to the bottom of the pad."),
            NextStepText::tr("Put that piece at the bottom of the pad, and present the pad."),
            NextStepText::tr("Take the added sheets away, and move the top piece to the bottom.")};
        step.instruction =
            instructions.at(static_cast<std::size_t>(since.empty() ? Backing::Pad : since.back().backing));
    } else if (piece > 1) {
        step.instruction = (side == Side::Top ? NextStepText::tr("Turn the pad over to the top side of piece %1.")
                                              : NextStepText::tr("Turn the pad over to the wire side of piece %1."))
                               .arg(piece);
    } else if (pad.readings.empty()) {
        step.instruction = side == Side::Top
                               ? NextStepText::tr("Remove the cover sheets. Present the pad's top side.")
                               : NextStepText::tr("Remove the cover sheets. Present the pad's wire side.");
    } else {
        step.instruction = side == Side::Top ? NextStepText::tr("Turn the pad over and present its top side.")
                                             : NextStepText::tr("Turn the pad over and present its wire side.");
    }
    return step;
}

Step retakeStep(const Pad& pad, const Reading& reading) {
    return {.position = NextStepText::tr("%1: retake of piece %2").arg(labelOf(reading.side)).arg(reading.piece),
            .instruction = (reading.side == Side::Top ? NextStepText::tr("Present the top side of piece %1 again.")
                                                      : NextStepText::tr("Present the wire side of piece %1 again."))
                               .arg(reading.piece),
            .uvModes = uvModesFor(pad.details, Backing::Pad)};
}

std::optional<Step> doublingStep(const Pad& pad, Side side) {
    const Reading* piece = lastMeasured(pad, side);
    if (piece == nullptr) {
        return std::nullopt;
    }
    return Step{.position = NextStepText::tr("%1: is the pad thick enough?").arg(labelOf(side)),
                .instruction =
                    NextStepText::tr("Keep piece %1 on top, and put the same number of sheets behind the pad.")
                        .arg(piece->piece),
                .addition = Addition{piece->id, Backing::DoubledPad}};
}

Result<void> checkSameConditions(const Pad& pad, const Conditions& conditions, bool uvMayDiffer) {
    for (const Reading* reading : pad.counted()) {
        Conditions own = reading->measurement.conditions;
        if (uvMayDiffer) {
            own.optics.uv = conditions.optics.uv;
            own.optics.uvPosition = conditions.optics.uvPosition;
        }
        if (own != conditions) {
            return fail(Error::Code::Input,
                        NextStepText::tr("This pad was begun with other conditions (%1).")
                            .arg(describe(reading->measurement.conditions)),
                        NextStepText::tr("Set the instrument up as it was then, or start a new pad."));
        }
    }
    return {};
}

} // namespace chromapad::lab
