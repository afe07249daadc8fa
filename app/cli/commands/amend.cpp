#include "app/cli/command.h"
#include "app/cli/commands/handoff.h"
#include "app/cli/support/options.h"
#include "app/cli/support/pad_output.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/lookup.h"

#include <algorithm>

namespace chromapad::cli {
namespace {

void runEdit(const Arguments& arguments) {
    require(arguments.hasAny(detailOptions()) || arguments.has("method"), Text::tr("Nothing is to be changed."),
            Text::tr("Give the new details, such as --lot."));
    lab::Laboratory laboratory = openToWrite(arguments);
    const Pad pad = orThrow(lab::padResult(laboratory, padIdOf(arguments))).pad;
    const lab::PadResult result = orThrow(lab::changeDetails(laboratory, pad.id, detailsOf(arguments, pad.details),
                                                             arguments.text("reason"), pad.details));
    handOff(laboratory);
    printPad(result, formatOf(arguments));
}

void runExclude(const Arguments& arguments) {
    std::ignore = arguments.required("piece");
    const int piece = *arguments.integer("piece", 1, std::numeric_limits<int>::max());
    const Side side = arguments.term<Side>("side").value_or(Side::Top);
    lab::Laboratory laboratory = openToWrite(arguments);
    const Pad pad = orThrow(lab::padResult(laboratory, padIdOf(arguments))).pad;
    const std::vector<const Reading*> counted = pad.counted(side);
    const auto reading = std::ranges::find(counted, piece, &Reading::piece);
    const lab::PadResult result = orThrow(lab::excludeReading(
        laboratory, pad.id, reading == counted.end() ? 0 : (*reading)->id, arguments.required("reason")));
    handOff(laboratory);
    printPad(result, formatOf(arguments));
}

} // namespace

Command editCommand() {
    return {.name = "edit",
            .operands = "ID",
            .summary = Text::tr("Correct a pad's details. The old ones stay in the audit trail."),
            .options = detailOptions() +
                       Options{termOption<Method>("method", Text::tr("The part of ISO 5631.")), reasonOption()},
            .run = runEdit};
}

Command excludeCommand() {
    return {.name = "exclude",
            .operands = "ID",
            .summary = Text::tr("Stop a piece from counting. Its reading stays in the record."),
            .options = {{"piece", Text::tr("Its number."), "N"},
                        termOption<Side>("side", Text::tr("The side; top by default.")),
                        reasonOption()},
            .run = runExclude};
}

} // namespace chromapad::cli
