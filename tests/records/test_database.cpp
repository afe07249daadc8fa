#include "core/lab/calibration/calibrations.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/lookup.h"
#include "core/lab/pads/storing.h"
#include "core/records/migration.h"
#include "core/records/spectrum_text.h"
#include "core/records/sql.h"
#include "tests/support/fixtures.h"

#include <unistd.h>

#include <future>

using namespace chromapad;
using namespace chromapad::records;
using namespace chromapad::test;

namespace {

SchemaSteps ownSteps() {
    return schemaSteps(Server::isInUse() ? Dialect::PostgreSql : Dialect::Sqlite);
}

/// Root ignores permissions, so while this lives, root runs as another user who owns `paths`.
class OrdinaryUser {
public:
    explicit OrdinaryUser(const QStringList& paths) {
        constexpr uid_t nobody = 65534;
        const auto give = [](const QString& path) { return chown(qPrintable(path), nobody, nobody) == 0; };
        if (m_wasRoot && (!std::ranges::all_of(paths, give) || setresuid(nobody, nobody, 0) != 0)) {
            qFatal("Cannot drop root's privileges");
        }
    }

    ~OrdinaryUser() {
        if (m_wasRoot && setresuid(0, 0, 0) != 0) {
            qFatal("Cannot take root's privileges back");
        }
    }

    Q_DISABLE_COPY_MOVE(OrdinaryUser)

private:
    bool m_wasRoot = geteuid() == 0;
};

} // namespace

class TestDatabase : public QObject {
    Q_OBJECT

private slots:
    void aNewDatabaseIsDurableAndChecksItsKeys() {
        SKIP_ON_A_SERVER();
        const Folder folder;
        const auto database = must(Database::open(folder.path("a ?#%20 ü.db")));
        const auto pragma = [&database](const char* name) {
            return must(database->read([name](Sql& sql) { return sql.first(QString("PRAGMA ") + name)->text(name); }));
        };
        QCOMPARE(pragma("journal_mode"), "wal");
        QCOMPARE(pragma("synchronous"), "2");
        QVERIFY(QFile::exists(folder.path("a ?#%20 ü.db")));
        CHECK_FAILS(database->write(
                        [](Sql& sql) { sql.run("INSERT INTO exclusion VALUES (1, 99, 'excluded', 'r', 'o', 't')"); }),
                    Database, "FOREIGN KEY");
    }

