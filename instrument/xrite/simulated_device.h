#pragma once

#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {
class SimulatedPad;
}

/// Each speaks the protocol's bytes, and measures whatever piece `pad` has on top.
namespace chromapad::instrument::xrite {

[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedSphere(std::shared_ptr<SimulatedPad> pad);
[[nodiscard]] std::shared_ptr<SimulatedDevice> makeSimulatedDirectional(std::shared_ptr<SimulatedPad> pad);

} // namespace chromapad::instrument::xrite
