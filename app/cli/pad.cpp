#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/pad_output.h"

namespace chromapad::cli {

Command padCommand() {
    return {.name = "pad",
            .operands = "FILE",
            .summary = Text::tr("Evaluate a file's spectra as the pieces of one side, without storing them."),
            .options = filePadOptions(),
            .run = [](const Arguments& arguments) {
                printPad(viewed(filePadOf(arguments).pad, calculationChoiceOf(arguments)), formatOf(arguments));
            }};
}

} // namespace chromapad::cli
