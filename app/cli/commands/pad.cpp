#include "app/cli/command.h"
#include "app/cli/support/calculation_options.h"
#include "app/cli/support/file_options.h"
#include "app/cli/support/layout_options.h"
#include "app/cli/support/pad_output.h"

namespace chromapad::cli {
namespace {

void runPad(const Arguments& arguments) {
    const CalculationChoice choice = calculationChoiceOf(arguments);
    std::vector<lab::PadResult> results;
    PadsOfFile file = filePadsOf(arguments, choice, PadsFor::Showing);
    results.reserve(file.made.pads.size());
    for (Pad& pad : file.made.pads) {
        results.push_back(viewed(std::move(pad), choice));
    }
    keepIfAsked(arguments, file.layout);
    printFilePads(results, file, formatOf(arguments));
}

} // namespace

Command padCommand() {
    return {.name = "pad",
            .operands = "FILE",
            .summary = Text::tr("Evaluate a file's spectra as the pieces of one side, without storing them."),
            .options = filePadOptions(),
            .run = runPad};
}

} // namespace chromapad::cli
