#include "core/lab/handoff.h"
#include "core/lab/pads/changes.h"
#include "tests/support/mill.h"
#include "tests/support/window_driver.h"
#include "tests/support/write_stages.h"
#include "ui/issuing/report_dialog.h"
#include "ui/plots/plot_view.h"
#include "ui/settings/backup_tab.h"

#include <QApplication>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QFileDialog>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QMessageBox>
#include <QPrinter>
#include <QPushButton>
#include <QTabWidget>
#include <QTimer>

using namespace chromapad;
using namespace chromapad::test;

namespace {

/// While it lives, it gives this path to each file chooser, and closes each of Qt's message boxes.
class Chooser {
public:
    explicit Chooser(const QString& path) {
        QObject::connect(&m_timer, &QTimer::timeout, [this, path] {
            QWidget* modal = QApplication::activeModalWidget();
            if (auto* chooser = qobject_cast<QFileDialog*>(modal)) {
                chooser->setOption(QFileDialog::DontConfirmOverwrite);
                chooser->findChild<QLineEdit*>("fileNameEdit")->setText(path);
                QMetaObject::invokeMethod(chooser, "accept");
            } else if (auto* box = qobject_cast<QMessageBox*>(modal)) {
                m_message = box->text();
                box->accept();
            }
        });
        m_timer.start(10);
    }

    [[nodiscard]] const QString& message() const { return m_message; }

private:
    QTimer m_timer;
    QString m_message;
};

template <typename Condition>
void await(const char* what, Condition condition) {
    if (!QTest::qWaitFor(condition, 30'000)) {
        qFatal("Waited in vain for %s", what);
    }
}

} // namespace

/// Every kind of file that the window writes, on a disk that fails.
class TestFailingSaves : public QObject {
    Q_OBJECT

    [[nodiscard]] QString out(const QString& name = {}) const { return m_app->folder.path("out/" + name); }

    /// `act` returns the complaint.
    void check(const std::function<void()>& prepare, const std::function<QString()>& act, const QString& folder = {}) {
        checkEveryStage({folder.isEmpty() ? out() : folder, prepare, [&act](const QByteArray& fault) {
                             setDiskFault(fault);
                             const auto mend = qScopeGuard([] { setDiskFault(""); });
                             return act();
                         }});
    }

    [[nodiscard]] std::function<void()> earlierFile(const QString& name) const {
        return [this, name] { std::ignore = m_app->folder.write("out/" + name, "The earlier file"); };
    }

    [[nodiscard]] std::function<void()> emptyFolder() const {
        return [this] {
            QDir(out()).removeRecursively();
            QDir().mkdir(out());
        };
    }

    void close(const char* dialog) const {
        m_app->find<QDialog>(dialog)->reject();
        await(dialog, [this, dialog] { return m_app->find<QDialog>(dialog) == nullptr; });
    }

    /// Closes the message, if there is one.
    [[nodiscard]] QString takeError() const {
        QString error = m_app->text("errorText");
        if (!error.isEmpty()) {
            close("errorDialog");
        }
        return error;
    }

    void choose(const QString& entry) const {
        if (!m_app->choose(entry)) {
            qFatal("The menus do not offer %s", qPrintable(entry));
        }
    }

    Id storePad() const {
        lab::Laboratory laboratory = m_app->folder.laboratory();
        setPlace(laboratory);
        return must(lab::finishPad(laboratory, storeKnownPad(laboratory, {.sample = "R-1", .lot = "L1"}))).pad.id;
    }

    [[nodiscard]] bool startOnReview() {
        storePad();
        const bool started = m_app->start();
        m_app->press(Qt::Key_2, Qt::ControlModifier);
        return started && QTest::qWaitFor([this] { return m_app->text("title") == "R-1"; });
    }

    [[nodiscard]] ui::ReportDialog* openReport() const {
        choose("Report…");
        if (m_app->dialog("previewDialog")) {
            m_app->press(Qt::Key_F9);
        }
        return qobject_cast<ui::ReportDialog*>(m_app->dialog("reportDialog"));
    }

