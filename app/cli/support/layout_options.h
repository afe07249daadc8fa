#pragma once

#include "app/cli/support/options.h"
#include "core/exchange/layout/layout.h"

/// Teaching a layout, using one and keeping it. All throw Failure.
namespace chromapad::cli {

[[nodiscard]] Options layoutOptions();

/// What --column, --word and --date-order say.
[[nodiscard]] exchange::Layout taughtBy(const Arguments& arguments);
/// The same over the layout that --layout names. With `recognises`, and without --layout, the laboratory's are offered.
[[nodiscard]] exchange::Teaching teachingOf(const Arguments& arguments, bool recognises);

/// Under the name that --save-layout gives. Does nothing without that option.
void keepIfAsked(const Arguments& arguments, lab::Laboratory& laboratory, exchange::Layout layout);
/// The same for a command that needs no database otherwise.
void keepIfAsked(const Arguments& arguments, const exchange::Layout& layout);

} // namespace chromapad::cli
