#include "core/records/sql.h"
#include "tests/support/command_fixture.h"
#include "tests/support/mill.h"
#include "tests/support/write_stages.h"

#include <sys/stat.h>

using namespace chromapad;
using namespace chromapad::test;

namespace {

unsigned modeOf(const QString& path) {
    struct stat status {};
    return stat(qPrintable(path), &status) == 0 ? status.st_mode & 0777 : 0;
}

} // namespace

/// Every kind of file that the command line writes, on a disk that fails.
class TestFailingWrites : public QObject, CommandFixture {
    Q_OBJECT

    [[nodiscard]] Outcome runUnder(const QByteArray& fault, const QString& line) const {
        Cli cli = *m_cli;
        cli.setEnvironment("LD_PRELOAD", CHROMAPAD_FAILING_DISK);
        cli.setEnvironment("ASAN_OPTIONS", "verify_asan_link_order=0");
        cli.setEnvironment(diskFaultVariable, fault);
        return cli.run(line.split(u' '));
    }

    /// The complaint of a command that must end with this status if it fails.
    [[nodiscard]] auto commandFailingWith(int status, const QString& line) const {
        return [this, status, line](const QByteArray& fault) {
            const Outcome outcome = runUnder(fault, line);
            if (outcome.status != 0 && outcome.status != status && outcome.status != 2) {
                qFatal("Status %d: %s", outcome.status, qPrintable(outcome.errors));
            }
            return outcome.status == 0 ? QString() : outcome.errors + outcome.output;
        };
    }

    /// With a limit on the size of every file, in blocks of 1,024 bytes.
    [[nodiscard]] Outcome runWithin(int blocks, const QString& line) const {
        return m_cli->runLimited(QString("-f %1").arg(blocks), line.split(u' '));
    }

    [[nodiscard]] QString out() const { return m_folder->path("out"); }

    void emptyOut() const {
        QDir(out()).removeRecursively();
        QDir().mkdir(out());
    }

private slots:
    void init() {
        startAfresh();
        emptyOut();
        std::ignore = json("import pad.csv --sample R-1 --lot L1");
    }

    void aFileThatIsNamed_data() {
        QTest::addColumn<QString>("command");
        for (const char* extension : {"csv", "xlsx", "json", "cgats", "cxf", "qtx"}) {
            QTest::newRow(extension) << QString("export 1 --output out/pad.") + extension;
        }
        QTest::newRow("report") << "report 1 --place Mill --output out/report.pdf";
        QTest::newRow("certificate") << "certificate L1 --place Mill --output out/certificate.pdf";
    }

    void aFileThatIsNamed() {
        QFETCH(QString, command);
        const auto prepare = [&] { write(command.section(u' ', -1), "The earlier file"); };
        checkEveryStage({out(), prepare, commandFailingWith(2, command)});
    }

    void aReportThatCouldNotBeWrittenKeepsItsNumber() {
        const QString command = "report 1 --place Mill --folder out";
        CHECK_CONTAINS(runUnder("room 9 " + out().toUtf8(), command).errors, "-00001 is issued and kept");
        checkEveryStage({out(), [this] { emptyOut(); }, commandFailingWith(2, command)});
        QCOMPARE(json("trail --subject report")["entries"].toArray().size(), 1);
    }

    void aBackup() {
        std::ignore = json("backup --output earlier.db");
        std::ignore = json("import pad.csv --sample R-2");
        const auto prepare = [this] { write("out/copy.db", contentOf(m_folder->path("earlier.db"))); };
        checkEveryStage({out(), prepare, commandFailingWith(4, "backup --output out/copy.db")});
        QCOMPARE(json("list --db out/copy.db")["pads"].toArray().size(), 2);
    }

    void aDailyBackup() {
        checkEveryStage({out(), [this] { emptyOut(); }, commandFailingWith(4, "backup --daily --folder out")});
    }

    void anEmptyFileIsNotTakenForTodaysBackup() {
        const QString today = json("backup --daily --folder out")["output"].toString();
        write(today, {});
        std::ignore = json("backup --daily --folder out");
        QCOMPARE(m_cli->run({"verify", "--db", today}).status, 0);
    }

