#pragma once

#include "core/lab/workstation.h"

class QWidget;

namespace chromapad::ui {

class LabClient;

/// Asks which lots, with `lot` ticked, and issues their certificates.
void askForCertificates(QWidget* parent, LabClient& client, const lab::Workstation& workstation, const QString& lot);

} // namespace chromapad::ui
