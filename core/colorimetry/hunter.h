#pragma once

#include "viewing.h"

namespace chromapad::colorimetry {

struct HunterLab {
    double L = 0;
    double a = 0;
    double b = 0;
};

/// Hunter L, a, b against the white of E308, not HunterLab's own. Ka and Kb are HunterLab's for C/2°, D65/2°,
/// D65/10° and D50/2°, and otherwise follow from the white. Absent unless Y is positive.
[[nodiscard]] std::optional<HunterLab> toHunterLab(const Xyz& sample, const ReferenceWhite& reference);

} // namespace chromapad::colorimetry
