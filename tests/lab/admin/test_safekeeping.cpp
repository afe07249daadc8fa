#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/restore.h"
#include "core/lab/calibration/traceability.h"
#include "core/lab/handoff.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/lookup.h"
#include "core/lab/pads/storing.h"
#include "core/lab/reports/report_issue.h"
#include "core/lab/users.h"
#include "core/records/sql.h"
#include "tests/support/mill.h"
#include "tests/support/programs.h"

#include <QDir>
#include <QFile>
#include <QFileInfoList>

#include <future>

using namespace chromapad;
using namespace chromapad::test;

namespace {

std::size_t padsIn(const QString& database) {
    lab::Laboratory laboratory = must(lab::Laboratory::open(database, {}));
    return must(lab::history(laboratory, {})).size();
}

/// To its end, unless a length is given.
void overwrite(const QString& path, qint64 from, std::optional<qint64> length = {}) {
    QFile file(path);
    if (!file.open(QIODevice::ReadWrite) || !file.seek(from) ||
        file.write(QByteArray(length.value_or(file.size() - from), 'x')) < 0) {
        qFatal("Cannot damage the file");
    }
}

/// The first page of the table and of each of its indexes.
void damageTable(const QString& path, const QString& table) {
    const qint64 pageSize = RawDatabase(path).rows("PRAGMA page_size").first().toLongLong();
    const QStringList pages = RawDatabase(path).rows(
        QString("SELECT rootpage FROM sqlite_master WHERE tbl_name = '%1' AND rootpage > 0").arg(table));
    for (const QString& page : pages) {
        overwrite(path, (page.toLongLong() - 1) * pageSize, pageSize);
    }
}

lab::Operator turnSignInOn(lab::Laboratory laboratory) {
    must(lab::changeAccount(laboratory,
                            {.name = "Manager", .role = Role::Supervisor, .password = "long enough", .isNew = true}));
    must(lab::signIn(laboratory, "Manager", "long enough"));
    must(lab::requireSignIn(laboratory, true));
    return laboratory.operatorAtWork();
}

} // namespace

class TestSafekeeping : public QObject {
    Q_OBJECT

    void storePad() {
        lab::Laboratory laboratory = m_folder->laboratory();
        storeColour(laboratory, {.sample = "R-1"}, {90, 0, 2}, 10);
    }

    QString backUp(const QString& name) {
        lab::Laboratory laboratory = m_folder->laboratory();
        must(lab::backUp(laboratory, m_folder->path(name)));
        return m_folder->path(name);
    }

    std::optional<Folder> m_folder;

private slots:
    void init() {
        m_folder.emplace();
        storePad();
    }

    void aCopyMadeWhileOthersWriteIsWhole() {
        std::atomic<bool> enough = false;
        auto writer = std::async(std::launch::async, [&] {
            while (!enough) {
                storePad();
            }
        });
        const auto stop = qScopeGuard([&enough] { enough = true; });
        for (int copy = 0; copy < 4; ++copy) {
            const QString path = backUp("copy.db");
            const QByteArray before = contentOf(path);
            lab::Laboratory laboratory = must(lab::Laboratory::open(path, {}));
            QVERIFY(must(lab::verify(laboratory)).findings.empty());
            QCOMPARE(RawDatabase(path).rows("SELECT COUNT(*) - 10 * (SELECT COUNT(*) FROM pad) FROM reading"),
                     QStringList{"0"});
            QCOMPARE(contentOf(path), before);
        }
        QCOMPARE(QDir(m_folder->path()).entryList({"copy*"}), QStringList{"copy.db"});
    }

    void aBackupNeverReplacesADatabaseInUse() {
        SKIP_ON_A_SERVER();
        lab::Laboratory laboratory = m_folder->laboratory();
        CHECK_FAILS(lab::backUp(laboratory, m_folder->database()), Input, "is a database in use");
        const QString forked = backUp("forked.db");
        QCOMPARE(RawDatabase(forked).execute("UPDATE trail_end SET hash = 'of another record'"), "");
        for (const QString& other : {forked, m_folder->write("letter.txt", "Dear customer")}) {
            CHECK_FAILS(lab::backUp(laboratory, other), Input, "not an earlier copy");
        }
        CHECK_FAILS(lab::backUp(laboratory, m_folder->path("absent/copy.db")), Input, "Cannot write");
    }

