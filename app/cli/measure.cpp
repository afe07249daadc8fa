#include "app/cli/bench.h"
#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/pad_output.h"

namespace chromapad::cli {
namespace {

/// The profile that the window saved, if it is for this instrument, with the options laid over it.
instrument::Profile profileOf(const Arguments& arguments) {
    instrument::Profile profile{.driver = arguments.required("driver"), .port = arguments.required("port")};
    if (const auto saved = instrument::loadProfile(lab::Workstation::standard());
        saved && saved->driver == profile.driver && saved->port == profile.port) {
        profile = *saved;
    }
    if (const auto baudRate = arguments.integer("baud", 50, 4'000'000)) {
        profile.baudRate = baudRate;
    }
    profile.geometry = arguments.term<Geometry>("geometry").value_or(profile.geometry);
    profile.bandpass = arguments.term<BandpassState>("bandpass").value_or(profile.bandpass);
    Optics& optics = profile.optics;
    optics.specular = arguments.term<Specular>("specular").value_or(optics.specular);
    optics.aperture = arguments.term<Aperture>("aperture").value_or(optics.aperture);
    if (arguments.has("uv") || arguments.has("uv-position")) {
        optics.uv = arguments.term<UvMode>("uv").value_or(UvMode::Partial);
        optics.uvPosition = arguments.integer("uv-position", 0, 9999);
    }
    return profile;
}

std::vector<Side> sidesOf(const Arguments& arguments) {
    if (!arguments.has("side")) {
        return {};
    }
    const auto side = fromKey<Side>(arguments.choice("side", keysOf<Side>() << "both"));
    return side ? std::vector{*side} : std::vector{Side::Top, Side::Wire};
}

void run(const Arguments& arguments) {
    const CalculationChoice choice = calculationChoiceOf(arguments);
    const BenchJob job{.profile = profileOf(arguments),
                       .details = detailsOf(arguments),
                       .resume = arguments.integer("resume", 1, std::numeric_limits<int>::max()),
                       .sides = sidesOf(arguments),
                       .pieces = arguments.integer("pieces", 1, 10'000).value_or(paper::minimumPieces),
                       .calibrate = arguments.has("calibrate"),
                       .prompt = !arguments.has("no-prompt")};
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
        {"driver", Text::tr("The instrument's driver: datacolor."), "NAME"},
        {"port", Text::tr("Its serial port, or “simulated”."), "PATH"},
        {"pieces", Text::tr("Pieces on each side. Default: 10."), "N"},
        {"side", Text::tr("top (default), wire or both."), "SIDE"},
        {"calibrate", Text::tr("Calibrate on black and white first.")},
        {"no-prompt", Text::tr("Never wait for Enter.")},
        {"resume", Text::tr("Go on with this incomplete pad."), "ID"},
        {"baud", Text::tr("The baud rate. Default: the driver's."), "N"},
        termOption<Specular>("specular",
                             Text::tr("The specular port; excluded by default, and left alone if unknown.")),
        termOption<Aperture>("aperture", Text::tr("The aperture; left alone by default.")),
        {"uv-position", Text::tr("The position of the adjustable UV filter, for --uv d65, c or partial."), "N"},
    };
    return {.name = "measure",
            .summary = Text::tr("Measure a pad and store it."),
            .options = own + conditionOptions() + detailOptions() + calculationOptions(),
            .run = run};
}

} // namespace chromapad::cli
