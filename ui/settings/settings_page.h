#pragma once

#include "core/lab/workstation.h"

#include <QCoreApplication>
#include <QWidget>

namespace chromapad::ui {

class PadSession;
class LabClient;
class BackgroundJobs;

/// The tabs of ui/settings, whose actions it gathers for the menu.
class SettingsPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(SettingsPage)

public:
    SettingsPage(LabClient& client, BackgroundJobs& backgroundJobs, const PadSession& session,
                 const lab::Workstation& workstation);
};

} // namespace chromapad::ui
