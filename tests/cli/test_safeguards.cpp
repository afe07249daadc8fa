#include "core/lab/reports/report_issue.h"
#include "tests/support/command_fixture.h"
#include "tests/support/mill.h"

#include <QDir>
#include <unistd.h>

using namespace chromapad;
using namespace chromapad::test;

/// A wrong clock, a forgotten password, text and dates beyond the limits, and too little memory.
class TestSafeguards : public QObject, CommandFixture {
    Q_OBJECT

    /// To the record, that is the same as a clock that has since been set back.
    void workAhead(std::chrono::seconds lead) const {
        lab::Laboratory laboratory = must(lab::Laboratory::open(m_cli->database(), "Shift B"));
        laboratory.setClock([lead] { return QDateTime::currentDateTimeUtc().addSecs(lead.count()); });
        storeColour(laboratory, {.sample = "Later", .lot = "L1"}, {90, 0, 2});
    }

    void lockOut() {
        m_cli->setEnvironment("CHROMAPAD_NEW_PASSWORD", "the forgotten one");
        m_cli->setEnvironment("CHROMAPAD_PASSWORD", "the forgotten one");
        std::ignore = json("users --add Manager --role supervisor");
        std::ignore = json("users --sign-in on --operator Manager");
        m_cli->setEnvironment("CHROMAPAD_NEW_PASSWORD", "the new one");
        m_cli->setEnvironment("CHROMAPAD_PASSWORD", "the new one");
    }

    [[nodiscard]] QJsonValue lastEntry() const { return json("trail --last 1")["entries"][0]; }

    static constexpr std::chrono::years sevenYears{7};
    const QString m_measure = "measure --driver datacolor --port simulated --no-prompt --pieces 1 ";

private slots:
    void init() {
        startAfresh();
        std::ignore = json("letterhead --place Mill");
        std::ignore = json("import pad.csv --sample R-1 --lot L1");
    }

    void aClockThatIsBehindHoldsBackWhatItWouldDate() {
        std::ignore = json("report 1 --output report.pdf");
        workAhead(sevenYears);
        const QJsonValue before = lastEntry();
        for (const QString& command :
             {QString("report 2 --output report.pdf"), QString("certificate L1 --output certificate.pdf"),
              QString("backup --daily --folder daily"), QString("import pad.csv --sample R-2"),
              QString("calibrate --driver datacolor --port simulated --no-prompt"), m_measure + "--sample R-2"}) {
            const Outcome outcome = run(command);
            QCOMPARE(outcome.status, 2);
            CHECK_CONTAINS(outcome.errors, "This computer's clock says " + QDate::currentDate().toString("yyyy"));
            QVERIFY(!outcome.errors.contains("Connected to"));
        }
        QCOMPARE(lastEntry(), before);
        QCOMPARE(run("clock").status, 1);
        for (const char* command : {"list", "verify", "backup --output copy.db", "export 1 --output pad.csv",
                                    "report 1 --output report.pdf"}) {
            QCOMPARE(run(command).status, 0);
        }
    }

    void aRestoreDoesNotMakeAWrongClockRight() {
        SKIP_ON_A_SERVER();
        workAhead(sevenYears);
        std::ignore = json("backup --output copy.db");
        std::ignore = json("restore copy.db");
        CHECK_CONTAINS(run("report 1 --output report.pdf").errors, "clock says");
    }

    void anHourOfSummerTimeStopsNobody() {
        workAhead(std::chrono::minutes(65));
        QCOMPARE(run("report 1 --output report.pdf").status, 0);
        workAhead(std::chrono::hours(3));
        QCOMPARE(run("report 2 --output report.pdf").status, 2);
    }

    void aClockThatIsRightCanBeConfirmed() {
        workAhead(sevenYears);
        lab::Laboratory ahead = must(lab::Laboratory::open(m_cli->database(), "Shift B"));
        ahead.setClock([] { return QDateTime::currentDateTimeUtc().addYears(7); });
        must(lab::issueReport(ahead, {.padId = 2}, [](const auto& /*content*/) { return QByteArray("%PDF"); }));
        const QDate today = QDate::currentDate();
        CHECK_CONTAINS(run("clock --confirm " + today.addYears(7).toString(Qt::ISODate)).errors, "Set the clock.");
        QVERIFY(json("clock --operator Shift_C --confirm " + today.toString(Qt::ISODate))["ok"].toBool());
        QCOMPARE(lastEntry()["field"], "clock.confirmed");
        QCOMPARE(lastEntry()["operator"], "Shift C");
        QCOMPARE(json("report 1 --output report.pdf")["report"], today.toString("yyyy") + "-00001");
        QCOMPARE(json("numbers")["report"], today.toString("yyyy") + "-00001");
        workAhead(sevenYears);
        QCOMPARE(run("clock").status, 1);
    }

