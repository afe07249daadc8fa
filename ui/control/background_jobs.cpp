#include "ui/control/background_jobs.h"

#include "core/lab/admin/backup_and_verify.h"

#include <QTimer>

#include <algorithm>

namespace chromapad::ui {

using namespace std::chrono_literals;

BackgroundJobs::BackgroundJobs(LabClient& client, lab::Workstation workstation)
    : m_client(client), m_workstation(std::move(workstation)) {
    const auto handOffOwn = [this] { handOff(lab::Whose::Own); };
    connect(&client, &LabClient::opened, this, handOffOwn);
    // Once the pad has come to rest, and not for each piece.
    auto* soon = new QTimer(this);
    soon->setSingleShot(true);
    connect(soon, &QTimer::timeout, this, handOffOwn);
    connect(&client, &LabClient::padChanged, soon, [soon] { soon->start(300ms); });
    auto* retries = new QTimer(this);
    connect(retries, &QTimer::timeout, this, handOffOwn);
    retries->start(30s);

    connect(&client, &LabClient::clockChecked, this, [this] {
        if (!m_backupProblem.isEmpty()) {
            backUpDaily();
        }
    });

    // Not at once: starting up and the first pad come first.
    auto* copies = new QTimer(this);
    connect(copies, &QTimer::timeout, this, [this, copies] {
        copies->setInterval(1h);
        backUpDaily();
    });
    copies->start(1min);
}

void BackgroundJobs::handOff(lab::Whose whose) {
    if (std::exchange(m_delivering, true)) {
        m_again = std::max(whose, m_again.value_or(whose));
        return;
    }
    struct Round {
        lab::HandoffState state;
        QString problem;
    };
    const auto job = [whose, open = m_client.opener()](std::monostate& /*none*/) {
        return catchFailure([&] {
            lab::Laboratory laboratory = orThrow(open());
            const auto delivered = lab::deliverHandoffs(laboratory, whose);
            return delivered ? Round{*delivered}
                             : Round{orThrow(lab::handoffState(laboratory)), delivered.error().message()};
        });
    };
    m_courier.run(job, this, [this](const Result<Round>& round) {
        m_delivering = false;
        if (round) {
            m_handoff = round->state;
            m_handoffProblem = round->problem;
        } else if (!m_handoff.settings.folder.isEmpty()) {
            m_handoffProblem = round.error().message();
        }
        emit changed();
        if (const auto again = std::exchange(m_again, std::nullopt)) {
            handOff(*again);
        }
    });
}

void BackgroundJobs::backUpDaily() {
    m_client.runLongQuery([folder = m_workstation.backupFolder()](
                              lab::Laboratory& laboratory) { return lab::backUpDaily(laboratory, folder); },
                          this,
                          [this](const Result<QString>& made) {
                              m_backupProblem = made ? QString() : made.error().message();
                              emit changed();
                          });
}

} // namespace chromapad::ui
