#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "instrument/registry.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/transport/pseudo_terminal.h"

#include <csignal>

namespace chromapad::cli {
namespace {

volatile std::sig_atomic_t stopRequested = 0;

void runSimulate(const Arguments& arguments) {
    constexpr int largest = std::numeric_limits<int>::max();
    const instrument::DriverInfo driver = orThrow(instrument::driverNamed(arguments.required("driver")));
    if (driver.isFeed()) {
        refuse(Text::tr("“%1” has no instrument of its own to simulate.").arg(driver.name),
               Text::tr("Choose a serial driver."));
    }
    if (!driver.needsPort()) {
        refuse(Text::tr("The driver “%1” talks to a program, not to a serial port.").arg(driver.name),
               Text::tr("Use “measure --driver %1 --port simulated”.").arg(driver.name));
    }
    const auto paper = arguments.term<instrument::Paper>("paper").value_or(instrument::Paper::Office);
    const auto pad =
        std::make_shared<instrument::SimulatedPad>(paper, arguments.integer("seed", 0, largest).value_or(1),
                                                   arguments.integer("turn-after", 1, largest).value_or(0));
    const auto terminal = orThrow(instrument::PseudoTerminal::serve(driver.makeSimulatedDevice(pad)));
    for (const int signal : {SIGINT, SIGTERM}) {
        std::signal(signal, [](int /*signal*/) { stopRequested = 1; });
    }
    // The bare path in every format, so that a script can read one line and go on.
    printResult(terminal->path());
    printMessage(Text::tr("Simulating %1. Stop with Ctrl+C.").arg(labelOf(paper)));
    while (stopRequested == 0) {
        std::this_thread::sleep_for(std::chrono::milliseconds(50));
    }
}

} // namespace

Command simulateCommand() {
    return {.name = "simulate",
            .summary = Text::tr("Serve a simulated instrument on a pseudo-terminal and print its path."),
            .options = {{"driver", Text::tr("The instrument to imitate: any serial driver of “measure”."), "NAME"},
                        termOption<instrument::Paper>("paper", Text::tr("The paper at its port.")),
                        {"seed", Text::tr("The same seed gives the same readings. Default: 1."), "N"},
                        {"turn-after", Text::tr("Turn the pad over after every N readings. Default: never."), "N"}},
            .run = runSimulate};
}

} // namespace chromapad::cli
