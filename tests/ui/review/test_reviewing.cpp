#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "core/lab/reports/letterhead.h"
#include "tests/support/window_driver.h"
#include "ui/issuing/report_dialog.h"
#include "ui/review/review_page.h"
#include "ui/review/viewing_bar.h"
#include "ui/settings/general_tab.h"

#include <QLineEdit>
#include <QListWidget>
#include <QPrinter>
#include <QPushButton>

using namespace chromapad;
using namespace chromapad::test;

/// Review, Instruments and Settings in the real window.
class TestReviewing : public QObject {
    Q_OBJECT

    [[nodiscard]] bool startOnPage(Qt::Key key) {
        const bool started = m_app->start();
        m_app->press(key, Qt::ControlModifier);
        return started;
    }

    void storeFinishedPads(const QStringList& samples, int pieces = 10) const {
        lab::Laboratory laboratory = m_app->folder.laboratory();
        must(lab::changeLetterhead(laboratory, [](Letterhead& letterhead) { letterhead.place = "Mill"; }));
        for (const QString& sample : samples) {
            must(lab::finishPad(laboratory, storeKnownPad(laboratory, {.sample = sample}, pieces)));
        }
    }

    std::optional<WindowDriver> m_app;

private slots:
    void init() { m_app.emplace(); }
    void cleanup() { m_app.reset(); }

    void theHistoryIsSearchedAndPadsAreOverlaid() {
        WindowDriver& app = *m_app;
        storeFinishedPads({"<i>K-1", "R-2", "R-3"});
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_COMPARE(app.text("title"), "R-3");
        QCOMPARE(app.text("figure"), "90.2 0.748 2.45 0.25");
        app.press(Qt::Key_Return);
        app.press(Qt::Key_Down, Qt::ShiftModifier);
        QTRY_COMPARE(app.text("title"), "2 pads overlaid");

        app.find<QLineEdit>("search")->setFocus();
        app.type("k-");
        QTRY_COMPARE(app.text("title"), "<i>K-1");
        QCOMPARE(app.find<QListWidget>("history")->count(), 1);
        for (const QLabel* label : app.window().findChildren<QLabel*>()) {
            QVERIFY(!label->text().contains("K-1") || label->textFormat() == Qt::PlainText);
        }
    }

    /// The figures under each light were computed apart from the product, with NumPy.
    void aPadIsSeenUnderAnotherIlluminantAndUnderALamp() {
        WindowDriver& app = *m_app;
        storeFinishedPads({"R-1"});
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_COMPARE(app.text("title"), "R-1");
        app.find<QComboBox>("light")->setFocus();
        app.type("A");
        QCOMPARE(app.text("figure"), "90.5 1.39 2.76 0.26");
        CHECK_CONTAINS(app.text("viewNote"), "for A/10°, not the method's D65/10°. Any fluorescence");
        app.find<QComboBox>("light")->setCurrentText("D50");
        app.find<QComboBox>("observer")->setCurrentText("2°");
        QCOMPARE(app.text("figure"), "90.4 0.969 2.55 0.25");

        const QString lamp = app.folder.write(
            "Shop.csv", contentOf(CHROMAPAD_SOURCE "/tests/colorimetry/data/e2022_example_lamp_1nm.csv"));
        app.find<QComboBox>("observer")->setCurrentIndex(0);
        app.find<ui::ViewingBar>("viewingBar")->loadLamp(lamp);
        QTRY_VERIFY(app.text("figure").startsWith("90.5 0.951 3.00"));

        app.quit();
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_VERIFY(app.find<QComboBox>("light")->findText("lamp Shop") > 0);
        QCOMPARE(app.text("figure"), "90.2 0.748 2.45 0.25");
        app.find<QComboBox>("light")->setCurrentText("lamp Shop");
        app.window().findChild<QAction*>("removeLamp")->trigger();
        QDialog* question = app.dialog("confirmDialog");
        QVERIFY(question);
        question->accept();
        QTRY_COMPARE(app.text("figure"), "90.2 0.748 2.45 0.25");
        QCOMPARE(app.stored("SELECT name FROM lamp"), QStringList());
    }

