#pragma once

#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {
class SimulatedPad;
}

namespace chromapad::instrument::spectrolino {

/// Speaks enough of the protocol for ArgyllCMS too, and measures whatever piece `pad` has on top.
[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedDevice(std::shared_ptr<SimulatedPad> pad);

/// The simulated tungsten lamp's, relative to D65.
inline constexpr double simulatedUvContent = 0.35;

} // namespace chromapad::instrument::spectrolino
