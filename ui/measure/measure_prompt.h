#pragma once

#include "ui/control/pad_session.h"
#include "ui/measure/prompt_card.h"

/// What the Measure page tells the tester.
namespace chromapad::ui {

[[nodiscard]] PromptCard::View promptFor(const PadSession& session, const Station& station);

/// The most pressing thing that is wrong, with its remedy. Empty if nothing is.
[[nodiscard]] QString noticeFor(const PadSession& session, const Station& station);

} // namespace chromapad::ui
