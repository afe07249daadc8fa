#pragma once

#include "core/lab/handoff.h"
#include "core/lab/workstation.h"
#include "ui/control/lab_client.h"

namespace chromapad::ui {

/// What the window does unasked: it writes the files for the mill's systems, and makes the daily copy.
class BackgroundJobs final : public QObject {
    Q_OBJECT
public:
    BackgroundJobs(LabClient& client, lab::Workstation workstation);

    void handOff(lab::Whose whose);
    void backUpDaily();

    [[nodiscard]] const lab::HandoffState& handoff() const { return m_handoff; }
    /// Why the queue could not be worked through, so that handoff() may be out of date. Empty otherwise.
    [[nodiscard]] const QString& handoffProblem() const { return m_handoffProblem; }
    /// Why today's copy is missing. Empty while nothing has failed.
    [[nodiscard]] const QString& backupProblem() const { return m_backupProblem; }

signals:
    void changed();

private:
    LabClient& m_client;
    lab::Workstation m_workstation;
    lab::HandoffState m_handoff;
    QString m_handoffProblem;
    QString m_backupProblem;
    bool m_delivering = false;
    /// Asked for while a delivery was under way.
    std::optional<lab::Whose> m_again;
    /// Its own, since a share that has gone can take minutes to say so.
    Worker<std::monostate> m_courier;
};

} // namespace chromapad::ui
