#pragma once

#include "core/lab/evaluation/pad_result.h"

namespace chromapad::lab {

/// From the sides' properties. The pad must have a specification.
[[nodiscard]] Judgement judgementOf(const PadResult& result);

/// "0.31 darker, 0.52 yellower", of the parts that are at least 0.05.
[[nodiscard]] QString differenceInWords(const colorimetry::LabDifference& difference);

/// What is judged against what, and by which rule (ISO/IEC 17025, 7.8.6).
[[nodiscard]] QString decisionRuleNote(const Specification& specification);

} // namespace chromapad::lab
