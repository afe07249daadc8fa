#include "ui/main_window.h"

#include "ui/dialogs/calibration_dialog.h"
#include "ui/dialogs/prompts.h"
#include "ui/pages/instruments_page.h"
#include "ui/pages/measure_page.h"
#include "ui/pages/review_page.h"
#include "ui/pages/settings_page.h"
#include "ui/widgets/side_bar.h"

#include <QActionGroup>
#include <QBoxLayout>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QStackedWidget>

namespace chromapad::ui {

namespace {

QStringList localFilesIn(const QMimeData& dragged) {
    QStringList paths;
    for (const QUrl& url : dragged.urls()) {
        if (url.isLocalFile()) {
            paths.append(url.toLocalFile());
        }
    }
    return paths;
}

} // namespace

MainWindow::MainWindow(const lab::Workstation& workstation, Mode mode)
    : m_issuer(this, m_records, workstation), m_sideBar(new SideBar(m_records, m_station, mode == Mode::Demonstration)),
      m_pages(new QStackedWidget), m_pageActions(new QActionGroup(this)),
      m_measurePage(new MeasurePage(m_session, m_station, workstation)),
      m_reviewPage(new ReviewPage(m_records, m_issuer, workstation)) {
    setAcceptDrops(true);
    setWindowTitle(mode == Mode::Demonstration ? tr("Chromapad – demonstration") : QString("Chromapad"));
    setWindowIcon(QIcon(":/icons/chromapad.svg"));
    resize(1366, 740);
    setCentralWidget(new QWidget);
    auto* row = new QHBoxLayout(centralWidget());
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(m_sideBar);
    row->addWidget(m_pages, 1);

    const QList<QAction*> procedures = makeProcedureActions(this, m_station);

    QAction* showMeasure = addPage(m_measurePage, tr("&Measure"), "measure");
    QAction* showReview = addPage(m_reviewPage, tr("&Review"), "review");
    addPage(new InstrumentsPage(m_records, m_station, workstation, procedures), tr("&Instruments"), "instruments");
    addPage(new SettingsPage(m_records, m_session, workstation), tr("&Settings"), "settings");
    showMeasure->trigger();

    QMenu* fileMenu = menuBar()->addMenu(tr("&File"));
    fileMenu->addActions(m_reviewPage->fileActions());
    fileMenu->addAction(tr("&Quit"), QKeySequence(Qt::CTRL | Qt::Key_Q), this, &QWidget::close);
    menuBar()->addMenu(tr("&Go"))->addActions(m_pageActions->actions());
    QMenu* measureMenu = menuBar()->addMenu(tr("&Measure"));
    measureMenu->addActions(m_measurePage->actions());
    measureMenu->addSeparator();
    measureMenu->addActions(procedures);
    menuBar()->addMenu(tr("&Review"))->addActions(m_reviewPage->actions());
    menuBar()->addMenu(tr("&Help"))->addAction(tr("&About Chromapad"), this, &MainWindow::showAbout);

    connect(&m_session, &PadSession::finished, this, [this](Id padId) { m_issuer.issue(padId); });
    connect(m_reviewPage, &ReviewPage::wantsToBeSeen, showReview, &QAction::trigger);
    connect(m_reviewPage, &ReviewPage::resumeRequested, this, [this, showMeasure](Id padId) {
        m_session.resume(padId);
        showMeasure->trigger();
    });

    workstation.createDataFolder();
    m_records.open(workstation.databasePath(), workstation.operatorName(), [this](const Result<void>& opened) {
        if (!opened) {
            m_session.showProblem(opened.error());
        }
    });
    if (const auto profile = instrument::loadProfile(workstation)) {
        m_station.connectTo(*profile);
    }
}

MainWindow::~MainWindow() {
    // The pages and dialogs refer to the members, which would otherwise go first.
    qDeleteAll(findChildren<QDialog*>(Qt::FindDirectChildrenOnly));
    delete takeCentralWidget();
}

QAction* MainWindow::addPage(QWidget* page, const QString& title, const QString& icon) {
    const int index = m_pages->addWidget(page);
    QAction* action = m_pageActions->addAction(QIcon(":/icons/" + icon + ".svg"), title);
    action->setIconVisibleInMenu(false);
    action->setCheckable(true);
    action->setShortcut(QKeySequence(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + index)));
    connect(action, &QAction::triggered, this, [this, page] {
        m_pages->setCurrentWidget(page);
        page->setFocus();
    });
    m_sideBar->addPage(action);
    return action;
}

void MainWindow::showAbout() {
    QMessageBox::about(this, tr("About Chromapad"),
                       tr("Chromapad %1\nColour of paper and board by ISO 5631.\n\nBuilt with Qt %2. Qt Charts is "
                          "licensed under the GPL, version 3, or "
                          "commercially. The colorimetric tables are those of the CIE, ISO and ASTM.")
                           .arg(QCoreApplication::applicationVersion(), qVersion()));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    event->setAccepted(!localFilesIn(*event->mimeData()).isEmpty());
}

void MainWindow::dropEvent(QDropEvent* event) {
    // A move would have the file manager delete the file.
    event->setDropAction(Qt::CopyAction);
    event->accept();
    m_reviewPage->importFiles(localFilesIn(*event->mimeData()));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    // A field that is being edited saves itself on losing the focus.
    if (QWidget* focused = focusWidget()) {
        focused->clearFocus();
    }
    if (m_session.state() == PadSession::State::Holding) {
        event->ignore();
        m_measurePage->resolveHeldReading([this] { close(); });
    } else if (m_session.state() == PadSession::State::Storing) {
        // The outcome decides whether there is a reading to rescue.
        event->ignore();
        connect(&m_session, &PadSession::changed, this, &QWidget::close,
                static_cast<Qt::ConnectionType>(Qt::QueuedConnection | Qt::SingleShotConnection));
    }
}

} // namespace chromapad::ui
