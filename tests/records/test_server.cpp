#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/lamps.h"
#include "core/lab/admin/server_move.h"
#include "core/lab/calibration/calibrations.h"
#include "core/lab/handoff.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "core/lab/reports/certificate.h"
#include "core/lab/reports/report_issue.h"
#include "core/lab/users.h"
#include "core/lab/workstation.h"
#include "core/records/migration.h"
#include "tests/support/mill.h"
#include "tests/support/programs.h"

#include <QFile>

#include <future>

using namespace chromapad;
using namespace chromapad::test;

namespace {

const auto anyPdf = [](const auto& /*content*/) { return QByteArray("PDF\0\xFF", 5); };

/// Something in every table that the day's work touches.
void workADay(lab::Laboratory& laboratory, const QString& handoffFolder) {
    setPlace(laboratory);
    must(lab::changeAccount(laboratory, {.name = "Tester", .password = "a password", .isNew = true}));
    must(lab::changeAccount(laboratory, {.name = "Tester", .active = false}));
    must(lab::setUpHandoff(laboratory, {handoffFolder}));
    must(lab::saveSpecification(laboratory, officeGrade()));
    must(lab::keepLamp(laboratory, {"shop", spectrumOf(380, 780, 5, ramp)}));
    must(lab::removeLamp(laboratory, "shop"));
    must(lab::completeCalibration(laboratory, idealConditions(), std::chrono::hours(8)));
    const PadDetails details{.sample = "R-1 ü'\\", .grade = "Office 80", .lot = "L1"};
    must(lab::storeReading(laboratory, {.details = details,
                                        .measurement = knownMeasurement(0),
                                        .resumable = true,
                                        .underOtherUv = {flatMeasurement(0.8, UvMode::CutOff420)}}));
    must(lab::excludeReading(laboratory, storeKnownPad(laboratory, {}, 40, Side::Top, 1), 3, "dirt"));
    must(lab::finishPad(laboratory, 1));
    must(lab::changeDetails(laboratory, 1, {.sample = "R-2", .grade = "Office 80", .lot = "L1"}, "slip"));
    must(lab::issueReport(laboratory, {.padId = 1}, anyPdf));
    must(lab::issueCertificate(laboratory, {"L1"}, anyPdf));
    must(lab::deliverHandoffs(laboratory, lab::Whose::All));
}

QStringList everyRowOf(const QString& database) {
    QStringList rows;
    for (const QString& table : must(must(records::Database::open(database))->read(records::tableNames))) {
        for (const QString& row :
             table == "chromapad_schema" ? QStringList() : RawDatabase(database).rows("SELECT * FROM " + table)) {
            rows.append(table + u'|' + row);
        }
    }
    rows.sort();
    return rows;
}

} // namespace

class TestServer : public QObject {
    Q_OBJECT

private slots:
    void aFileMovesOverWhole() {
        const Folder folder;
        lab::Laboratory file = folder.laboratory();
        workADay(file, folder.path("absent"));
        const QString address = Server::shared().createDatabase();
        const QStringList before = everyRowOf(folder.database());
        const QString lastHash = must(lab::verify(file)).lastHash;
        const Outcome moved = Cli(folder).run({"move", address, "--db", folder.database(), "--format", "json"});
        QCOMPARE(moved.json()["lastHash"].toString(), lastHash);
        QCOMPARE(everyRowOf(address), before);
        CHECK_FAILS(file.checkRight(Role::Tester), Database, "has been moved to " + QString(address).remove("owner@"));
        QCOMPARE(RawDatabase(folder.database())
                     .execute("UPDATE setting SET value = '" + address + "' WHERE name = 'moved.to'"),
                 "");
        QVERIFY(!file.checkRight(Role::Tester).error().message().contains("owner"));
        const Folder second;
        lab::Laboratory other = second.laboratory();
        CHECK_FAILS(lab::moveToServer(other, address), Database, "already holds records");

        lab::Laboratory server = must(lab::Laboratory::open(address, "Shift B"));
        QCOMPARE(must(lab::issueReport(server, {.padId = 1}, anyPdf)).pdf, anyPdf(0));
        QCOMPARE(storeColour(server, {.sample = "R-3"}, {90, 0, 2}).pad.id, 2);
        must(lab::backUp(server, folder.path("back.db")));
        QCOMPARE(everyRowOf(folder.path("back.db")), everyRowOf(address));
    }

