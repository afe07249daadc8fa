#pragma once

#include "core/lab/admin/restore.h"
#include "core/lab/workstation.h"

#include <QWidget>

class QLabel;
class QLineEdit;
class QShowEvent;

namespace chromapad::ui {

class PadSession;
class Records;
class Upkeep;

/// The daily copies, a copy on demand, and restoring one.
class BackupTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(BackupTab)
public:
    BackupTab(Records& records, Upkeep& upkeep, const PadSession& session, lab::Workstation workstation);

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

    Records& m_records;
    Upkeep& m_upkeep;
    const PadSession& m_session;
    lab::Workstation m_workstation;
    QLineEdit* m_folder;
    QLabel* m_state;
};

} // namespace chromapad::ui
