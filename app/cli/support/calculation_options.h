#pragma once

#include "app/cli/support/options.h"
#include "core/lab/evaluation/pad_result.h"
#include "core/model/calculation.h"

namespace chromapad::cli {

[[nodiscard]] Options calculationOptions();
/// What the options say besides --method.
[[nodiscard]] CalculationChoice calculationChoiceOf(const Arguments& arguments);
/// That choice over --method, for commands without a pad.
[[nodiscard]] Calculation calculationOf(const Arguments& arguments, const CalculationChoice& choice);

/// The pad as the choice would have it seen.
[[nodiscard]] lab::PadResult viewed(Pad pad, const CalculationChoice& choice);

} // namespace chromapad::cli
