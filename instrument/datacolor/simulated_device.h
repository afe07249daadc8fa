#pragma once

#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {
class SimulatedPad;
}

namespace chromapad::instrument::datacolor {

/// Speaks the protocol's bytes, and measures whatever piece `pad` has on top.
[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedDevice(std::shared_ptr<SimulatedPad> pad);

/// Where the simulated adjustable filter gives the UV content of D65. No real instrument shares this figure.
inline constexpr int simulatedD65Position = 64;

} // namespace chromapad::instrument::datacolor
