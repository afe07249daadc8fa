#pragma once

#include "app/cli/support/options.h"
#include "app/cli/support/terminal_instrument.h"

namespace chromapad::cli {

/// Which instrument to use, and how it is set up.
[[nodiscard]] Options instrumentOptions();
/// Keeps the layout, if --save-layout asks for that.
[[nodiscard]] InstrumentChoice instrumentChoiceOf(const Arguments& arguments);

} // namespace chromapad::cli
