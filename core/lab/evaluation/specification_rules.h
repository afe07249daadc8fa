#pragma once

#include "core/model/error.h"
#include "core/model/specification.h"

namespace chromapad::lab {

/// Fails with the first thing that is missing, impossible or contradictory.
[[nodiscard]] Result<void> checkSpecification(const Specification& specification);

/// "b*", or "b*, wire side".
[[nodiscard]] QString nameOf(const Limit& limit);

} // namespace chromapad::lab
