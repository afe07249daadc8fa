#include "core/lab/handoff.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "tests/support/mill.h"

#include <QDir>
#include <QFile>
#include <QFileInfoList>
#include <QJsonDocument>
#include <QJsonObject>

using namespace chromapad;
using namespace chromapad::test;

class TestHandoff : public QObject {
    Q_OBJECT

private slots:
    void aFolderThatCannotBeReachedLosesNothing() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        must(lab::saveSpecification(laboratory, officeGrade()));
        storeColour(laboratory, {.sample = "before"}, {90, 0, 2});
        must(lab::setUpHandoff(laboratory, {folder.path("share")}));
        const Pad pad = storeColour(laboratory, {.sample = "=../R 1", .grade = "Office 80"}, {90, 0, 4}, 2).pad;
        must(lab::finishPad(laboratory, pad.id));
        storeKnownPad(laboratory, {.sample = "unfinished"}, 1);

        lab::HandoffState state = must(lab::deliverHandoffs(laboratory, lab::Whose::Own));
        QCOMPARE(std::pair(state.delivered, state.waiting), std::pair(0, 1));
        CHECK_CONTAINS(state.queue.at(0).lastError, "Cannot write");
        QVERIFY(!QFile::exists(folder.path("share")));

        must(lab::excludeReading(laboratory, pad.id, pad.readings.back().id, "dirt"));
        QVERIFY(QDir(folder.path()).mkdir("share"));
        lab::Laboratory restarted = folder.laboratory();
        state = must(lab::deliverHandoffs(restarted, lab::Whose::Own));
        QCOMPARE(std::pair(state.delivered, state.waiting), std::pair(2, 0));
        QCOMPARE(must(lab::deliverHandoffs(restarted, lab::Whose::All)).delivered, 0);
        const QFileInfoList files = QDir(folder.path("share")).entryInfoList(QDir::Files | QDir::Hidden, QDir::Name);
        QCOMPARE(files.size(), 2);
        QVERIFY(files[0].fileName().endsWith("_2-1_____R_1.csv"));
        QVERIFY(files[1].fileName().endsWith("_2-2_____R_1.csv"));
        CHECK_CONTAINS(contentOf(files[0].filePath()), "\r\n2,1,'=../R 1,,Office 80,");
        CHECK_CONTAINS(contentOf(files[0].filePath()), ",top,b,ISO 5631-2,4,0,2,true,1.5,3.5,fail\r\n");
        CHECK_CONTAINS(contentOf(files[1].filePath()), ",top,b,ISO 5631-2,4,,1,true,1.5,3.5,fail\r\n");
    }

    void aFileThatAnotherProgramHasTakenWaitsAMinute() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        must(lab::setUpHandoff(laboratory, {folder.path()}));
        storeColour(laboratory, {.sample = "R-1"}, {90, 0, 2});
        const QDateTime now = QDateTime::currentDateTimeUtc();
        QVERIFY(must(laboratory.keepBooks([&now](records::Sql& sql) { return records::claimHandoff(sql, 1, now); })));
        for (const auto& [seconds, delivered] : {std::pair(59, 0), {61, 1}}) {
            laboratory.setClock([at = now.addSecs(seconds)] { return at; });
            QCOMPARE(must(lab::deliverHandoffs(laboratory, lab::Whose::All)).delivered, delivered);
        }
    }

    void jsonIsInEnglishAndMarksWhatIsSimulated() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        CHECK_FAILS(lab::setUpHandoff(laboratory, {"relative"}), Input, "not a full path");
        must(lab::setUpHandoff(laboratory, {folder.path(), lab::HandoffFormat::Json}));
        Measurement simulated = flatMeasurement(0.85);
        simulated.origin = Origin::Simulated;
        installPresentation(Presentation::ofDocument(Language::German));
        must(lab::storeWholePad(laboratory,
                                std::array{lab::NewReading{.details = {.sample = "R-1"}, .measurement = simulated}}));
        installPresentation({});
        must(lab::deliverHandoffs(laboratory, lab::Whose::Own));
        const QJsonDocument json = QJsonDocument::fromJson(
            contentOf(QDir(folder.path()).entryInfoList({"*_R-1_SIMULATED.json"}).value(0).filePath()));
        QCOMPARE(json["sides"][0]["reported"]["L"].toString(), "93.9");
        CHECK_CONTAINS(json["departures"][0]["text"].toString(), "This is not a real test.");
        QCOMPARE(json["revision"].toInt(), 1);
    }
};

QTEST_GUILESS_MAIN(TestHandoff)
#include "test_handoff.moc"