    void aHandoffFile_data() {
        QTest::addColumn<QString>("format");
        QTest::newRow("csv") << "csv";
        QTest::newRow("json") << "json";
    }

    void aHandoffFile() {
        QFETCH(QString, format);
        const auto prepare = [&] {
            std::ignore = json("handoff --folder absent --as " + format);
            std::ignore = json("import pad.csv --sample R-2");
            std::ignore = json("handoff --folder out");
        };
        checkEveryStage({out(), prepare, commandFailingWith(1, "handoff --send")});
        QCOMPARE(json("handoff")["waiting"].toInt(-1), 0);
        QCOMPARE(contentOfFolder(out()).size(), 7);
    }

    void aTrafficLog() {
        const auto measure = [this](const QByteArray& fault) {
            const Outcome outcome = runUnder(
                fault,
                "measure --driver datacolor --port simulated --no-prompt --sample S --pieces 1 --log out/line.log");
            // The reading matters more than its log, so this is only a warning.
            if (outcome.status != 0) {
                qFatal("%s", qPrintable(outcome.errors));
            }
            return outcome.errors.contains("line.log") ? outcome.errors : QString();
        };
        checkEveryStage({out(), [this] { write("out/line.log", "The earlier file"); }, measure});
    }

    void aRestore() {
        SKIP_ON_A_SERVER();
        std::ignore = json("backup --output copy.db");
        std::ignore = json("import pad.csv --sample R-2");
        std::ignore = json("backup --output out/chromapad.db");
        const qsizetype size = contentOf(m_folder->path("copy.db")).size();
        const QString restore = "restore copy.db --db out/chromapad.db";
        const QStringList stages{
            "room 0",  QString("room %1").arg(size / 2), QString("room %1").arg(size - 1), "sync 0", "rename 0",
            "folder 0"};
        for (const QString& stage : stages) {
            const Outcome outcome = runUnder(QString(stage + u' ' + out()).toUtf8(), restore);
            QCOMPARE(outcome.status, 2);
            CHECK_CONTAINS(outcome.errors, "out/chromapad.db");
            QCOMPARE(contentOfFolder(out()).keys(), QStringList());
            QCOMPARE(json("list --db out/chromapad.db")["pads"].toArray().size(), 2);
        }
        QVERIFY(json(restore)["numbersKept"].toBool());
        QCOMPARE(json("list --db out/chromapad.db")["pads"].toArray().size(), 1);
    }

    void theCopyBeforeAMigration() {
        SKIP_ON_A_SERVER();
        std::ignore = json("backup --output copy.db");
        const QString database = out() + "/chromapad.db";
        const auto prepare = [&] {
            emptyOut();
            write("out/chromapad.db", contentOf(m_folder->path("copy.db")));
        };
        const auto migrate = [&](const QByteArray& fault) {
            const auto later = [](records::Dialect dialect) {
                return records::schemaSteps(dialect) + records::SchemaSteps{{"ALTER TABLE reading ADD later TEXT"}};
            };
            setDiskFault(fault);
            const auto upgraded = must(records::Database::open(database, later))->checkWritable();
            setDiskFault("");
            const qsizetype steps = RawDatabase(database).rows("SELECT * FROM chromapad_schema").size();
            const bool migrated = steps > records::schemaSteps(records::Dialect::Sqlite).size();
            return upgraded || migrated ? QString() : upgraded.error().message();
        };
        checkEveryStage({out(), prepare, migrate});
    }

    /// The limit holds for the temporary files too, which the library for workbooks writes without a look.
    void anExportIsWholeOrRefusedWhateverTheRoom_data() {
        QTest::addColumn<QString>("name");
        for (const char* extension : {"csv", "xlsx", "json", "cgats", "cxf", "qtx"}) {
            QTest::newRow(extension) << QString("out/pads.") + extension;
        }
    }

