#pragma once

#include "../viewing.h"

namespace chromapad::colorimetry::internal {

/// From 360 to 830 nm.
[[nodiscard]] std::shared_ptr<const Curve<double>> powerOf(Illuminant illuminant);

} // namespace chromapad::colorimetry::internal