    void dailyCopiesRotate() {
        lab::Laboratory laboratory = m_folder->laboratory();
        const records::Location& location = laboratory.location();
        const QString stem = location.stem() + u'-' + location.tag();
        QVERIFY(QDir(m_folder->path()).mkdir("daily"));
        for (QDate day(2025, 1, 10); day < QDate(2026, 3, 20); day = day.addDays(1)) {
            std::ignore =
                m_folder->write(QString("daily/%1-daily-%2.db").arg(stem, day.toString(Qt::ISODate)), "older");
        }
        const QString stranger =
            m_folder->write("daily/" + location.stem() + "-000000-daily-2020-01-01.db", "another database's");
        laboratory.setClock([] { return QDateTime({2026, 3, 20}, {12, 0}, Qt::UTC); });
        const QString today = must(lab::backUpDaily(laboratory, m_folder->path("daily")));
        storePad();
        QCOMPARE(must(lab::backUpDaily(laboratory, m_folder->path("daily"))), today);
        QCOMPARE(padsIn(today), 1U);
        const QStringList kept = lab::dailyCopies(laboratory.location(), m_folder->path("daily"));
        QCOMPARE(kept.size(), 12 + 14);
        QVERIFY(kept[0].endsWith("2025-04-01.db"));
        QVERIFY(kept[11].endsWith("2026-03-01.db"));
        QVERIFY(kept[12].endsWith("2026-03-07.db"));
        QVERIFY(QFile::exists(stranger));
    }

    void copiesFromTheFutureDoNotPushOutTodays() {
        lab::Laboratory laboratory = m_folder->laboratory();
        const records::Location& location = laboratory.location();
        for (int day = 10; day < 30; ++day) {
            std::ignore = m_folder->write(
                QString("%1-%2-daily-2098-01-%3.db").arg(location.stem(), location.tag()).arg(day), "later");
        }
        for (int day = 0; day < 3; ++day) {
            laboratory.setClock([day] { return QDateTime({2026, 3, 10 + day}, {12, 0}, Qt::UTC); });
            QVERIFY(QFile::exists(must(lab::backUpDaily(laboratory, m_folder->path()))));
        }
        QCOMPARE(lab::dailyCopies(location, m_folder->path()).size(), 23);
    }

    void aRestoreKeepsWhatItReplaces() {
        const QString copy = backUp("copy.db");
        const QByteArray before = contentOf(copy);
        storePad();
        if (Server::isInUse()) {
            CHECK_FAILS(lab::restore({copy, m_folder->database()}), Database, "already holds records");
        } else {
            const lab::Laboratory open = m_folder->laboratory();
            CHECK_FAILS(lab::restore({copy, m_folder->database()}), Database, "is in use");
        }
        const QString target = Server::isInUse() ? Server::shared().createDatabase() : m_folder->database();
        const QString replaced = must(lab::restore({copy, target, {"Shift B"}})).replaced;
        QCOMPARE(padsIn(target), 1U);
        QCOMPARE(padsIn(Server::isInUse() ? m_folder->database() : replaced), 2U);
        QCOMPARE(contentOf(copy), before);
        QCOMPARE(RawDatabase(target).rows("SELECT operator_name FROM event WHERE field = 'restored.from'"),
                 QStringList{"Shift B"});
        lab::Laboratory laboratory = must(lab::Laboratory::open(target, {}));
        storeColour(laboratory, {.sample = "R-2"}, {90, 0, 2});
        QVERIFY(must(lab::verify(laboratory)).findings.empty());
    }

    void aRestoreGivesNoNumberTwiceAndKeepsSignIn() {
        SKIP_ON_A_SERVER();
        const auto issue = [](lab::Laboratory& laboratory, Id padId, const QString& place) {
            return must(lab::issueReport(laboratory, {.padId = padId, .place = place},
                                         [](const auto& /*content*/) { return QByteArray("%PDF"); }))
                .number;
        };
        std::optional<lab::Laboratory> laboratory = m_folder->laboratory();
        issue(*laboratory, 1, "Mill");
        const QString copy = backUp("copy.db");
        storePad();
        issue(*laboratory, 1, "Other mill");
        issue(*laboratory, 2, "Mill");
        const lab::Operator manager = turnSignInOn(*std::exchange(laboratory, std::nullopt));

        QVERIFY(must(lab::restore({copy, m_folder->database(), manager})).numbersKept);
        laboratory = m_folder->laboratory();
        CHECK_FAILS(laboratory->checkRight(Role::Tester), NotPermitted, "Nobody is signed in");
        must(lab::signIn(*laboratory, "Manager", "long enough"));
        QCOMPARE(storeColour(*laboratory, {.sample = "R-3"}, {90, 0, 2}).pad.id, 3);
        QCOMPARE(issue(*laboratory, 3, "Mill").sequence, 3);
        QCOMPARE(issue(*laboratory, 1, "Third mill").revision, 3);
        QVERIFY(must(lab::verify(*laboratory)).findings.empty());
    }

