#include "core/lab/pads/storing.h"
#include "core/records/sql.h"
#include "tests/support/command_fixture.h"
#include "tests/support/mill.h"
#include "tests/support/relay.h"

using namespace chromapad;
using namespace chromapad::test;
using Cut = Relay::Cut;
using Then = Relay::Then;

/// A server that is locked, slow or silent, and answers that never arrive.
class TestLostAnswers : public QObject, CommandFixture {
    Q_OBJECT

    [[nodiscard]] QString count(const char* table) const {
        return RawDatabase(m_address).rows(QString("SELECT COUNT(*) FROM ") + table).first();
    }

    QString m_address;

private slots:
    void init() {
        startAfresh();
        m_address = Server::shared().createDatabase();
        std::ignore = must(lab::Laboratory::open(m_address, {}));
    }

    void anImportIsStoredOnce_data() {
        QTest::addColumn<Cut>("cut");
        QTest::addColumn<Then>("then");
        QTest::addColumn<QString>("told");
        QTest::newRow("answer lost") << Cut::BeforeTheAnswer << Then::StayUp << "";
        QTest::newRow("request lost") << Cut::BeforeTheRequest << Then::StayUp
                                      << "connection to the database server was lost";
        QTest::newRow("answer lost, then down")
            << Cut::BeforeTheAnswer << Then::GoDown << "No pad will be stored twice";
        QTest::newRow("request lost, then down")
            << Cut::BeforeTheRequest << Then::GoDown << "No pad will be stored twice";
    }

    void anImportIsStoredOnce() {
        QFETCH(Cut, cut);
        QFETCH(Then, then);
        QFETCH(QString, told);
        Relay relay;
        const QString import = "import pad.csv --every 5 --format json --db " + relay.addressFor(m_address);
        relay.cutNextCommit(cut, then);
        Outcome outcome = run(import);
        QVERIFY(relay.hasCut());
        QCOMPARE(outcome.status, told.isEmpty() ? 0 : 4);
        CHECK_CONTAINS(outcome.errors, told);
        relay.comeBack();
        if (outcome.status != 0) {
            outcome = run(import);
        }
        QCOMPARE(outcome.json()["pads"].toArray().size(), 2);
        QCOMPARE(count("pad"), "2");
        QCOMPARE(count("reading"), "10");

        // Whoever then imports it again means to.
        CHECK_CONTAINS(run(import).errors, "imported before, as pad 1");
        QCOMPARE(count("pad"), "4");
    }

    void withoutRoomForItsNoteAnImportPromisesNothing() {
        Relay relay;
        write("home", "A file where the home folder should be");
        relay.cutNextCommit(Cut::BeforeTheAnswer, Then::GoDown);
        const Outcome outcome = run("import pad.csv --sample R-1 --db " + relay.addressFor(m_address));
        CHECK_CONTAINS(outcome.errors, "look for the pads in the list before");
    }

    void aReadingIsStoredOnce() {
        Relay relay;
        lab::Laboratory laboratory = must(lab::Laboratory::open(relay.addressFor(m_address), "Shift A"));
        const lab::NewReading reading{.details = {.sample = "R-1"}, .measurement = knownMeasurement(0)};
        relay.cutNextCommit(Cut::BeforeTheAnswer, Then::GoDown);
        CHECK_FAILS(lab::storeReading(laboratory, reading), Database, "did not say whether it has stored this");
        relay.comeBack();
        QCOMPARE(must(lab::storeReading(laboratory, reading)).pad.readings.size(), 1U);
        QCOMPARE(count("pad"), "1");
    }

    void aMoveNeverLeavesTwoDatabasesOpen_data() {
        QTest::addColumn<Cut>("cut");
        QTest::newRow("answer lost") << Cut::BeforeTheAnswer;
        QTest::newRow("request lost") << Cut::BeforeTheRequest;
    }

    void aMoveNeverLeavesTwoDatabasesOpen() {
        QFETCH(Cut, cut);
        Relay relay;
        const QString move = "move " + relay.addressFor(m_address);
        std::ignore = json("import pad.csv --sample R-1");
        relay.cutNextCommit(cut, Then::GoDown);
        CHECK_CONTAINS(run(move).errors, "repeat this command");
        CHECK_CONTAINS(run("import pad.csv --sample R-2").errors, "is not confirmed");
        CHECK_CONTAINS(run("move " + Server::shared().createDatabase()).errors, "is not confirmed");
        relay.comeBack();
        QCOMPARE(run(move).status, 0);
        QCOMPARE(count("reading"), "10");
        QCOMPARE(run("import pad.csv --sample R-2 --db " + m_address).status, 0);
        CHECK_CONTAINS(run("import pad.csv --sample R-2").errors, "has been moved");
        CHECK_CONTAINS(run(move).errors, "has been moved");
    }

    void aMoveThatIsKnownToHaveFailedLeavesTheFileOpen() {
        Relay relay;
        std::ignore = json("import pad.csv --sample R-1");
        relay.cutNextCommit(Cut::BeforeTheRequest, Then::StayUp);
        QCOMPARE(run("move " + relay.addressFor(m_address)).status, 4);
        QCOMPARE(count("reading"), "0");
        QCOMPARE(run("import pad.csv --sample R-2").status, 0);
    }

    void anotherWritersLockIsCalledALock() {
        RawDatabase other(m_address);
        QCOMPARE(other.execute("SELECT pg_advisory_lock(5631)"), "");
        const Outcome outcome = run("import pad.csv --sample R-1 --db " + m_address);
        QCOMPARE(outcome.status, 4);
        CHECK_CONTAINS(outcome.errors, "is locked by another program");
    }

    void workOnTheWholeRecordOutlastsTheDeadline() {
        records::Sql sql(must(records::Location::parse(m_address)));
        const records::Sql::Patience patience(sql);
        QCOMPARE(must(catchFailure([&sql] { return sql.run("SELECT pg_sleep(16)"); })).size(), 1U);
    }

    void aStoppedServerCostsTheCommandLineNoReading() {
        const auto process = m_cli->start({"measure", "--driver", "datacolor", "--port", "simulated", "--no-prompt",
                                           "--sample", "R-1", "--pieces", "60", "--db", m_address});
        process->setReadChannel(QProcess::StandardError);
        QByteArray said;
        const auto hear = [&](const char* words) {
            while (!said.contains(words) && process->waitForReadyRead(30'000)) {
                said += process->readAll();
            }
            return said.contains(words);
        };
        QVERIFY(hear("stored piece 3 "));
        Server::shared().setFrozen(true);
        const bool wasTold = hear("This reading is held");
        Server::shared().setFrozen(false);
        QVERIFY2(wasTold, said);
        QCOMPARE(finish(*process).status, 0);
        QCOMPARE(count("reading"), "60");
    }
};

QTEST_GUILESS_MAIN(TestLostAnswers)
#include "test_lost_answers.moc"