    void showSettingsTab(const QString& title) const {
        m_app->press(Qt::Key_6, Qt::ControlModifier);
        auto* tabs = m_app->find<QTabWidget>("settingsTabs");
        while (tabs->tabText(tabs->currentIndex()) != title) {
            tabs->setCurrentIndex(tabs->currentIndex() + 1);
        }
    }

    std::optional<WindowDriver> m_app;

private slots:
    void init() {
        m_app.emplace();
        emptyFolder()();
    }
    void cleanup() { m_app.reset(); }

    void anExport_data() {
        QTest::addColumn<QString>("name");
        for (const char* extension : {"csv", "xlsx", "json", "cgats", "cxf", "qtx"}) {
            QTest::newRow(extension) << QString("pad.") + extension;
        }
    }

    void anExport() {
        QFETCH(QString, name);
        QVERIFY(startOnReview());
        const Chooser chooser(out(name));
        check(earlierFile(name), [this] {
            m_app->find<QWidget>("reviewPage")->findChild<QLabel*>("note")->clear();
            choose("Export…");
            await("the export", [this] { return !(m_app->text("errorText") + m_app->text("note")).isEmpty(); });
            return m_app->text("note").startsWith("Exported") ? QString() : takeError();
        });
    }

    void aReportSavedByHand() {
        QVERIFY(startOnReview());
        ui::ReportDialog* report = openReport();
        QVERIFY(report);
        const Chooser chooser(out("copy.pdf"));
        check(earlierFile("copy.pdf"), [&] {
            report->actions().first()->trigger();
            return takeError();
        });
    }

    void aReportPrintedToAFile() {
        QVERIFY(startOnReview());
        ui::ReportDialog* report = openReport();
        QVERIFY(report);
        check(earlierFile("printed.pdf"), [&] {
            QPrinter printer;
            printer.setOutputFileName(out("printed.pdf"));
            printer.setFromTo(2, 2);
            const auto printed = report->printOn(printer);
            return printed ? QString() : printed.error().message();
        });
    }

    void theCopyOfAReport() {
        must(m_app->workstation.setValues({{lab::Workstation::reportFolderKey, out()}}));
        QVERIFY(startOnReview());
        int corrections = 0;
        check(emptyFolder(), [&] {
            // Only a new revision is filed unasked.
            must(lab::changeDetails(*m_app->folder.connect(), 1,
                                    {.sample = "R-1", .lot = QString::number(++corrections % 2)}, "slip"));
            std::ignore = openReport();
            await("the copy", [this] { return !m_app->text("note").contains("Filing"); });
            const QString note = m_app->text("note");
            close("reportDialog");
            return note.contains("Saved as") ? QString() : note;
        });
    }

    void theCopyOfACertificate() {
        must(m_app->workstation.setValues({{lab::Workstation::reportFolderKey, out()}}));
        QVERIFY(startOnReview());
        check(emptyFolder(), [this] {
            choose("Certificates…");
            m_app->dialog("lotDialog")->accept();
            await("the batch", [this] { return !m_app->text("batchNote").isEmpty(); });
            const bool claimsCopies = m_app->text("batchNote").contains("with copies in");
            const QString line = m_app->find<QListWidget>("issued")->item(0)->text();
            close("batchDialog");
            return claimsCopies ? QString() : line;
        });
    }

    void aPlot_data() {
        QTest::addColumn<QString>("name");
        for (const char* extension : {"png", "svg", "pdf"}) {
            QTest::newRow(extension) << QString("plot.") + extension;
        }
    }

