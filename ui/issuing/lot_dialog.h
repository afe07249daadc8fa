#pragma once

#include "core/lab/workstation.h"

class QWidget;

namespace chromapad::ui {

class Records;

/// Asks which lots, with `lot` ticked, and issues their certificates.
void askForCertificates(QWidget* parent, Records& records, const lab::Workstation& workstation, const QString& lot);

} // namespace chromapad::ui
