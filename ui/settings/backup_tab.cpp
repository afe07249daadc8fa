#include "ui/settings/backup_tab.h"

#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/restore.h"
#include "core/model/files.h"
#include "core/model/presentation.h"
#include "ui/control/background_jobs.h"
#include "ui/control/pad_session.h"
#include "ui/control/while_alive.h"
#include "ui/settings/restored_dialog.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QAction>
#include <QDir>
#include <QFileDialog>
#include <QFileInfo>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QShowEvent>
#include <QVBoxLayout>

namespace chromapad::ui {

BackupTab::BackupTab(LabClient& client, BackgroundJobs& backgroundJobs, const PadSession& session,
                     lab::Workstation workstation)
    : m_client(client), m_backgroundJobs(backgroundJobs), m_session(session), m_workstation(std::move(workstation)),
      m_folder(new QLineEdit), m_state(makeWrappingLabel()) {
    setObjectName("backupTab");
    m_folder->setReadOnly(true);
    m_state->setObjectName("backupState");
    QPushButton* choose = makeButton(tr("Choose…"), "chooseBackupFolder");
    connect(choose, &QPushButton::clicked, this, [this] { chooseFolder(); });
    QAction* backUp = addAction(tr("&Back up now…"), this, [this] {
        if (const QString path = QFileDialog::getSaveFileName(
                this, tr("Back up"), "chromapad-" + fileNameTime() + ".db", tr("Databases (*.db)"));
            !path.isEmpty()) {
            backUpTo(path);
        }
    });
    QAction* restore = addAction(tr("&Restore a backup…"), this, [this] {
        if (refusesForOpenPad()) {
            return;
        }
        if (const QString path =
                QFileDialog::getOpenFileName(this, tr("Restore"), m_workstation.backupFolder(), tr("Databases (*.db)"));
            !path.isEmpty()) {
            restoreFrom(path);
        }
    });

    QFormLayout* form = makeForm();
    addFormRow(form, tr("Folder"), {m_folder, choose});
    form->addRow(m_state);
    form->addRow(makeWrappingLabel(
        tr("While Chromapad runs, it makes one copy a day. It keeps the last 14, and the first of each of the last 12 "
           "months. Choose a folder on another disk, since a copy beside the database is lost with it."),
        "muted"));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(makeTabbableButton(backUp));
    buttons->addWidget(makeTabbableButton(restore));
    buttons->addStretch();
    QVBoxLayout* column = makePageColumn(this);
    column->addWidget(makeFormCard(tr("Daily copies"), form));
    column->addWidget(makeFormCard(tr("By hand"), buttons));
    column->addStretch();
    connect(&backgroundJobs, &BackgroundJobs::changed, this, [this] { display(); });
}

void BackupTab::chooseFolder() {
    const QString path =
        QFileDialog::getExistingDirectory(this, tr("Folder for daily copies"), m_workstation.backupFolder());
    if (!path.isEmpty()) {
        const auto saved = m_workstation.setValues({{lab::Workstation::backupFolderKey, path}});
        saved ? m_backgroundJobs.backUpDaily() : showError(this, saved.error());
    }
}

void BackupTab::backUpTo(const QString& path) {
    const auto waiting = showWaiting(window(), tr("Backing up…"));
    m_client.runLongQuery([path](lab::Laboratory& laboratory) { return lab::backUp(laboratory, path); }, this,
                          [this, path, waiting](const Result<void>& made) {
                              waiting();
                              made ? tell(window(), tr("Backed up"), QDir::toNativeSeparators(path))
                                   : showError(window(), made.error());
                          });
}

bool BackupTab::refusesForOpenPad() {
    const bool isOpen = m_session.state() != PadSession::State::NoPad;
    if (isOpen) {
        showError(window(),
                  {.cause = tr("A pad is being measured."), .remedy = tr("Finish it or set it aside, then restore.")});
    }
    return isOpen;
}

void BackupTab::restoreFrom(const QString& path) {
    using Facts = Result<std::optional<lab::BackupFacts>>;
    m_client.runFileJob([path, location = m_client.location()]() -> Facts { return lab::factsOf(path, location); },
                        this, [this, path](const Facts& facts) { confirmRestore(path, facts.value_or(std::nullopt)); });
}

void BackupTab::confirmRestore(const QString& path, const std::optional<lab::BackupFacts>& facts) {
    if (refusesForOpenPad()) {
        return;
    }
    QStringList paragraphs;
    if (facts && facts->isOfAnotherRecord) {
        paragraphs.append(tr("This is a backup of another database than the one that is open."));
    }
    if (facts) {
        paragraphs.append(
            tr("Laboratory: %1. Last entry: %2.")
                .arg(facts->laboratory.isEmpty() ? tr("no name") : facts->laboratory, localText(facts->lastEntryAt)));
    }
    paragraphs.append(tr("%1 will be verified, and then replace the database. Whatever was stored since it "
                         "was made will be only in the present file, which is kept beside it.")
                          .arg(QDir::toNativeSeparators(path)));
    confirm(window(), tr("Restore this backup?"), paragraphs.join("\n\n"), tr("Restore"), [this, path] {
        const auto waiting = showWaiting(window(), tr("Restoring…"));
        lab::Restoration restoration{path, m_client.location(), m_client.operatorAtWork()};
        restoration.evidence.folders = {m_workstation.reportFolder()};
        const auto restored = std::make_shared<lab::Restored>();
        m_client.whileClosed(
            [restoration, restored] {
                return lab::restore(restoration).map([&restored](const lab::Restored& done) { *restored = done; });
            },
            whileAlive(this, [this, waiting, restored](const Result<void>& outcome) {
                waiting();
                outcome ? showRestored(window(), m_client, *restored) : showError(window(), outcome.error());
            }));
    });
}

void BackupTab::display() {
    if (!isVisible()) {
        return;
    }
    const QString folder = m_workstation.backupFolder();
    m_folder->setText(QDir::toNativeSeparators(folder));
    const auto list = [folder, location = m_client.location()] {
        return records::Location::parse(location).map(
            [&folder](const records::Location& parsed) { return lab::dailyCopies(parsed, folder); });
    };
    m_client.runFileJob(list, this, [this](const Result<QStringList>& listed) {
        const QStringList copies = listed.value_or(QStringList());
        const QString state =
            copies.isEmpty()
                ? tr("There is no copy yet.")
                : tr("Copies: %1. The newest is %2.").arg(copies.size()).arg(QFileInfo(copies.last()).fileName());
        m_state->setText(QString(state + u' ' + m_backgroundJobs.backupProblem()).trimmed());
        setRole(m_state, m_backgroundJobs.backupProblem().isEmpty() ? "" : "warning");
    });
}

void BackupTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    display();
}

} // namespace chromapad::ui