    void aPlot() {
        QFETCH(QString, name);
        QVERIFY(startOnReview());
        const auto views = m_app->window().findChildren<QChartView*>();
        auto* plot = dynamic_cast<ui::PlotView*>(*std::ranges::find_if(views, &QWidget::isVisible));
        check(earlierFile(name), [&] {
            const Chooser chooser(out(name));
            QTimer::singleShot(0, plot, [plot] {
                auto* menu = plot->findChild<QMenu*>();
                menu->close();
                menu->actions().last()->trigger();
            });
            QContextMenuEvent click(QContextMenuEvent::Mouse, {9, 9}, {9, 9});
            QApplication::sendEvent(plot->viewport(), &click);
            return chooser.message();
        });
    }

    void theTrafficLog() {
        m_app->saveProfile();
        QVERIFY(m_app->start());
        QVERIFY(m_app->startPad("R-1"));
        QVERIFY(m_app->measure());
        const Chooser chooser(out("line.log"));
        check(earlierFile("line.log"), [this] {
            choose("Save the traffic log…");
            return takeError();
        });
    }

    void aHeldReadingStaysUntilItsFileIsWhole() {
        m_app->saveProfile();
        QVERIFY(m_app->start());
        QVERIFY(m_app->startPad("R-1"));
        RawDatabase(m_app->folder.database()).refuseReadings();
        const auto holdOne = [this] {
            earlierFile("held.csv")();
            await("the window", [this] { return m_app->backInWindow(); });
            m_app->press(Qt::Key_Space);
            await("the reading", [this] { return m_app->text("instruction") == "This reading is not stored yet."; });
            m_app->press(Qt::Key_Escape);
            await("the question", [this] { return m_app->dialog("heldDialog") != nullptr; });
        };
        const Chooser chooser(out("held.csv"));
        check(holdOne, [this] {
            m_app->find<QDialog>("heldDialog")->accept();
            const bool isHeld = m_app->text("instruction") == "This reading is not stored yet.";
            return isHeld ? m_app->text("objection") : QString();
        });
    }

    void aBackup() {
        storePad();
        QVERIFY(m_app->start());
        const Chooser chooser(out("copy.db"));
        check(
            [this] {
                storePad();
                emptyFolder()();
            },
            [this] {
                choose("Back up now…");
                await("the backup",
                      [this] { return !(m_app->text("errorText") + m_app->text("messageText")).isEmpty(); });
                if (!m_app->text("messageText").isEmpty()) {
                    close("messageDialog");
                }
                return takeError();
            });
    }

    void theDailyBackup() {
        storePad();
        QVERIFY(m_app->start());
        showSettingsTab("Backup");
        const Chooser chooser(out());
        check(emptyFolder(), [this] {
            const bool failedBefore = m_app->text("outstanding").contains("The daily copy failed.");
            m_app->find<QLabel>("backupState")->clear();
            m_app->find<QPushButton>("chooseBackupFolder")->click();
            await("the backup", [&] {
                const QString state = m_app->text("backupState");
                const bool failed = m_app->text("outstanding").contains("The daily copy failed.");
                return failed ? !failedBefore && state.contains(out()) : state.startsWith("Copies: 1.");
            });
            return m_app->text("outstanding").isEmpty() ? QString() : m_app->text("backupState");
        });
    }

    void aRestore() {
        storePad();
        const Folder elsewhere;
        QCOMPARE(Cli(elsewhere).run({"backup", "--db", m_app->folder.database(), "--output", "copy.db"}).status, 0);
        storePad();
        QVERIFY(m_app->start());
        const auto restore = [&] {
            dynamic_cast<ui::BackupTab*>(m_app->find<QWidget>("backupTab"))->restoreFrom(elsewhere.path("copy.db"));
            m_app->dialog("confirmDialog")->accept();
            await("the restore", [this] { return !(m_app->text("errorText") + m_app->text("messageText")).isEmpty(); });
            return takeError();
        };
        const QByteArray lastByte = QByteArray::number(QFileInfo(elsewhere.path("copy.db")).size() - 1);
        for (const QByteArray& stage :
             QByteArrayList{"room 0", "room 99999", "room " + lastByte, "sync 0", "rename 0", "folder 0"}) {
            setDiskFault(stage + ' ' + QDir(m_app->folder.path()).canonicalPath().toUtf8());
            const QString told = restore();
            setDiskFault("");
            CHECK_CONTAINS(told, m_app->folder.database());
            QCOMPARE(m_app->stored("SELECT COUNT(*) FROM pad"), QStringList{"2"});
        }
        QCOMPARE(restore(), "");
        QCOMPARE(m_app->stored("SELECT COUNT(*) FROM pad"), QStringList{"1"});
    }

