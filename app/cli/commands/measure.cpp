#include "app/cli/command.h"
#include "app/cli/commands/handoff.h"
#include "app/cli/support/calculation_options.h"
#include "app/cli/support/instrument_options.h"
#include "app/cli/support/options.h"
#include "app/cli/support/pad_output.h"
#include "app/cli/support/terminal_measuring.h"
#include "core/lab/grades/grades.h"
#include "core/lab/pads/lookup.h"

namespace chromapad::cli {
namespace {

std::vector<Side> sidesOf(const Arguments& arguments) {
    if (!arguments.has("side")) {
        return {};
    }
    const auto side = fromKey<Side>(arguments.choice("side", keysOf<Side>() << "both"));
    return side ? std::vector{*side} : std::vector{Side::Top, Side::Wire};
}

/// As its grade is tested, unless the options say otherwise.
PadDetails newPad(const Arguments& arguments, lab::Laboratory& laboratory) {
    const auto specification = specificationFor(laboratory, detailsOf(arguments));
    return detailsOf(arguments, specification ? lab::testedAs({}, *specification) : PadDetails());
}

void runMeasure(const Arguments& arguments) {
    const CalculationChoice choice = calculationChoiceOf(arguments);
    const auto pieces = arguments.integer("pieces", 1, 10'000);
    MeasuringJob job{.choice = instrumentChoiceOf(arguments),
                     .details = detailsOf(arguments),
                     .resume = arguments.integer("resume", 1, std::numeric_limits<int>::max()),
                     .sides = sidesOf(arguments),
                     .calibrate = arguments.has("calibrate"),
                     .checkDoubling = arguments.has("check-doubling")};
    if (!job.resume) {
        std::ignore = arguments.required("sample");
    }
    require(!job.resume || (job.details == PadDetails{} && !arguments.has("method")),
            Text::tr("A resumed pad keeps the details that it has."),
            Text::tr("Leave out --sample, --method and the other details."));
    lab::Laboratory laboratory = openToWrite(arguments);
    job.details =
        job.resume ? orThrow(lab::padResult(laboratory, *job.resume)).pad.details : newPad(arguments, laboratory);
    job.details.pieces = pieces.value_or(job.details.pieces);
    const Pad pad = measurePad(laboratory, job).pad;
    handOff(laboratory);
    printPad(viewed(pad, choice), formatOf(arguments));
}

} // namespace

Command measureCommand() {
    const Options own{
        {"pieces", Text::tr("Pieces on each side. Default: the grade's, or 10. Fewer make a routine check."), "N"},
        {"side", Text::tr("top (default), wire or both."), "SIDE"},
        {"calibrate", Text::tr("Calibrate first, on black and white or as it is on the instrument.")},
        {"check-doubling", Text::tr("After the first piece, check that doubling the pad changes nothing.")},
        {"resume", Text::tr("Go on with this incomplete pad."), "ID"},
    };
    return {.name = "measure",
            .summary = Text::tr("Measure a pad and store it."),
            .options = own + instrumentOptions() + detailOptions() + calculationOptions(),
            .run = runMeasure};
}

} // namespace chromapad::cli
