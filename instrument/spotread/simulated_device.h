#pragma once

#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {
class SimulatedPad;
}

namespace chromapad::instrument::spotread {

/// Stands in for the program and its instrument, and measures whatever piece `pad` has on top. No process is started.
[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedDevice(std::shared_ptr<SimulatedPad> pad);

} // namespace chromapad::instrument::spotread
