#include "tests/support/brightened_paper.h"
#include "tests/support/command_fixture.h"

using namespace chromapad;
using namespace chromapad::test;

namespace {

const QByteArray finnish =
    "Rulla;Päivä;Puoli;L*;a*;b*;Vaaleus\n7;03.04.2024;ylä;94,1;2,1;-6,4;97,1\n7;03.04.2024;ala;93,6;2,3;-6,0;96,4\n";
const QString teaching =
    " --column Rulla=sample --column Puoli=side --column Vaaleus=brightness --word ylä=top --word ala=wire"
    " --illuminant D65 --observer 10";

} // namespace

/// Layouts on the command line, and pads that leave by export and come back.
class TestLayoutCommands : public QObject, CommandFixture {
    Q_OBJECT

    void checkComesBack(const QJsonValue& pad, const QStringList& extensions) const {
        for (const QString& extension : extensions) {
            QCOMPARE(run(QString("export %1 --output out.%2").arg(pad["id"].toInt()).arg(extension)).status, 0);
            const QJsonValue back = json("import out." + extension)["pads"][0];
            for (const QString& key : pad["sides"][0]["properties"].toObject().keys()) {
                for (const char* part : {"value", "pieces"}) {
                    QVERIFY2(back["sides"][0]["properties"][key][part] == pad["sides"][0]["properties"][key][part],
                             qPrintable(extension + u' ' + key + u' ' + part));
                }
            }
        }
    }

private slots:
    void init() {
        startAfresh();
        write("a.csv", finnish);
    }

    void aLayoutIsTaughtOnceAndRecognised() {
        const Outcome untaught = run("import a.csv --illuminant D65 --observer 10");
        QCOMPARE(untaught.status, 2);
        CHECK_CONTAINS(untaught.errors, "which column names the reel");
        QCOMPARE(run("import a.csv --save-layout Tehdas" + teaching).status, 0);
        write("b.csv", QByteArray(finnish).replace("\n7;", "\n8;"));
        const QJsonValue pad = json("import b.csv")["pads"][0];
        QCOMPARE(pad["sample"], "8");
        QCOMPARE(pad["layout"], "Tehdas");
        QCOMPARE(pad["sampledAt"], "2024-04-03T00:00:00.000Z");
        QCOMPARE(pad["sides"][1]["properties"]["brightness"]["value"], 96.4);
        QCOMPARE(json("show 1")["layout"], "Tehdas");
        QCOMPARE(run("verify").status, 0);
    }

    void aLayoutGoesToAnotherLaboratoryAsAFile() {
        QCOMPARE(run("import a.csv --save-layout Tehdas" + teaching).status, 0);
        QCOMPARE(run("layouts --export Tehdas --output t.json").status, 0);
        QCOMPARE(run("layouts --add t.json --db other.db").status, 0);
        QCOMPARE(json("import a.csv --db other.db")["pads"][0]["layout"], "Tehdas");
        QCOMPARE(run("layouts --remove Tehdas").status, 0);
        CHECK_CONTAINS(run("import a.csv --layout Tehdas").errors, "There is no layout “Tehdas”");
    }

    void aDateThatCanBeTwoIsAskedAbout() {
        write("d.csv", "Reel,Date,Brightness\nA,03/04/2024,88\nB,05/04/2024,87\n");
        CHECK_CONTAINS(run("import d.csv").errors, "--date-order");
        QCOMPARE(json("import d.csv --date-order mdy")["pads"][1]["sampledAt"], "2024-05-04T00:00:00.000Z");
    }

    void aRowWithoutAReelIsNamed() {
        write("r.csv", "Reel,Brightness\n7,88\n8,87\n,86\n9,85\n10,84\n");
        CHECK_CONTAINS(run("import r.csv").errors, "Line 4: the row names no reel");
    }

    void figuresMayStandUnderAHeadingForThemAll() {
        write("r.csv", ",Optical properties,\nReel,Brightness,Opacity\n7,88,92\n");
        QCOMPARE(json("import r.csv")["pads"][0]["sides"][0]["properties"]["opacity"]["value"], 92);
    }

    void oneReelNumberMayBeSeveralPads() {
        write("r.csv", "Reel,Machine,Date,Brightness\n7,PM1,2024-03-04,88\n7,PM2,2024-03-04,87\n7,PM1,2025-03-04,86\n");
        QCOMPARE(json("import r.csv")["pads"].toArray().size(), 3);
    }

    void theDailyCheckTakesItsStandardFromAFolderAndNotThePaperBeforeIt() {
        QVERIFY(QDir(m_folder->path()).mkdir("watched"));
        const auto save = [this](const char* name, double percent, int ageSeconds) {
            QFile file(m_folder->write(QString("watched/") + name,
                                       "Name" + wavelengthHeadings() + name + flatValues(percent) + '\n'));
            QVERIFY(file.open(QIODevice::ReadWrite));
            QVERIFY(file.setFileTime(QDateTime::currentDateTime().addSecs(-ageSeconds), QFile::FileModificationTime));
        };
        const QString feed = " --driver folder --port watched --no-prompt";
        QCOMPARE(run("standards --add black-cavity --name BC --nominal 0").status, 0);
        QCOMPARE(run("calibrate" + feed).status, 0);
        save("paper.csv", 88, 1200);
        save("black.csv", 0.05, 0);
        const QJsonValue check = json("check" + feed);
        QCOMPARE(check["passed"], true);
        CHECK_NEAR(check["readings"][0]["deviation"].toDouble(), 0.05, 1e-9);
    }

    void aPadComesBackWithAllItsProperties() {
        write("whole.csv", labelledCsv(brightenedPiece));
        const QJsonValue whole =
            json("import whole.csv --sample R-1 --programme full --fwa yes --grammage 80 --word UV_D65=d65 "
                 "--word UV_C=c --word UV_Ex=cut-420");
        CHECK_NEAR(whole["sides"][0]["properties"]["opacity"]["value"].toDouble(), 100.0 * 80 / 88, 0.001);
        QVERIFY(whole["sides"][0]["properties"]["s"]["value"].isDouble());
        checkComesBack(whole, {"json", "csv", "xlsx", "txt", "cxf", "qtx"});
        write("means.csv", "Reel,Pieces,L*,a*,b*,Opacity\nR-2,10,94,2,-7,92.3\n");
        const QJsonValue means =
            json("import means.csv --column Pieces=count --illuminant D65 --observer 10")["pads"][0];
        QCOMPARE(means["sides"][0]["properties"]["opacity"]["pieces"], 10);
        checkComesBack(means, {"json", "csv", "xlsx", "txt", "cxf"});
    }
};

QTEST_GUILESS_MAIN(TestLayoutCommands)
#include "test_layout_commands.moc"

#include <QDir>
