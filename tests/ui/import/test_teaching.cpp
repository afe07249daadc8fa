#include "core/lab/files/layouts.h"
#include "tests/support/brightened_paper.h"
#include "tests/support/mill.h"
#include "tests/support/window_driver.h"

#include <QComboBox>
#include <QFileDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableWidget>

using namespace chromapad;
using namespace chromapad::test;

namespace {

QByteArray finnishHistory(int firstReel, int month) {
    QByteArray csv = "Rulla;Päivä;Laji;Puoli;L*;a*;b*;Vaaleus;Opasiteetti;Kosteus\n";
    for (int reel = 0; reel < 12; ++reel) {
        for (const char* side : {"ylä", "ala"}) {
            csv += QString("%1;%2.%3.2024 6:30;Office 80;%4;90,2;0,7;2,%5;97,1;92,3;4,5\n")
                       .arg(firstReel + reel)
                       .arg(reel + 1)
                       .arg(month)
                       .arg(side)
                       .arg(reel % 4)
                       .toUtf8();
        }
    }
    return csv;
}

} // namespace

/// Teaching a layout in the real window.
class TestTeaching : public QObject {
    Q_OBJECT

    [[nodiscard]] QTableWidget* cells() const { return m_app->find<QTableWidget>("fileCells"); }
    [[nodiscard]] QString roleAbove(int column) const {
        const QTableWidgetItem* heading = cells()->horizontalHeaderItem(column);
        return heading == nullptr ? QString() : heading->text().chopped(2);
    }

    /// Two clicks: above the column, and on the role.
    void chooseRole(int column, const char* role) const {
        const QHeaderView* header = cells()->horizontalHeader();
        QTest::mouseClick(header->viewport(), Qt::LeftButton, {}, {header->sectionViewportPosition(column) + 20, 5});
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        auto* action = menu->findChild<QAction*>(role);
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        QTRY_VERIFY(roleAbove(column) != "Not used");
    }

    void chooseMeaning(int row, const char* meaning) const {
        const auto* words = m_app->find<QTableWidget>("fileWords");
        QTRY_VERIFY(words->isVisible());
        auto* box = qobject_cast<QComboBox*>(words->cellWidget(row, 1));
        box->setCurrentIndex(box->findData(meaning));
    }

    [[nodiscard]] QString firstPad() const {
        const QAbstractItemModel* pads = m_app->find<QTableView>("importPads")->model();
        QStringList texts;
        for (int column = 0; pads->rowCount() > 0 && column < pads->columnCount(); ++column) {
            texts.append(pads->index(0, column).data().toString());
        }
        return texts.join(u'|');
    }

    std::optional<WindowDriver> m_app;

private slots:
    void init() {
        lab::Laboratory laboratory = m_app.emplace().folder.laboratory();
        must(lab::saveSpecification(laboratory, officeGrade()));
        QVERIFY(m_app->start());
    }
    void cleanup() { m_app.reset(); }

    /// Eight choices of two clicks each, and Enter.
    void aHistoryInAnUnknownLanguageIsTaughtOnce() {
        WindowDriver& app = *m_app;
        QVERIFY(app.drop("loki.csv", finnishHistory(100, 3)));
        QTRY_COMPARE(roleAbove(1), "Date");
        for (const auto& [column, role] :
             {std::pair(0, "sample"), {2, "grade"}, {3, "side"}, {7, "brightness"}, {8, "opacity"}}) {
            chooseRole(column, role);
        }
        app.find<QComboBox>("viewing")->setCurrentText("D65/10°");
        chooseMeaning(0, "top");
        chooseMeaning(1, "wire");
        QTRY_COMPARE(firstPad(), "100|2024-03-01 06:30||Office 80|Top side|mean|90.20|0.70|2.00|97.10|92.30");
        CHECK_CONTAINS(app.text("importNotes"), "not used: “Kosteus”");
        QVERIFY(cells()->item(1, 9)->foreground() != cells()->item(1, 8)->foreground());
        app.find<QPushButton>("accept")->click();
        QVERIFY(app.backInWindow());

        QTRY_COMPARE(app.text("title"), "111");
        QVERIFY(app.drop("huhtikuu.csv", finnishHistory(200, 4)));
        app.press(Qt::Key_Return);
        QVERIFY(app.backInWindow());
        QCOMPARE(app.stored("SELECT COUNT(*), MIN(sampled_at), MAX(sampled_at) FROM pad WHERE verdict = 'pass'"),
                 QStringList{"24|2024-03-01T06:30:00.000Z|2024-04-12T06:30:00.000Z"});
        QCOMPARE(app.stored("SELECT DISTINCT layout FROM reading"), QStringList{"loki"});
        app.press(Qt::Key_3, Qt::ControlModifier);
        auto* period = app.find<QComboBox>("periodFilter");
        period->setCurrentText("All time");
        emit period->activated(period->currentIndex());
        // b* is 2.0, 2.1, 2.2 and 2.3 in turn.
        QTRY_VERIFY2(app.text("trendFigure").startsWith("24 2.150"), qPrintable(app.text("trendFigure")));
    }