    void aPadMeasuredByPart1GetsThatReport() {
        WindowDriver& app = *m_app;
        storeFinishedPads({});
        app.plugIn();
        app.saveProfile();
        QVERIFY(startOnPage(Qt::Key_6));
        app.find<QComboBox>("method")->setFocus();
        app.press(Qt::Key_Down);
        app.press(Qt::Key_1, Qt::ControlModifier);
        QVERIFY(app.startPad("R-1"));
        QVERIFY(app.measure(10));
        QCOMPARE(app.text("figure"), "90.3 0.488 2.55 0.25");
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("reportDialog"));
        CHECK_CONTAINS(pdfPages(app.reportFiles().at(0)).at(0), "ISO 5631-1:2022");
    }

    void olderPadsComeAsTheListIsScrolled() {
        storeFinishedPads(QStringList(130, "R"), 1);
        QVERIFY(startOnPage(Qt::Key_2));
        auto* list = m_app->find<QListWidget>("history");
        QTRY_COMPARE(list->count(), 100);
        list->scrollToBottom();
        QTRY_COMPARE(list->count(), 130);
    }

    void aReportIsPreviewedIssuedPrintedAndRevised() {
        WindowDriver& app = *m_app;
        storeFinishedPads({"R-1"});
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_COMPARE(app.text("title"), "R-1");
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("previewDialog"));
        QCOMPARE(app.stored("SELECT id FROM report"), QStringList());
        app.press(Qt::Key_F9);
        auto* issued = qobject_cast<ui::ReportDialog*>(app.dialog("reportDialog"));
        QVERIFY(issued);

        QPrinter printer;
        printer.setOutputFileName(app.folder.path("printed.pdf"));
        QVERIFY(issued->printOn(printer));
        CHECK_CONTAINS(runProgram("pdfinfo", {printer.outputFileName()}).output.simplified(), "Pages: 2");
        QCOMPARE(runProgram("pdftoppm",
                            {"-r", "100", "-singlefile", "-png", printer.outputFileName(), app.folder.path("printed")})
                     .status,
                 0);
        const QImage sheet(app.folder.path("printed.png"));
        QCOMPARE(sheet.pixelColor(5, 5), QColor(Qt::white));
        QVERIFY(!sheet.allGray());
        app.press(Qt::Key_Escape);
        QVERIFY(app.backInWindow());

        app.press(Qt::Key_F2);
        QVERIFY(app.dialog("detailsDialog"));
        app.type("R-7");
        app.press(Qt::Key_Return);
        CHECK_CONTAINS(app.text("objection"), "say why");
        app.find<QLineEdit>("reason")->setText("misread label");
        app.press(Qt::Key_Return);
        QVERIFY(app.backInWindow());
        QTRY_COMPARE(app.text("title"), "R-7");
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("previewDialog"));
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("reportDialog"));
        QCOMPARE(app.stored("SELECT number_sequence, revision FROM report"), (QStringList{"1|1", "1|2"}));
        QCOMPARE(app.reportFiles().size(), 2);
        CHECK_CONTAINS(pdfPages(app.reportFiles().filter("rev2_R-7").at(0)).at(0), "This revision replaces report");
    }

    void aWrongPlaceIsCorrectedByARevision() {
        WindowDriver& app = *m_app;
        storeFinishedPads({"R-1"});
        QCOMPARE(Cli(app.folder).run({"report", "1", "--db", app.folder.database(), "--output", "r.pdf"}).status, 0);
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_COMPARE(app.text("title"), "R-1");
        app.window().findChild<QAction*>("correctPlace")->trigger();
        QVERIFY(app.dialog("textDialog"));
        app.type("Hill");
        app.press(Qt::Key_Return);
        QVERIFY(app.dialog("previewDialog"));
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("reportDialog"));
        QCOMPARE(app.stored("SELECT revision, place FROM report"), (QStringList{"1|Mill", "2|Hill"}));
    }

    void aReportSurvivesAFolderThatCannotBeWritten() {
        WindowDriver& app = *m_app;
        storeFinishedPads({"R-1"});
        std::ignore = app.folder.write("reports", "a file where the folder should be");
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_COMPARE(app.text("title"), "R-1");
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("previewDialog"));
        app.press(Qt::Key_F9);
        QVERIFY(app.dialog("reportDialog"));
        QTRY_VERIFY(app.text("note").contains("kept in the database, but no copy was filed. Cannot write"));
        QCOMPARE(app.stored("SELECT revision FROM report"), QStringList{"1"});
    }

    void anInstrumentIsSetUpOnItsPageAndRemembered() {
        WindowDriver& app = *m_app;
        QVERIFY(app.start());
        CHECK_CONTAINS(app.text("notice"), "No instrument is set up");
        app.press(Qt::Key_5, Qt::ControlModifier);
        app.type(app.port() + "x");
        app.find<QPushButton>("connect")->click();
        QTRY_VERIFY(app.text("conditions").startsWith("There is no port"));

        app.press(Qt::Key_Backspace);
        app.find<QComboBox>("uv")->setCurrentText("UV cut off at 420 nm");
        app.find<QPushButton>("connect")->click();
        QTRY_VERIFY(app.text("conditions").startsWith("Datacolor 800, serial no. 4711"));
        QVERIFY(app.device->frames().contains("F00200D8"));
        QCOMPARE(instrument::loadProfile(app.workstation)->optics.uv, UvMode::CutOff420);
    }

    void settingsAreSavedAsTheyAreLeft() {
        WindowDriver& app = *m_app;
        QVERIFY(startOnPage(Qt::Key_6));
        app.type("Mill & <Sons>");
        app.press(Qt::Key_Tab);
        QTRY_COMPARE(app.text("outcome"), "Saved.");
        auto* page = static_cast<ui::GeneralTab*>(app.find<QWidget>("generalTab"));
        page->useLogo(app.folder.write("logo.png", "not a picture"));
        QTRY_VERIFY(app.text("outcome").contains("cannot be read as a picture"));
        QImage logo(2800, 280, QImage::Format_RGB32);
        logo.fill(Qt::darkGreen);
        QVERIFY(logo.save(app.folder.path("logo.png")));
        page->useLogo(app.folder.path("logo.png"));
        QTRY_COMPARE(app.text("outcome"), "Saved.");
        const Letterhead letterhead = must(lab::letterhead(*app.folder.connect()));
        QCOMPARE(letterhead.name, "Mill & <Sons>");
        QCOMPARE(QImage::fromData(letterhead.logoPng).size(), QSize(700, 70));

        QImage withPalette(2100, 420, QImage::Format_Indexed8);
        withPalette.setColorTable({qRgb(0, 0, 128)});
        withPalette.fill(0);
        QVERIFY(withPalette.save(app.folder.path("logo.png")));
        page->useLogo(app.folder.path("logo.png"));
        const auto storedLogo = [&app] {
            return QImage::fromData(must(lab::letterhead(*app.folder.connect())).logoPng);
        };
        QTRY_COMPARE(storedLogo().size(), QSize(700, 140));
        QCOMPARE(storedLogo().pixel(350, 70), qRgb(0, 0, 128));
    }

    void aDatabaseThatCannotBeOpenedCanBeReplaced() {
        SKIP_ON_A_SERVER();
        WindowDriver& app = *m_app;
        const QByteArray notADatabase = knownPadCsv();
        std::ignore = app.folder.write("chromapad.db", notADatabase);
        QVERIFY(app.start());
        QTRY_VERIFY(app.text("notice").contains("is not a database"));
        static_cast<ui::GeneralTab*>(app.find<QWidget>("generalTab"))->useDatabase(app.folder.path("new.db"));
        QTRY_COMPARE(app.workstation.databasePath(), app.folder.path("new.db"));
        QVERIFY(!app.text("notice").contains("database"));
        QCOMPARE(contentOf(app.folder.database()), notADatabase);
    }

    void everyPageFitsASmallScreenWhateverTheNames() {
        WindowDriver& app = *m_app;
        lab::Laboratory laboratory = app.folder.laboratory();
        const QString endless(300, u'W');
        const Id padId =
            storeKnownPad(laboratory, {.sample = endless, .grade = endless, .customer = endless, .remarks = endless});
        must(lab::setPadToResume(laboratory, storeKnownPad(laboratory, {}, 10, Side::Wire, padId)));
        QVERIFY(startOnPage(Qt::Key_2));
        QTRY_VERIFY(app.text("title").startsWith("WWW"));
        for (const Qt::Key page : {Qt::Key_1, Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_5, Qt::Key_6}) {
            app.press(page, Qt::ControlModifier);
            QCoreApplication::processEvents();
            QCOMPARE_LE(app.window().minimumSizeHint().width(), 1366);
            QCOMPARE_LE(app.window().minimumSizeHint().height(), 700);
        }
    }
};

QTEST_MAIN(TestReviewing)
#include "test_reviewing.moc"
