#include "app/cli/command.h"
#include "app/cli/options.h"
#include "app/cli/pad_output.h"

namespace chromapad::cli {
namespace {

void run(const Arguments& arguments) {
    std::ignore = viewingOf(arguments);
    const Id id = padIdOf(arguments);
    printPad(orThrow(openLaboratory(arguments).pad(id)), formatOf(arguments));
}

} // namespace

Command showCommand() {
    return {.name = "show",
            .operands = "ID",
            .summary = Text::tr("Print one stored pad."),
            .options = calculationOptions(),
            .run = run};
}

} // namespace chromapad::cli
