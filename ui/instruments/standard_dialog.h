#pragma once

#include "core/model/standard.h"

class QWidget;

namespace chromapad::ui {

/// Asks for a new entry of this kind, and answers only with one that the register will take.
void askForStandard(QWidget* parent, Standard::Kind kind, const std::function<void(const Standard&)>& answered);

} // namespace chromapad::ui
