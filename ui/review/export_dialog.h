#pragma once

#include "core/model/pad.h"

#include <QWidget>

namespace chromapad::ui {

class LabClient;

/// Asks where to, with `name` as the suggestion. Empty if the user cancels.
[[nodiscard]] QString askForExportPath(QWidget* parent, const QString& name);

/// Shows any failure itself. On success `done` gets a sentence for the user.
void exportPads(QWidget* parent, LabClient& client, const std::vector<Id>& padIds, const QString& path,
                const std::function<void(const QString&)>& done);

} // namespace chromapad::ui