    void whatCannotBeCarriedOverIsNamedAndCostsNothingElse_data() {
        QTest::addColumn<QString>("damagedTable");
        QTest::addColumn<QString>("warning");
        QTest::newRow("numbers") << "certificate"
                                 << "Report numbers";
        QTest::newRow("deliveries") << "handoff"
                                    << "Hand-off files";
        QTest::newRow("accounts") << "account"
                                  << "Accounts, passwords";
    }

    void whatCannotBeCarriedOverIsNamedAndCostsNothingElse() {
        SKIP_ON_A_SERVER();
        QFETCH(QString, damagedTable);
        QFETCH(QString, warning);
        {
            lab::Laboratory laboratory = m_folder->laboratory();
            must(lab::setUpHandoff(laboratory, {m_folder->path()}));
        }
        const QString copy = backUp("copy.db");
        storePad();
        const lab::Operator manager = turnSignInOn(m_folder->laboratory());
        damageTable(m_folder->database(), damagedTable);

        const lab::Restored restored = must(lab::restore({copy, m_folder->database(), manager}));
        QCOMPARE(restored.numbersKept, damagedTable != "certificate");
        QCOMPARE(restored.deliveriesKept, damagedTable != "handoff");
        QCOMPARE(restored.accountsKept, damagedTable != "account");
        CHECK_CONTAINS(lab::describe(restored).join(u' '), warning);
        lab::Laboratory laboratory = m_folder->laboratory();
        QCOMPARE(must(lab::roster(laboratory)).signInRequired, restored.accountsKept);
        QCOMPARE(lab::signIn(laboratory, "Manager", "long enough").has_value(), restored.accountsKept);
        QCOMPARE(storeColour(laboratory, {.sample = "R-3"}, {90, 0, 2}).pad.id, 3);
        QVERIFY(must(lab::verify(laboratory)).findings.empty());
    }

    void afterARestoreTheMillGetsNoFileTwiceAndALaterRevision() {
        SKIP_ON_A_SERVER();
        const auto correct = [this](const QString& lot) {
            lab::Laboratory laboratory = m_folder->laboratory();
            must(lab::setUpHandoff(laboratory, {m_folder->path()}));
            must(lab::changeDetails(laboratory, 1, {.sample = "R-1", .lot = lot}, "slip"));
        };
        const auto deliver = [this] {
            lab::Laboratory laboratory = m_folder->laboratory();
            return must(lab::deliverHandoffs(laboratory, lab::Whose::All)).delivered;
        };
        correct("A");
        const QString copy = backUp("copy.db");
        correct("B");
        QCOMPARE(deliver(), 2);
        must(lab::restore({copy, m_folder->database()}));
        correct("C");
        QCOMPARE(deliver(), 2);
        const QFileInfoList files = QDir(m_folder->path()).entryInfoList({"*.csv"}, QDir::Files, QDir::Name);
        QCOMPARE(files.size(), 4);
        CHECK_CONTAINS(contentOf(files[2].filePath()), "\n1,3,R-1,,,,A,");
        CHECK_CONTAINS(contentOf(files[3].filePath()), "\n1,4,R-1,,,,C,");
    }

