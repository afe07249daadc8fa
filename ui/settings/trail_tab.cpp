#include "ui/settings/trail_tab.h"

#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/trail_text.h"
#include "core/records/schema.h"
#include "ui/control/lab_client.h"
#include "ui/pads/trail_view.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QAction>
#include <QHBoxLayout>
#include <QPushButton>
#include <QVBoxLayout>

namespace chromapad::ui {

TrailTab::TrailTab(LabClient& client) : m_client(client), m_trail(new TrailView(client)) {
    QAction* check = addAction(tr("&Verify the record…"), this, [this] { verify(); });
    check->setObjectName("verify");
    QComboBox* subject = makeChoice("trailSubject", tr("Kind of record"));
    subject->setMinimumWidth(220);
    subject->setMaxVisibleItems(16);
    subject->addItem(tr("Everything"), QString());
    for (const QString& table : records::changingTables() + records::appendOnlyTables()) {
        subject->addItem(lab::subjectLabel(table), table);
    }
    connect(subject, &QComboBox::currentIndexChanged, this,
            [this, subject] { m_trail->follow({.subject = subject->currentData().toString()}); });
    auto* heading = new QHBoxLayout;
    heading->addWidget(subject);
    heading->addStretch();
    heading->addWidget(makeTabbableButton(check));
    auto* card = new QVBoxLayout;
    card->addLayout(heading);
    card->addWidget(m_trail, 1);
    makePageColumn(this)->addWidget(makeCard(card));
}

void TrailTab::verify() {
    m_progress = {};
    const auto waiting = showWaiting(window(), tr("Verifying…"), m_progress);
    m_client.runLongQuery(
        [progress = m_progress](lab::Laboratory& laboratory) { return lab::verify(laboratory, {}, progress); }, this,
        [this, waiting](const Result<records::Audit>& audit) {
            waiting();
            if (audit) {
                tell(window(), audit->findings.empty() ? tr("✓ Verified") : tr("✗ Not verified"),
                     lab::describe(*audit).join(u'\n'));
            } else if (audit.error().code != Error::Code::Cancelled) {
                showError(window(), audit.error());
            }
        });
}

} // namespace chromapad::ui
