#include "app/cli/bench.h"
#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/instrument_options.h"
#include "app/cli/pad_output.h"

namespace chromapad::cli {
namespace {

std::vector<Side> sidesOf(const Arguments& arguments) {
    if (!arguments.has("side")) {
        return {};
    }
    const auto side = fromKey<Side>(arguments.choice("side", keysOf<Side>() << "both"));
    return side ? std::vector{*side} : std::vector{Side::Top, Side::Wire};
}

void run(const Arguments& arguments) {
    const CalculationChoice choice = calculationChoiceOf(arguments);
    const BenchJob job{.link = linkChoiceOf(arguments),
                       .details = detailsOf(arguments),
                       .resume = arguments.integer("resume", 1, std::numeric_limits<int>::max()),
                       .sides = sidesOf(arguments),
                       .pieces = arguments.integer("pieces", 1, 10'000).value_or(paper::minimumPieces),
                       .calibrate = arguments.has("calibrate")};
    if (!job.resume) {
        std::ignore = arguments.required("sample");
    } else if (job.details != PadDetails{} || arguments.has("method")) {
        badUsage(Text::tr("A resumed pad keeps the details that it has."),
                 Text::tr("Leave out --sample, --method and the other details."));
    }
    lab::Laboratory laboratory = openLaboratory(arguments);
    printPad(viewed(measurePad(laboratory, job).pad, choice), formatOf(arguments));
}

} // namespace

Command measureCommand() {
    const Options own{
        {"pieces", Text::tr("Pieces on each side. Default: 10."), "N"},
        {"side", Text::tr("top (default), wire or both."), "SIDE"},
        {"calibrate", Text::tr("Calibrate first, on black and white or as the instrument has it.")},

        {"resume", Text::tr("Go on with this incomplete pad."), "ID"},
    };
    return {.name = "measure",
            .summary = Text::tr("Measure a pad and store it."),
            .options = own + instrumentOptions() + detailOptions() + calculationOptions(),
            .run = run};
}

} // namespace chromapad::cli