    void theOwnerGetsALockedOutSupervisorBackIn() {
        lockOut();
        CHECK_CONTAINS(run("letterhead --name Lab --operator Manager").errors, "A forgotten password");
        QVERIFY(json("users --recover manager --operator Somebody_else")["signIn"].toBool());
        const QJsonValue entry = lastEntry();
        QCOMPARE(entry["field"], "Manager: password");
        CHECK_CONTAINS(entry["reason"].toString(), "recovered by the owner");
        QVERIFY(entry["operator"].toString().startsWith(runProgram("id", {"-un"}).output.trimmed()));
        QCOMPARE(run("letterhead --name Lab --operator Manager").status, 0);
        QCOMPARE(run("verify").status, 0);

        std::ignore = json("users --recover Successor");
        QCOMPARE(run("users --change Manager --active no --operator Successor").status, 0);
    }

    void whoeverMayOnlyWriteTheFileDoesNot() {
        SKIP_ON_A_SERVER();
        if (geteuid() != 0) {
            QSKIP("Only root can act as another user");
        }
        lockOut();
        std::ignore = json("backup --output shared.db");
        const auto everybody = QFile::ReadOther | QFile::WriteOther | QFile::ExeOther;
        for (const QString& path : {m_folder->path(), m_folder->path("shared.db")}) {
            QVERIFY(QFile::setPermissions(path, QFile::permissions(path) | everybody));
        }
        m_cli->dropPrivileges();
        const Outcome outcome = run("users --recover Manager --db shared.db");
        QCOMPARE(outcome.status, 2);
        CHECK_CONTAINS(outcome.errors, "Only the owner");
    }

    void textIsTakenUpToItsLimit_data() {
        QTest::addColumn<QString>("command");
        QTest::addColumn<int>("limit");
        for (const auto& [option, limit] : {std::pair("sample", 300),
                                            {"machine", 300},
                                            {"grade", 300},
                                            {"position", 300},
                                            {"lot", 300},
                                            {"customer", 500},
                                            {"remarks", 10000},
                                            {"operator", 300}}) {
            const QString given = QString("--sample R-2 --%1 %").arg(option);
            QTest::addRow("import %s", option) << "import pad.csv " + given << limit;
            QTest::addRow("measure %s", option) << m_measure + given << limit;
            QTest::addRow("edit %s", option) << "edit 1 --reason slip " + given << limit;
        }
        QTest::newRow("instrument") << "import pad.csv --sample R-2 --instrument %" << 300;
        QTest::newRow("reason to edit") << "edit 1 --lot L2 --reason %" << 500;
        QTest::newRow("reason to exclude") << "exclude 1 --piece 1 --reason %" << 500;
        QTest::newRow("grade") << "grade % --limit L=90:" << 300;
        QTest::newRow("reason for a grade") << "grade G --limit L=90: --reason %" << 500;
        QTest::newRow("account") << "users --add %" << 300;
        QTest::newRow("laboratory") << "letterhead --name %" << 300;
        QTest::newRow("address") << "letterhead --address %" << 500;
        QTest::newRow("place") << "letterhead --place %" << 500;
        QTest::newRow("report's place") << "report 1 --output report.pdf --place %" << 500;
        QTest::newRow("certificate's place") << "certificate L1 --output report.pdf --place %" << 500;
        QTest::newRow("standard") << "standards --add tablet --name %" << 300;
    }

    void textIsTakenUpToItsLimit() {
        QFETCH(QString, command);
        QFETCH(int, limit);
        m_cli->setEnvironment("CHROMAPAD_NEW_PASSWORD", "long enough");
        // Four bytes each, and none twice, so that the server cannot compress them.
        const auto withText = [&command](int length) {
            std::u32string text(length, 0);
            std::iota(text.begin(), text.end(), U'\U00020000');
            return QString(command).replace(u'%', QString::fromStdU32String(text));
        };
        const QJsonValue before = lastEntry();
        const Outcome refused = run(withText(limit + 1));
        QCOMPARE(refused.status, 2);
        CHECK_CONTAINS(refused.errors, QString("The limit is %1.").arg(limit));
        QVERIFY(!refused.errors.contains("Connected to"));
        QCOMPARE(lastEntry(), before);

        std::ignore = json(withText(limit));
        QCOMPARE(run("export --all --output pads.xlsx").status, 0);
    }

