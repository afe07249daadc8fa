#include "core/lab/guidance.h"

namespace chromapad::lab {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Guidance)
};

QString describe(const Conditions& conditions) {
    return QStringList{conditions.instrument.description(), conditions.geometryDescription(),
                       conditions.uvDescription(), labelOf(conditions.bandpass)}
        .join("; ");
}

} // namespace

Step nextStep(const Pad& pad, Side side, int piecesWanted) {
    const int counted = static_cast<int>(pad.counted(side).size());
    if (counted >= piecesWanted) {
        return {.position = Text::tr("%1: %2 pieces measured").arg(labelOf(side)).arg(counted),
                .instruction = std::ssize(pad.counted(opposite(side))) >= piecesWanted
                                   ? Text::tr("Both sides are done.")
                                   : Text::tr("This side is done."),
                .sideIsDone = true};
    }
    // An excluded piece keeps its number, so the count runs on past ten.
    const int piece = pad.nextPiece(side);
    Step step{.position =
                  Text::tr("%1: piece %2 of %3").arg(labelOf(side)).arg(piece).arg(piece - 1 + piecesWanted - counted)};
    if (piece > 1 && pad.readings.back().side == side) {
        step.instruction = Text::tr("Move the top piece to the bottom of the pad.");
    } else if (piece > 1) {
        step.instruction = (side == Side::Top ? Text::tr("Turn the pad over to the top side of piece %1.")
                                              : Text::tr("Turn the pad over to the wire side of piece %1."))
                               .arg(piece);
    } else if (pad.readings.empty()) {
        step.instruction = side == Side::Top ? Text::tr("Remove the cover sheets. Present the pad's top side.")
                                             : Text::tr("Remove the cover sheets. Present the pad's wire side.");
    } else {
        step.instruction = side == Side::Top ? Text::tr("Turn the pad over and present its top side.")
                                             : Text::tr("Turn the pad over and present its wire side.");
    }
    return step;
}

Step retakeStep(const Reading& reading) {
    return {.position = Text::tr("%1: retake of piece %2").arg(labelOf(reading.side)).arg(reading.piece),
            .instruction = (reading.side == Side::Top ? Text::tr("Present the top side of piece %1 again.")
                                                      : Text::tr("Present the wire side of piece %1 again."))
                               .arg(reading.piece)};
}

Result<void> checkSameConditions(const Pad& pad, const Conditions& conditions) {
    for (const Reading* reading : pad.counted()) {
        if (reading->measurement.conditions != conditions) {
            return fail(Error::Code::Input,
                        Text::tr("This pad was begun with other conditions (%1).")
                            .arg(describe(reading->measurement.conditions)),
                        Text::tr("Set the instrument up as it was then, or start a new pad."));
        }
    }
    return {};
}

} // namespace chromapad::lab
