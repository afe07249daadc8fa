#include "app/cli/bench.h"
#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "app/cli/pad_output.h"
#include "instrument/registry.h"

namespace chromapad::cli {
namespace {

/// A replay takes its driver and settings from the log.
instrument::Profile replayProfileOf(const Arguments& arguments) {
    for (const char* option : {"driver", "port", "specular", "aperture", "uv", "uv-position", "step"}) {
        if (arguments.has(option)) {
            badUsage(Text::tr("A replay keeps to the instrument and settings of its log."),
                     Text::tr("Leave out --%1.").arg(option));
        }
    }
    return {.port = instrument::replayPrefix + arguments.required("replay")};
}

/// The profile that the window saved, if it is for this instrument.
instrument::Profile baseProfileOf(const Arguments& arguments) {
    const instrument::DriverInfo driver = orThrow(instrument::driverNamed(arguments.required("driver")));
    instrument::Profile profile{.driver = driver.name,
                                .port = driver.needsPort() ? arguments.required("port") : arguments.text("port")};
    if (const auto saved = instrument::loadProfile(lab::Workstation::standard());
        saved && saved->driver == profile.driver && saved->port == profile.port) {
        profile = *saved;
    }
    return profile;
}

instrument::Profile profileOf(const Arguments& arguments) {
    instrument::Profile profile = arguments.has("replay") ? replayProfileOf(arguments) : baseProfileOf(arguments);
    if (const auto format = arguments.term<instrument::CharacterFormat>("bits")) {
        profile.characterFormat = format;
    }
    if (const auto flowControl = arguments.term<instrument::FlowControl>("flow")) {
        profile.flowControl = flowControl;
    }
    if (const auto step = arguments.integer("step", 1, 100)) {
        profile.wavelengthStep = step;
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
                       .logPath = arguments.has("log") ? arguments.required("log") : QString(),
                       .prompt = !arguments.has("no-prompt") && !arguments.has("replay")};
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
        {"driver", Text::tr("The instrument's driver. One of: %1.").arg(instrument::driverNames().join(", ")), "NAME"},
        {"port", Text::tr("Its serial port, or “simulated”. spotread needs none for a USB instrument."), "PATH"},
        {"pieces", Text::tr("Pieces on each side. Default: 10."), "N"},
        {"side", Text::tr("top (default), wire or both."), "SIDE"},
        {"calibrate", Text::tr("Calibrate first, on black and white or as the instrument has it.")},
        {"no-prompt", Text::tr("Never wait for Enter.")},
        {"resume", Text::tr("Go on with this incomplete pad."), "ID"},
        {"baud", Text::tr("The baud rate. Default: the driver's."), "N"},
        termOption<instrument::CharacterFormat>("bits",
                                                Text::tr("Data bits, parity and stop bits; the driver's by default.")),
        termOption<instrument::FlowControl>("flow", Text::tr("The flow control; the driver's by default.")),
        {"step", Text::tr("The wavelength step: 10 (default), or 5 for a Datacolor."), "NM"},
        {"log", Text::tr("Save the traffic with the instrument in this file."), "FILE"},
        {"replay", Text::tr("Take the instrument's part from a saved log. The readings count as simulated."), "FILE"},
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
