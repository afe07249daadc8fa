#pragma once

#include "core/model/calculation.h"
#include "core/model/pad.h"

/// What sets the three parts of ISO 5631 apart.
namespace chromapad::lab {

[[nodiscard]] Calculation calculationOf(Method method);
[[nodiscard]] std::optional<Method> methodFor(const colorimetry::Viewing& viewing);
/// The UV content that paper with a whitening agent needs. For part 3 it is that of C, not of D50.
[[nodiscard]] UvMode uvModeOf(Method method);

/// "ISO 5631-2:2022"
[[nodiscard]] QString standardOf(Method method);
/// What the method measures.
[[nodiscard]] QString subjectOf(Method method);

/// " (clause 8.1)" for part 2. Empty for the other parts, whose numbering has not been checked.
[[nodiscard]] QString citation(Method method, const char* clauseOfPart2);

} // namespace chromapad::lab