    void aHandoffFile() {
        lab::Laboratory laboratory = m_app->folder.laboratory();
        must(lab::setUpHandoff(laboratory, {out()}));
        // The window's own first try ends in sight, so that it cannot be taken for one of the test's.
        storePad();
        QVERIFY(QDir().rmdir(out()));
        QVERIFY(m_app->start());
        QTRY_VERIFY(m_app->text("outstanding").startsWith("Files waiting for the mill: 1."));
        emptyFolder()();
        auto* state = m_app->find<QLabel>("handoffState");
        check([this] { storePad(); },
              [&] {
                  state->clear();
                  choose("Send waiting files");
                  await("the courier", [state] { return !state->text().isEmpty(); });
                  return m_app->text("outstanding").startsWith("Files waiting for the mill: 1.") ? state->text()
                                                                                                 : QString();
              });
    }

    void aHandoffThatTheDatabaseHoldsUpIsNamed() {
        lab::Laboratory laboratory = m_app->folder.laboratory();
        must(lab::setUpHandoff(laboratory, {out()}));
        storePad();
        QCOMPARE(RawDatabase(m_app->folder.database())
                     .execute("CREATE TRIGGER no BEFORE UPDATE ON handoff BEGIN SELECT RAISE(ABORT, 'not today'); END"),
                 "");
        QVERIFY(m_app->start());
        QTRY_COMPARE(m_app->text("outstanding"), "The hand-off is delayed. See Settings.");
        showSettingsTab("Hand-off");
        CHECK_CONTAINS(m_app->text("handoffState"), "not today");
    }

    void theSettings() {
        m_app->saveProfile();
        QVERIFY(m_app->start());
        showSettingsTab("General");
        int changes = 0;
        const auto change = [&] {
            auto* method = m_app->find<QWidget>("generalTab")->findChild<QComboBox*>("method");
            method->setCurrentIndex(changes % 2);
            emit method->activated(method->currentIndex());
            if (method->currentData() != keyOf(m_app->workstation.method())) {
                qFatal("The form shows a method that is not saved");
            }
            return m_app->text("outcome") == "Saved." ? QString() : m_app->text("outcome");
        };
        check([&changes] { ++changes; }, change, m_app->folder.path());
        QCOMPARE(instrument::loadProfile(m_app->workstation)->port, m_app->port());
    }

    void anAddressThatWasRefusedCanBeSavedLater() {
        QVERIFY(m_app->start());
        showSettingsTab("General");
        QTRY_COMPARE(m_app->stored("SELECT name FROM sqlite_master WHERE name = 'setting'").size(), 1);
        RawDatabase database(m_app->folder.database());
        QCOMPARE(database.execute("CREATE TRIGGER no BEFORE INSERT ON setting BEGIN SELECT RAISE(ABORT, 'no'); END"),
                 "");
        m_app->find<QLineEdit>("address")->setFocus();
        m_app->type("Road");
        m_app->press(Qt::Key_Return);
        QTRY_VERIFY(m_app->text("outcome").contains("not saved until you press Enter"));
        QCOMPARE(database.execute("DROP TRIGGER no"), "");
        m_app->press(Qt::Key_Return);
        QTRY_COMPARE(m_app->stored("SELECT value FROM setting"), QStringList{"Road"});
    }
};

QTEST_MAIN(TestFailingSaves)
#include "test_failing_saves.moc"
