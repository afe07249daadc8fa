#pragma once

#include "core/lab/admin/restore.h"

class QWidget;

namespace chromapad::ui {

class LabClient;

/// Tells what a restore has done. If numbers may be given again, it asks for the last ones.
void showRestored(QWidget* parent, LabClient& client, const lab::Restored& restored);

} // namespace chromapad::ui
