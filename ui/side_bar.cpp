#include "ui/side_bar.h"

#include "ui/control/background_jobs.h"
#include "ui/control/station.h"
#include "ui/widgets/builders.h"

#include <QAction>
#include <QBoxLayout>
#include <QPushButton>

namespace chromapad::ui {

SideBar::SideBar(const LabClient& client, const Station& station, const BackgroundJobs& backgroundJobs,
                 QAction* changeTester, bool demonstration)
    : m_pages(new QVBoxLayout) {
    setObjectName("sideBar");
    setFixedWidth(172);

    QLabel* logo = makeLabel();
    logo->setPixmap(QIcon(":/icons/chromapad.svg").pixmap(26));
    auto* brand = new QHBoxLayout;
    brand->setContentsMargins(9, 4, 0, 12);
    brand->addWidget(logo);
    brand->addWidget(makeLabel("Chromapad", "heading"), 1);

    QLabel* connection = makeWrappingLabel();
    QLabel* calibration = makeWrappingLabel();
    calibration->setObjectName("calibrationStatus");
    auto* status = new QVBoxLayout;
    status->setContentsMargins(10, 0, 0, 6);
    status->setSpacing(3);
    if (demonstration) {
        status->addWidget(makeWrappingLabel(tr("Demonstration: your own database is not touched."), "warning"));
        status->addSpacing(12);
    }
    QLabel* outstanding = makeWrappingLabel({}, "warning");
    outstanding->setObjectName("outstanding");
    outstanding->setContentsMargins(0, 0, 0, 10);
    outstanding->hide();
    connect(&backgroundJobs, &BackgroundJobs::changed, outstanding, [&backgroundJobs, outstanding] {
        const int waiting = backgroundJobs.handoff().waiting;
        QStringList sentences;
        if (!backgroundJobs.handoffProblem().isEmpty()) {
            sentences.append(tr("The hand-off is delayed."));
        } else if (waiting > 0) {
            sentences.append(tr("Files waiting for the mill: %1.").arg(waiting));
        }
        if (!backgroundJobs.backupProblem().isEmpty()) {
            sentences.append(tr("The daily copy failed."));
        }
        outstanding->setText(sentences.join(u' ') + u' ' + tr("See Settings."));
        outstanding->setVisible(!sentences.isEmpty());
    });
    status->addWidget(outstanding);
    QPushButton* tester = makeButton(QString(), "tester");
    tester->setFocusPolicy(Qt::NoFocus);
    tester->setToolTip(tr("Change tester (Ctrl+T)"));
    connect(tester, &QPushButton::clicked, changeTester, &QAction::trigger);
    const auto name = [&client, tester] {
        const lab::Operator& who = client.operatorAtWork();
        const QString known = who.name.isEmpty() ? tr("Not named") : who.name.simplified();
        const QString text = client.catalogue().signInRequired && !who.account ? tr("Not signed in") : known;
        tester->setText(tester->fontMetrics().elidedText(text, Qt::ElideRight, 140).replace("&", "&&"));
    };
    connect(&client, &LabClient::operatorChanged, tester, name);
    connect(&client, &LabClient::catalogueChanged, tester, name);
    status->addWidget(makeLabel(tr("Tester"), "muted"));
    status->addWidget(tester);
    status->addSpacing(8);
    status->addWidget(makeLabel(tr("Instrument"), "muted"));
    status->addWidget(connection);
    status->addWidget(calibration);
    const auto follow = [&station, connection, calibration] {
        connection->setText(station.connectionText());
        calibration->setText(station.calibrationText());
        setRole(calibration, station.isCalibrated() ? "muted" : "warning");
    };
    connect(&station, &Station::changed, this, follow);
    follow();

    m_pages->setSpacing(2);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(8, 10, 8, 8);
    column->addLayout(brand);
    column->addLayout(m_pages);
    column->addStretch();
    column->addLayout(status);
}

void SideBar::addPage(QAction* action) {
    auto* button = new QPushButton(action->icon(), "  " + action->iconText());
    button->setIconSize({20, 20});
    button->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
    button->setFocusPolicy(Qt::NoFocus);
    button->setCheckable(true);
    button->setAutoExclusive(true);
    connect(button, &QPushButton::clicked, action, &QAction::trigger);
    connect(action, &QAction::toggled, button, &QPushButton::setChecked);
    m_pages->addWidget(button);
}

} // namespace chromapad::ui
