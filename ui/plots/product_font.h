#pragma once

#include <QFont>

namespace chromapad::ui {

/// The font of the window, the plots and the documents. The program carries it, so that they look alike on every
/// computer. Other scripts come from the system's fonts.
[[nodiscard]] QFont productFont(int pixels, QFont::Weight weight = QFont::Normal);

/// Throws Failure if text would be drawn as boxes, since an issued document is kept permanently.
void requireUsableFont();

} // namespace chromapad::ui