    void anExportIsWholeOrRefusedWhateverTheRoom() {
        QFETCH(QString, name);
        write("many.csv", knownPadCsv(100));
        std::ignore = json("import many.csv --sample R-2");
        // Open, so that SQLite has its side files and need not make them under the limit.
        const lab::Laboratory open = must(lab::Laboratory::open(m_cli->database(), {}));
        int refusals = 0;
        for (int blocks = 1; blocks <= 1024; blocks += 1 + blocks / 2) {
            write(name, "The earlier file");
            const Outcome outcome = runWithin(blocks, "export 2 --output " + name);
            if (outcome.status == 0) {
                QCOMPARE(json("compute " + name)["samples"].toArray().size(), 100);
            } else {
                QVERIFY2(outcome.status == 2, qPrintable(outcome.errors));
                QCOMPARE(contentOfFolder(out()), (FolderContent{{name.mid(4), "The earlier file"}}));
                ++refusals;
            }
        }
        QVERIFY(refusals > 3);
        QCOMPARE(runWithin(1024, "export 2 --output " + name).status, 0);
    }

    void aCopyIsOpenToNobodyNew() {
        SKIP_ON_A_SERVER();
        const QString database = m_cli->database();
        std::ignore = json("backup --output out/earlier.db");
        QCOMPARE(chmod(qPrintable(out() + "/earlier.db"), 0666), 0);
        for (const unsigned mode : {0640U, 0600U}) {
            QCOMPARE(chmod(qPrintable(database), mode), 0);
            const QString name = QString("out/%1.db").arg(mode);
            for (const QString& options : {"--output " + name, QString("--output out/earlier.db"),
                                           QString("--daily --folder out/%1").arg(mode)}) {
                QCOMPARE(modeOf(m_folder->path(json("backup " + options)["output"].toString())), mode);
            }
            std::ignore = json(QString("restore %1 --db out/new%2.db").arg(name).arg(mode));
            QCOMPARE(modeOf(out() + QString("/new%1.db").arg(mode)), mode);
        }
    }

    void aRestoredDatabaseStaysSharedButNoWiderThanItsBackup() {
        SKIP_ON_A_SERVER();
        std::ignore = json("backup --output copy.db");
        for (const auto& [ofBackup, expected] : {std::pair(0644U, 0660U), {0600U, 0600U}}) {
            QCOMPARE(chmod(qPrintable(m_cli->database()), 0660), 0);
            QCOMPARE(chmod(qPrintable(m_folder->path("copy.db")), ofBackup), 0);
            std::ignore = json("restore copy.db");
            QCOMPARE(modeOf(m_cli->database()), expected);
        }
    }

    void aServersCopyIsItsOwnersAlone() {
        if (!Server::isInUse()) {
            QSKIP("This is about a server");
        }
        std::ignore = json("backup --output copy.db");
        QCOMPARE(modeOf(m_folder->path("copy.db")), 0600U);
    }

    void aFileThatIsReplacedKeepsItsModeAndItsLinks() {
        write("out/private.csv", "The earlier file");
        QCOMPARE(chmod(qPrintable(out() + "/private.csv"), 0600), 0);
        QVERIFY(QFile::link(out() + "/private.csv", m_folder->path("link.csv")));
        std::ignore = json("export 1 --output link.csv");
        QVERIFY(QFileInfo(m_folder->path("link.csv")).isSymLink());
        CHECK_CONTAINS(contentOf(out() + "/private.csv"), "R-1");
        QCOMPARE(modeOf(out() + "/private.csv"), 0600U);
    }

    void onlyAFileIsReplacedAndItsNameMayBeLong() {
        QCOMPARE(mkfifo(qPrintable(out() + "/pipe.csv"), 0600), 0);
        CHECK_CONTAINS(run("export 1 --output out/pipe.csv").errors, "not the name of a file");
        QCOMPARE(run("export 1 --output out/" + QString(251, u'n') + ".csv").status, 0);
    }
};

QTEST_GUILESS_MAIN(TestFailingWrites)
#include "test_failing_writes.moc"
