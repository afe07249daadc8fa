#pragma once

#include "core/lab/workstation.h"

#include <functional>

class QWidget;

namespace chromapad::ui {

class LabClient;

enum class FirstStep { Instrument, Demonstration };

/// Asks for what every report needs, and then where to begin.
void showFirstStart(QWidget* parent, LabClient& client, const lab::Workstation& workstation,
                    const std::function<void(FirstStep)>& chosen);

} // namespace chromapad::ui
