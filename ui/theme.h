#pragma once

#include "core/lab/workstation.h"
#include "core/model/terms.h"

namespace chromapad::ui {

enum class Appearance { System, Light, Dark };

[[nodiscard]] std::span<const Term<Appearance>> termsOf(Appearance /*tag*/);

inline constexpr const char* appearanceKey = "window/appearance";
[[nodiscard]] Appearance appearanceOf(const lab::Workstation& workstation);

/// Sets the whole application's font, palette and style sheet.
void applyTheme(Appearance appearance);

} // namespace chromapad::ui
