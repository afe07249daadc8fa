#pragma once

#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {
class SimulatedPad;
}

/// Each speaks its protocol's bytes, and measures whatever piece `pad` has on top.
namespace chromapad::instrument::minolta {

[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedCm700d(std::shared_ptr<SimulatedPad> pad);
[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedCm2600d(std::shared_ptr<SimulatedPad> pad);
[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedCm3700d(std::shared_ptr<SimulatedPad> pad);

} // namespace chromapad::instrument::minolta
