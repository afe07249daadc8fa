#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/file_options.h"
#include "app/cli/handoff.h"
#include "app/cli/pad_output.h"

#include <set>

namespace chromapad::cli {
namespace {

/// Says which of them have no specification.
std::vector<Specification> gradesOf(const std::vector<Pad>& pads, lab::Laboratory& laboratory) {
    std::vector<Specification> grades;
    std::set<QString> asked;
    for (const Pad& pad : pads) {
        if (!asked.insert(pad.details.grade).second) {
            continue;
        }
        if (const auto grade = specificationFor(laboratory, pad.details)) {
            grades.push_back(*grade);
        }
    }
    return grades;
}

void run(const Arguments& arguments) {
    if (!arguments.has("group") && !arguments.has("every")) {
        std::ignore = arguments.required("sample");
    }
    const CalculationChoice choice = calculationChoiceOf(arguments);
    std::vector<Pad> pads = filePadsOf(arguments, choice);
    lab::Laboratory laboratory = openToWrite(arguments);
    lab::fillInFromGrades(pads, gradesOf(pads, laboratory), padStatementOf(arguments));
    // Whatever could fail after the commit is tried before it.
    for (const Pad& pad : pads) {
        std::ignore = viewed(pad, choice);
    }
    const auto earlier = orThrow(laboratory.padImportedFrom(*pads.front().source));
    std::vector<lab::PadResult> results;
    for (const Id padId : orThrow(laboratory.import(pads))) {
        results.push_back(viewed(orThrow(laboratory.pad(padId)).pad, choice));
    }
    if (earlier) {
        printMessage(Text::tr("The same file was imported before, as pad %1.").arg(*earlier));
    }
    printFilePads(results, arguments);
    handOff(laboratory);
}

} // namespace

Command importCommand() {
    return {.name = "import",
            .operands = "FILE",
            .summary = Text::tr("Store a file's spectra as one pad, or as several."),
            .options = filePadOptions(),
            .run = run};
}

} // namespace chromapad::cli
