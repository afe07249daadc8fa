#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

/// A piece's readings under other UV and on other backings, as one text beside its own. As rows of their own, other
/// programs would count them as pieces.
namespace chromapad::exchange {

/// A JSON list. Empty if there are none.
[[nodiscard]] QString companionsText(const Reading& piece);
/// What the text leaves out is as for `piece`.
[[nodiscard]] Result<std::vector<Reading>> companionsIn(const QString& text, const Reading& piece);

} // namespace chromapad::exchange