    void datesAreTakenFrom1970UntilTomorrow() {
        const QString nextWeek = QDate::currentDate().addDays(7).toString(Qt::ISODate);
        for (const auto& [command, cause] :
             {std::pair<QString, const char*>("edit 1 --reason slip --turn-up 0026-03-14T06:30",
                                              "the year 26 is too long ago"),
              {"import pad.csv --sample R-2 --tested-at 0026-03-14", "the year 26 is too long ago"},
              {m_measure + "--sample R-2 --turn-up " + nextWeek, "more than a day in the future"},
              {"standards --add tablet --name T --expires 0027-01-01", "cannot expire in the year 27"}}) {
            const Outcome outcome = run(command);
            QCOMPARE(outcome.status, 2);
            CHECK_CONTAINS(outcome.errors, cause);
        }
        QCOMPARE(run("edit 1 --reason slip --turn-up 1970-01-02T06:30").status, 0);
    }

    void aPadFromBeforeTheLimitsIsNamedAndCanBeCorrected() {
        SKIP_ON_A_SERVER();
        QCOMPARE(RawDatabase(m_cli->database())
                     .execute("UPDATE pad SET lot = hex(randomblob(2000)), remarks = hex(randomblob(20000)), "
                              "turn_up_at = '0026-03-14T06:30:00.000Z'"),
                 "");
        const QString move = "move " + Server::shared().createDatabase();
        CHECK_CONTAINS(run(move).errors, "lot of pad 1 is too long for the server. Shorten it");
        CHECK_CONTAINS(run("export 1 --output pad.xlsx").errors, "“padRemarks” of pad 1 is too long");
        QCOMPARE(run("export 1 --output old.csv").status, 0);
        CHECK_CONTAINS(run("import old.csv --group file").errors, "old.csv, sample “R-1”. Turn-up: the year 26");
        CHECK_CONTAINS(run("import old.csv --group file --turn-up 2026-03-14T06:30").errors,
                       "old.csv, sample “R-1”. Lot: the text is too long");
        QCOMPARE(run("edit 1 --lot L1 --reason slip").status, 0);
        QCOMPARE(run(move).status, 0);
    }

    void tooLittleMemoryIsAMessage() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer cannot start under a limit on addresses");
#endif
        SKIP_ON_A_SERVER();
        const QByteArray pad = knownPadCsv();
        const qsizetype rows = pad.indexOf('\n') + 1;
        write("large.csv", pad.left(rows) + pad.mid(rows).repeated(20'000));
        int refusals = 0;
        for (int mebibytes = 150; mebibytes <= 450; mebibytes += 25) {
            const QString limit = QString("-v %1").arg(mebibytes * 1024);
            if (m_cli->runLimited(limit, {"compute", "pad.csv"}).status != 0) {
                continue; // too little to start at all
            }
            const Outcome outcome = m_cli->runLimited(limit, {"compute", "large.csv", "--format", "json"});
            if (outcome.status == 0) {
                break;
            }
            QVERIFY2(outcome.status == 2, qPrintable(outcome.errors));
            CHECK_CONTAINS(outcome.errors, "There is not enough memory.");
            ++refusals;
        }
        QVERIFY(refusals > 0);
    }

    void tooLittleMemoryIsNotAWrongPassword() {
#ifdef __SANITIZE_ADDRESS__
        QSKIP("AddressSanitizer cannot start under a limit on addresses");
#endif
        lockOut();
        m_cli->setEnvironment("CHROMAPAD_PASSWORD", "the forgotten one");
        QString said;
        for (int mebibytes = 100; mebibytes <= 300; mebibytes += 20) {
            said += m_cli
                        ->runLimited(QString("-v %1").arg(mebibytes * 1024),
                                     {"letterhead", "--name", "Lab", "--operator", "Manager"})
                        .errors;
        }
        CHECK_CONTAINS(said, "not enough memory to check the password");
        QVERIFY(!said.contains("password is wrong"));
    }

    void outputThatNobodyReadsDoesNotHoldUpTheHandoff() {
        std::ignore = json("handoff --folder .");
        for (const QString& command :
             {QString("import pad.csv --sample R-2"), m_measure + "--sample R-3",
              QString("edit 1 --lot L2 --reason slip"), QString("exclude 1 --piece 1 --reason dirt")}) {
            QCOMPARE(m_cli->runLimited("-c 0; exec >/dev/full", command.split(u' ')).status, 2);
            QCOMPARE(json("handoff")["waiting"].toInt(-1), 0);
        }
        QCOMPARE(QDir(m_folder->path()).entryList({"*_R-?*.csv"}).size(), 4);
    }
};

QTEST_GUILESS_MAIN(TestSafeguards)
#include "test_safeguards.moc"
