#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/pad_output.h"

namespace chromapad::cli {
namespace {

void run(const Arguments& arguments) {
    std::ignore = arguments.required("sample");
    const CalculationChoice choice = calculationChoiceOf(arguments);
    lab::PadResult file = viewed(filePadOf(arguments).pad, choice);
    lab::Laboratory laboratory = openLaboratory(arguments);
    const auto earlier = orThrow(laboratory.padImportedFrom(*file.pad.source));
    const lab::PadResult stored = orThrow(laboratory.import(std::move(file.pad)));
    if (earlier) {
        printMessage(Text::tr("The same file was imported before, as pad %1.").arg(*earlier));
    }
    printPad(viewed(stored.pad, choice), formatOf(arguments));
}

} // namespace

Command importCommand() {
    return {.name = "import",
            .operands = "FILE",
            .summary = Text::tr("Store a file's spectra as one pad."),
            .options = filePadOptions(),
            .run = run};
}

} // namespace chromapad::cli
