#include "app/cli/command.h"
#include "app/cli/support/calculation_options.h"
#include "app/cli/support/pad_output.h"
#include "core/lab/pads/lookup.h"

namespace chromapad::cli {
namespace {

void runShow(const Arguments& arguments) {
    const CalculationChoice choice = calculationChoiceOf(arguments);
    const Id id = padIdOf(arguments);
    lab::Laboratory laboratory = openLaboratory(arguments);
    Pad pad = orThrow(lab::padResult(laboratory, id)).pad;
    pad.details.method = arguments.term<Method>("method").value_or(pad.details.method);
    printPad(viewed(std::move(pad), choice), formatOf(arguments));
}

} // namespace

Command showCommand() {
    return {.name = "show",
            .operands = "ID",
            .summary = Text::tr("Print one stored pad."),
            .options = calculationOptions(),
            .run = runShow};
}

} // namespace chromapad::cli
