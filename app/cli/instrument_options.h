#pragma once

#include "app/cli/link.h"
#include "app/cli/options.h"

namespace chromapad::cli {

/// Which instrument to use, and how it is set up.
[[nodiscard]] Options instrumentOptions();
[[nodiscard]] LinkChoice linkChoiceOf(const Arguments& arguments);

} // namespace chromapad::cli
