#pragma once

#include "core/lab/workstation.h"

#include <functional>

class QWidget;

namespace chromapad::ui {

class LabClient;

/// Asks who is at work: for a name, and with sign-in for its password too. `demandPassword` asks for that even before
/// sign-in is on. `then` runs once somebody is.
void askWhoIsAtWork(
    QWidget* parent, LabClient& client, const lab::Workstation& workstation, bool demandPassword = false,
    const std::function<void()>& then = [] {});

} // namespace chromapad::ui