    void whatOnlyLooksLikeTheDatabaseIsRefused() {
        SKIP_ON_A_SERVER();
        CHECK_FAILS(lab::restore({backUp("copy.db"), m_folder->path()}), Input, "is not a file");
        const auto keywords = lab::Laboratory::open("host=server dbname=lab password=s3cret", {});
        QVERIFY(!keywords);
        QVERIFY(!keywords.error().message().contains("s3cret"));
        QFile emptied(m_folder->write("emptied.db", {}));
        QVERIFY(emptied.open(QIODevice::ReadWrite));
        QVERIFY(emptied.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        CHECK_FAILS(lab::Laboratory::open(emptied.fileName(), {}), Database, "is an empty file");
    }

    void aProgramThatIsRunningNoticesAnUpdate() {
        lab::Laboratory laboratory = m_folder->laboratory();
        QCOMPARE(RawDatabase(m_folder->database()).execute("INSERT INTO chromapad_schema VALUES (99, '')"), "");
        CHECK_FAILS(lab::storeReading(laboratory, {.details = {.sample = "R-2"}, .measurement = knownMeasurement(0)}),
                    Database, "a later Chromapad");
    }

    void aBadCopyIsRefusedAndNothingChanges() {
        SKIP_ON_A_SERVER();
        overwrite(backUp("damaged.db"), 150'000);
        QCOMPARE(RawDatabase(backUp("altered.db")).execute("UPDATE pad SET sample = 'R-9'"), "");
        QCOMPARE(RawDatabase(backUp("later.db")).execute("INSERT INTO chromapad_schema VALUES (99, '')"), "");
        std::ignore = m_folder->write("empty.db", {}) + m_folder->write("text.db", knownPadCsv());
        const QByteArray before = contentOf(m_folder->database());
        for (const auto& [name, cause] : {std::pair("damaged.db", "is damaged"),
                                          {"altered.db", "Pad 1 was altered"},
                                          {"later.db", "a later Chromapad"},
                                          {"empty.db", "holds no records"},
                                          {"text.db", "not a database"}}) {
            CHECK_FAILS(lab::restore({m_folder->path(name), m_folder->database()}), Database, cause);
        }
        CHECK_FAILS(lab::restore({backUp("good.db"), m_folder->path("later.db")}), Database, "a later Chromapad");
        QCOMPARE(contentOf(m_folder->database()), before);
        QVERIFY(lab::restore(
            {.backup = m_folder->path("altered.db"), .location = m_folder->database(), .despiteFindings = true}));
    }

    void aDamagedDatabaseIsRefusedUntouchedAndCanBeRestored() {
        SKIP_ON_A_SERVER();
        const QString copy = backUp("copy.db");
        overwrite(m_folder->database(), 200);
        const QByteArray damaged = contentOf(m_folder->database());
        CHECK_FAILS(lab::Laboratory::open(m_folder->database(), {}), Database, "is damaged");
        QCOMPARE(contentOf(must(lab::restore({copy, m_folder->database()})).replaced), damaged);
        QCOMPARE(padsIn(m_folder->database()), 1U);
    }

    /// Another program that took itself to be alone would remove the write-ahead log from under this one.
    void takingTheDatabaseForAnotherFileKeepsItsLocks() {
        SKIP_ON_A_SERVER();
        lab::Laboratory laboratory = m_folder->laboratory();
        storeColour(laboratory, {.sample = "R-2"}, {90, 0, 2});
        const QString database = m_folder->database();
        for (const QString& path : {database, database + "-shm"}) {
            CHECK_FAILS(lab::readAssignedSpectrum(path), Input, "the database that is in use");
            CHECK_FAILS(lab::backUp(laboratory, path), Input, "is a database in use");
        }
        QCOMPARE(Cli(*m_folder).run({"list", "--db", database}).status, 0);
        QVERIFY(QFile::exists(database + "-wal"));
    }

    void aCopyIsMadeBeforeAMigration() {
        qputenv("XDG_DATA_HOME", m_folder->path().toUtf8());
        const auto later = [](records::Dialect dialect) {
            return records::schemaSteps(dialect) + records::SchemaSteps{{"ALTER TABLE reading ADD later TEXT"}};
        };
        const auto migrated = must(records::Database::open(m_folder->database(), later));
        QVERIFY(must(migrated->read([](records::Sql& sql) { return records::audit(sql); })).findings.empty());
        const QFileInfoList copies =
            QDir(m_folder->path(Server::isInUse() ? "chromapad" : "")).entryInfoList({"*-format-*.db"});
        QCOMPARE(copies.size(), 1);
        QCOMPARE(padsIn(copies.first().filePath()), 1U);
    }

    void aNetworkShareIsKnownByItsFileSystem() {
        QVERIFY(records::isNetworkFileSystem("cifs"));
        QVERIFY(records::isNetworkFileSystem("nfs4"));
        QVERIFY(!records::isNetworkFileSystem("ext4"));
        QCOMPARE(m_folder->laboratory().location().warning(), "");
    }
};

QTEST_GUILESS_MAIN(TestSafekeeping)
#include "test_safekeeping.moc"
