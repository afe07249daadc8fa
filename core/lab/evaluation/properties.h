#pragma once

#include "core/lab/evaluation/pad_result.h"

namespace chromapad::lab {

/// Gives each side its properties and its distance from the target, and the pad its judgement.
void addProperties(PadResult& result);

/// A distance from the target, by ΔE*ab, CMC(2:1) or CIEDE2000.
[[nodiscard]] double distanceFrom(const colorimetry::Lab& target, const colorimetry::Lab& sample, Property property);

} // namespace chromapad::lab
