#pragma once

#include "../colorimetry/viewing.h"
#include "rated.h"

namespace chromapad::paper {

/// The yellowness index of ASTM E313. Limits: a dominant wavelength from 570 to 580 nm.
/// Absent unless Y is positive, and the viewing is C or D65 with a CIE observer: others have no coefficients.
[[nodiscard]] std::optional<Rated> yellowness(const colorimetry::Xyz& sample, const colorimetry::ReferenceWhite& white);

} // namespace chromapad::paper