    void theManualsRoleCanWorkAndNoMore() {
        const Folder folder;
        Server& server = Server::shared();
        const QString address = server.createDatabase();
        const QString database = address.section(u'/', -1);
        std::ignore = must(lab::Laboratory::open(address, {}));
        server.psql(database, {"-c", "CREATE ROLE chromapad_workstation LOGIN PASSWORD 'se/cr:et'", "-c",
                               "CREATE ROLE chromapad_reader LOGIN PASSWORD 'reads'", "-f",
                               QDir(CHROMAPAD_SOURCE).filePath("installer/postgresql_rights.sql")});
        const QString passwords =
            folder.write("pgpass", "*:*:*:chromapad_workstation:se/cr\\:et\n*:*:*:chromapad_reader:reads\n");
        QFile::setPermissions(passwords, QFile::ReadOwner);
        qputenv("PGPASSFILE", passwords.toUtf8());

        lab::Laboratory laboratory =
            must(lab::Laboratory::open(server.address(database, "chromapad_workstation"), "Shift A"));
        workADay(laboratory, folder.path());
        QVERIFY(laboratory.checkRight(Role::Tester));
        QVERIFY(lab::backUp(laboratory, folder.path("copy.db")));
        QVERIFY(must(lab::verify(laboratory)).findings.empty());
        RawDatabase workstation(server.address(database, "chromapad_workstation"));
        for (const char* statement : {"UPDATE reading SET piece = 1", "DELETE FROM pad", "TRUNCATE event",
                                      "DROP TRIGGER reading_refuses ON reading", "CREATE TABLE own (a TEXT)"}) {
            CHECK_CONTAINS(workstation.execute(statement), "42501");
        }
        RawDatabase reader(server.address(database, "chromapad_reader"));
        QCOMPARE(reader.rows("SELECT sample, pieces FROM chromapad_results WHERE property = 'L'"),
                 QStringList{"R-2|40"});
        CHECK_CONTAINS(reader.execute("SELECT * FROM account"), "42501");
        CHECK_CONTAINS(RawDatabase(address).execute("TRUNCATE exclusion"), "never changed");
        CHECK_FAILS(lab::recoverAccess(laboratory, "Tester", "a new password"), NotPermitted, "Only the owner");
    }

    void passwordsStayOutOfMessagesAndSettings() {
        const Folder folder;
        const QString right = Server::shared().address("postgres", "stranger:hunter2");
        for (const QString& address : {right, Server::shared().address("postgres", "stranger") + "?password=hunter2",
                                       Server::shared().address("postgres", "stranger:12/hunter2"),
                                       Server::shared().address("postgres", "stranger:a#hunter2"),
                                       Server::shared().address("postgres", "stranger:a@hunter2")}) {
            const Outcome outcome = Cli(folder).run({"list", "--db", address});
            QCOMPARE(outcome.status, 4);
            QVERIFY2(!outcome.errors.contains("hunter2"), qPrintable(outcome.errors));
            QVERIFY(!lab::Workstation::inFolder(folder.path()).setValues({{lab::Workstation::databaseKey, address}}));
        }
        QVERIFY(!Cli(folder).run({"list", right}).errors.contains("hunter2"));
        QVERIFY(!QFile::exists(folder.path("chromapad.ini")));
    }

    void anotherProgramsDatabaseIsRefusedUntouched() {
        const QString address = Server::shared().createDatabase();
        QCOMPARE(RawDatabase(address).execute("CREATE TABLE invoices (id INTEGER)"), "");
        CHECK_FAILS(lab::Laboratory::open(address, {}), Database, "another program");
        QCOMPARE(RawDatabase(address).rows("SELECT tablename FROM pg_tables WHERE schemaname = 'public'"),
                 QStringList{"invoices"});
    }

    void aServerThatDropsOutMidPadCostsNoReadingAndDoublesNone() {
        const Folder folder;
        const QString address = Server::shared().createDatabase();
        const auto process = Cli(folder).start({"measure", "--driver", "datacolor", "--port", "simulated",
                                                "--no-prompt", "--sample", "R-1", "--pieces", "120", "--db", address});
        process->setReadChannel(QProcess::StandardError);
        QByteArray said;
        const auto hear = [&](const char* words, qsizetype times) {
            while (said.count(words) < times && process->waitForReadyRead(60'000)) {
                said += process->readAll();
            }
        };
        for (int outage = 1; outage <= 2; ++outage) {
            hear("stored piece", said.count("stored piece") + 5);
            Server::shared().crash();
            hear("This reading is held", outage);
            Server::shared().start();
        }
        QCOMPARE(finish(*process).status, 0);
        QCOMPARE(said.count("This reading is held"), 2);
        QCOMPARE(RawDatabase(address).rows("SELECT COUNT(*), MAX(piece), COUNT(DISTINCT raw_values) FROM reading"),
                 QStringList{"120|120|120"});
        QCOMPARE(Cli(folder).run({"verify", "--db", address}).status, 0);
    }
};

QTEST_GUILESS_MAIN(TestServer)
#include "test_server.moc"