    void aLogOfReelsNeedsNoTeaching() {
        WindowDriver& app = *m_app;
        QByteArray log = "Reel,Date,Grade,L*,a*,b*,Brightness,Whiteness,Opacity\n";
        for (int reel = 1; reel <= 24; ++reel) {
            log += QString("R-%1,2024-03-%2,Office 80,90.2,0.7,2.5,97.1,150,92.3\n")
                       .arg(reel)
                       .arg(reel, 2, 10, QChar(u'0'))
                       .toUtf8();
        }
        QVERIFY(app.drop("log.csv", log + "Target,,Office 80,90,1,2,97,150,92\n"));
        QTRY_VERIFY(app.find<QComboBox>("viewing")->isVisible());
        app.find<QComboBox>("viewing")->setCurrentText("D65/10°");
        QTRY_COMPARE(app.find<QPushButton>("accept")->text(), "&Store 24 pads");
        QVERIFY(cells()->item(25, 3)->foreground() != cells()->item(24, 3)->foreground());
        app.find<QPushButton>("accept")->click();
        QVERIFY(app.backInWindow());
        QCOMPARE(app.stored("SELECT COUNT(DISTINCT sampled_at) FROM pad WHERE verdict = 'pass'"), QStringList{"24"});
        QCOMPARE(app.stored("SELECT DISTINCT figures FROM reading"),
                 QStringList{"brightness=97.1 opacity=92.3 whiteness=150"});
        QVERIFY(must(lab::layouts(*app.folder.connect())).empty());
    }

    void aProfileIsTaughtOnASampleFile() {
        WindowDriver& app = *m_app;
        app.press(Qt::Key_5, Qt::ControlModifier);
        auto* driver = app.find<QComboBox>("driver");
        driver->setCurrentIndex(driver->findData("folder"));
        app.find<QPushButton>("teach")->click();
        QTRY_VERIFY(app.window().findChild<QFileDialog*>());
        auto* chooser = app.window().findChild<QFileDialog*>();
        chooser->findChild<QLineEdit*>()->setText(app.folder.write("export.csv", labelledCsv(brightenedPiece)));
        static_cast<QDialog*>(chooser)->accept();
        QVERIFY(app.dialog("importDialog"));
        QTRY_VERIFY(app.find<QPushButton>("acceptProposals")->isVisible());
        app.find<QPushButton>("acceptProposals")->click();
        QTRY_VERIFY2(firstPad().contains("|1 (5 readings)|"), qPrintable(app.text("objection")));
        app.find<QPushButton>("accept")->click();
        QVERIFY(app.backInWindow());
        QTRY_COMPARE(app.find<QComboBox>("feedLayout")->currentText(), "export");
        QCOMPARE(must(lab::layouts(*app.folder.connect())).at(0).words, uvWords().words);
        QCOMPARE(app.stored("SELECT COUNT(*) FROM pad"), QStringList{"0"});
    }

    void aProfileIsTaughtOnPrintedLines() {
        WindowDriver& app = *m_app;
        app.press(Qt::Key_5, Qt::ControlModifier);
        auto* driver = app.find<QComboBox>("driver");
        driver->setCurrentIndex(driver->findData("listener"));
        app.find<QPlainTextEdit>("sampleLine")->setPlainText("L* 92.41 a* 1.20 b* -3.75\nVaaleus 97.10");
        app.find<QPushButton>("teach")->click();
        QVERIFY(app.dialog("importDialog"));
        QTRY_COMPARE(roleAbove(4), "Not used");
        chooseRole(4, "brightness");
        app.find<QPushButton>("accept")->click();
        QVERIFY(app.backInWindow());
        QTRY_VERIFY2(app.text("learnt").contains("ISO brightness 97.1"), qPrintable(app.text("learnt")));
    }
};

QTEST_MAIN(TestTeaching)
#include "test_teaching.moc"
