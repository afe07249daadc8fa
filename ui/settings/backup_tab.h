#pragma once

#include "core/lab/admin/restore.h"
#include "core/lab/workstation.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QShowEvent;

namespace chromapad::ui {

class PadSession;
class LabClient;
class BackgroundJobs;

/// The daily copies, a copy on demand, and restoring one.
class BackupTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BackupTab)
public:
    BackupTab(LabClient& client, BackgroundJobs& backgroundJobs, const PadSession& session,
              lab::Workstation workstation);

    void backUpTo(const QString& path);
    /// Asks before it does.
    void restoreFrom(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void chooseFolder();
    /// Says so if it does.
    [[nodiscard]] bool refusesForOpenPad();
    void confirmRestore(const QString& path, const std::optional<lab::BackupFacts>& facts);
    void display();

    LabClient& m_client;
    BackgroundJobs& m_backgroundJobs;
    const PadSession& m_session;
    lab::Workstation m_workstation;
    QLineEdit* m_folder;
    QLabel* m_state;
};

} // namespace chromapad::ui