    void migrationsRunOnceInOrderAndKeepTheData() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        storeKnownPad(laboratory, {.sample = "R-1"});
        const SchemaSteps later =
            ownSteps() + SchemaSteps{{"CREATE TABLE later (a TEXT)"}, {"ALTER TABLE later ADD b TEXT"}};
        for (int run = 0; run < 2; ++run) {
            Sql sql(laboratory.location());
            migrate(sql, later);
        }
        QCOMPARE(RawDatabase(folder.database()).rows("SELECT COUNT(*), MAX(version) FROM chromapad_schema").at(0),
                 QString("%1|%1").arg(later.size()));
        QCOMPARE(must(lab::padResult(laboratory, 1)).pad.readings.size(), 10U);
    }

    void aMigrationThatFailsLeavesNothingBehind() {
        const Folder folder;
        const auto database = must(Database::open(folder.database()));
        const SchemaSteps broken = ownSteps() + SchemaSteps{{"CREATE TABLE later (a TEXT)", "NONSENSE"}};
        CHECK_FAILS(database->write([&broken](Sql& sql) { migrate(sql, broken); }), Database, "NONSENSE");
        RawDatabase raw(folder.database());
        CHECK_CONTAINS(raw.execute("SELECT a FROM later"), "later");
        QCOMPARE(raw.rows("SELECT MAX(version) FROM chromapad_schema").at(0).toInt(), ownSteps().size());
    }

    void whatIsNotOursIsRefusedUntouched() {
        SKIP_ON_A_SERVER();
        const Folder folder;
        std::ignore = folder.laboratory();
        QCOMPARE(RawDatabase(folder.database()).execute("INSERT INTO chromapad_schema VALUES (999, '')"), "");
        QCOMPARE(RawDatabase(folder.path("other.db")).execute("CREATE TABLE invoices (id INTEGER)"), "");
        for (const auto& [path, cause] : {std::pair(folder.database(), "format 999, from a later Chromapad"),
                                          {folder.path("other.db"), "belongs to another program"},
                                          {folder.write("pad.csv", knownPadCsv()), "is not a database"}}) {
            const QByteArray before = contentOf(path);
            CHECK_FAILS(Database::open(path), Database, cause);
            QCOMPARE(contentOf(path), before);
        }
        CHECK_FAILS(Database::open(folder.path("absent/a.db")), Database, "cannot be opened");
    }

    void theDatabaseItselfRefusesToChangeTheRecord() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        must(lab::completeCalibration(laboratory, idealConditions(), std::chrono::hours(8)));
        must(lab::excludeReading(laboratory, storeKnownPad(laboratory, {.sample = "R-1"}), 1, "dirt"));
        must(lab::finishPad(laboratory, 1));
        RawDatabase raw(folder.database());
        for (const QString table : {"reading", "exclusion", "calibration", "instrument", "event"}) {
            CHECK_CONTAINS(raw.execute(QString("UPDATE %1 SET id = id").arg(table)), "never changed");
            CHECK_CONTAINS(raw.execute("DELETE FROM " + table), "never changed");
            if (!Server::isInUse()) {
                CHECK_CONTAINS(raw.execute(QString("REPLACE INTO %1 SELECT * FROM %1").arg(table)), "never changed");
            }
        }
    }

    void spectraAreStoredExactly() {
        const auto uneven =
            colorimetry::Spectrum::fromFractions(colorimetry::Grid({378.4, 380.7, 382.9}), {0.1 + 0.2, -1e-7, 1.0625});
        for (const colorimetry::Spectrum& spectrum : {knownPiece(1), uneven}) {
            QCOMPARE(spectrumFromText(wavelengthsText(spectrum.grid()), valuesText(spectrum.fractions())), spectrum);
        }
        QCOMPARE(wavelengthsText(knownPiece(0).grid()), "360:10:700");
        CHECK_FAILS(catchFailure([] { return spectrumFromText("400:10:430", "1 1 1"); }), Database,
                    "cannot have written");
        CHECK_FAILS(catchFailure([] { return spectrumFromText("400 410", "1 x"); }), Database, "cannot have written");
    }

    void aQueryLeftOpenElsewhereDoesNotBlockAReading() {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        const Id padId = storeKnownPad(laboratory, {.sample = "R-1"});
        RawDatabase reader(folder.database());
        QCOMPARE(reader.execute("BEGIN"), "");
        QCOMPARE(reader.rows("SELECT id FROM reading").size(), 10);
        QCOMPARE(must(lab::storeReading(laboratory, {.padId = padId, .measurement = knownMeasurement(10)}))
                     .pad.readings.size(),
                 11U);
    }

    void aFullDatabaseStoresNothingAndRecovers() {
        SKIP_ON_A_SERVER();
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        const auto limitPages = [&laboratory](int pages) {
            must(laboratory.read([pages](Sql& sql) { sql.run(QString("PRAGMA max_page_count = %1").arg(pages)); }));
        };
        const lab::NewReading reading{.details = {.sample = "R-1", .remarks = QString(5000, u'€')},
                                      .measurement = knownMeasurement(0)};
        limitPages(1);
        CHECK_FAILS(lab::storeReading(laboratory, reading), Database, "is full");
        QVERIFY(must(lab::history(laboratory, {})).empty());
        limitPages(100'000);
        QCOMPARE(must(lab::storeReading(laboratory, reading)).pad.readings.size(), 1U);
    }

    void aReadOnlyDatabaseIsWrittenOnceThatIsMended() {
        SKIP_ON_A_SERVER();
        const Folder folder;
        std::ignore = folder.laboratory();
        const OrdinaryUser user({folder.path(), folder.database()});
        QVERIFY(QFile::setPermissions(folder.database(), QFile::ReadOwner));
        lab::Laboratory laboratory = folder.laboratory();
        const lab::NewReading reading{.details = {.sample = "R-1"}, .measurement = knownMeasurement(0)};
        CHECK_FAILS(lab::storeReading(laboratory, reading), Database, "read-only");
        QVERIFY(QFile::setPermissions(folder.database(), QFile::ReadOwner | QFile::WriteOwner));
        QCOMPARE(must(lab::storeReading(laboratory, reading)).pad.readings.size(), 1U);
    }

    void fourWritersCreateAndShareOneDatabase() {
        const Folder folder;
        std::array<std::future<Id>, 4> writers;
        for (auto& writer : writers) {
            writer = std::async(std::launch::async, [&folder] {
                lab::Laboratory laboratory = folder.laboratory();
                return storeKnownPad(laboratory, {.sample = "R-1"});
            });
        }
        for (auto& writer : writers) {
            const Id padId = writer.get();
            CHECK_LAB(must(lab::padResult(*folder.connect(), padId)).sides.at(0).summary->mean, knownMean, 1e-4);
        }
        QCOMPARE(RawDatabase(folder.database()).rows("SELECT COUNT(*) FROM reading").at(0), "40");
    }
};

QTEST_GUILESS_MAIN(TestDatabase)
#include "test_database.moc"
