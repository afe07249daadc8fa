#include "core/records/database.h"

#include "core/model/files.h"
#include "core/model/pending_file.h"
#include "core/records/copy.h"
#include "core/records/migration.h"
#include "core/records/ownership.h"
#include "core/records/sql.h"
#include "core/records/trail.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QScopedValueRollback>
#include <QStandardPaths>
#include <QThread>

#include <stdexcept>

namespace chromapad::records {
namespace {

/// With a write-ahead log, readers never block a reading from being stored. Switching to it does not wait for
/// locks as other statements do, which matters when two programs create one database at the same moment.
void useWriteAheadLog(Sql& sql) {
    const QDeadlineTimer deadline(lockWaitMs);
    for (;;) {
        const auto switched = catchFailure([&sql] { sql.run("PRAGMA journal_mode = WAL"); });
        if (switched || deadline.hasExpired()) {
            return orThrow(switched);
        }
        QThread::msleep(20);
    }
}

/// SQLite would take it for a new database. One that is only now being made is empty too.
void refuseIfEmptied(const Location& location) {
    const QFileInfo file(location.path());
    const QDateTime made =
        file.birthTime().isValid() ? std::min(file.birthTime(), file.lastModified()) : file.lastModified();
    if (file.isFile() && file.size() == 0 && made.addSecs(600) < QDateTime::currentDateTimeUtc()) {
        refuse(
            Database::tr("The database %1 is an empty file, so its records may have been lost.").arg(location.shown()),
            Database::tr("Restore a backup, or delete the file to start a new database."), Error::Code::Database);
    }
}

/// Beside a file, and in this user's data folder for a server.
QString copyBeforeMigration(const Location& location, int version) {
    const QString folder = location.path().isEmpty()
                               ? QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + "/chromapad"
                               : QFileInfo(location.path()).absolutePath();
    makeFolder(folder, Parents::AreMade);
    return QDir(folder).filePath(
        QString("%1-format-%2-%3.db").arg(location.stem(), QString::number(version), fileNameTime()));
}

/// A file gets its write-ahead log with the first change, and our copies never have one.
bool isBackup(Sql& sql) {
    return !sql.isServer() && sql.first("PRAGMA journal_mode")->text("journal_mode") != "wal";
}

void touch(Sql& sql) {
    sql.run("UPDATE trail_end SET id = id");
}

} // namespace

Database::Database(Location location, Schema schema, Worth worth)
    : m_location(std::move(location)), m_schema(std::move(schema)), m_steps(m_schema(m_location.dialect())),
      m_worth(worth) {}

Database::~Database() = default;

Result<std::unique_ptr<Database>> Database::open(const QString& location, const Schema& schema, Worth worth) {
    return catchFailure([&] {
        std::unique_ptr<Database> database(new Database(orThrow(Location::parse(location)), schema, worth));
        refuseIfEmptied(database->m_location);
        database->bringUpToDate();
        return database;
    });
}

Result<bool> Database::exists(const Location& location) {
    return catchFailure([&location] {
        if (location.dialect() == Dialect::Sqlite) {
            return QFileInfo(location.path()).size() > 0;
        }
        Sql sql(location);
        return !tableNames(sql).isEmpty();
    });
}

void Database::bringUpToDate() {
    readVersion();
    if (m_version == 0) {
        migrateNow();
    } else if (isOutOfDate() && !orThrow(read(isBackup))) {
        // It can be read as it is, and the first change will try again.
        std::ignore = catchFailure([this] { upgrade(); });
    }
}

void Database::readVersion() {
    const int before = m_version;
    runTransaction(Access::Read, [this](Sql& sql) { m_version = schemaVersion(sql, m_steps); });
    if (before != 0 && m_version != before) {
        // A server refuses the statements that were prepared for the older tables.
        m_sql.reset();
    }
}

void Database::upgrade() {
    runTransaction(Access::TryWrite, [this](Sql& sql) {
        touch(sql);
        if (sql.isServer() && !isOwner(sql)) {
            throw Failure{explain(Trouble::NoPrivilege, m_location, {})};
        }
    });
    if (m_worth == Worth::Record) {
        orThrow(copyToFile(copyBeforeMigration(m_location, m_version)));
    }
    migrateNow();
}

void Database::migrateNow() {
    runTransaction(Access::Write, [this](Sql& sql) { migrate(sql, m_steps); });
    readVersion();
}

Result<void> Database::checkWritable() {
    return catchFailure([this] { inTransaction(Access::TryWrite, touch); });
}

Result<void> Database::copyToFile(const QString& path) {
    return catchFailure([&] {
        // It holds the passwords' hashes. A server has no mode to take over, so its copy is its owner's alone.
        disk::Access access = m_location.path().isEmpty() ? disk::Access() : disk::accessOf(m_location.path());
        access.owner = -1;
        PendingFile copy(path, access);
        if (const auto made = catchFailure([&] { fill(copy.handOver()); }); !made) {
            const QString shown = QDir::toNativeSeparators(path);
            const QString why = QString(made.error().cause).replace(QDir::toNativeSeparators(copy.handOver()), shown);
            refuse(tr("The copy %1 could not be made. %2").arg(shown, why),
                   tr("Check that its folder has room, and verify the database."), Error::Code::Database);
        }
        copy.commit();
    });
}

void Database::fill(const QString& emptyFile) {
    const int version = orThrow(read([this](Sql& sql) { return schemaVersion(sql, m_steps); }));
    if (m_sql->isServer()) {
        const auto file = orThrow(open(emptyFile, [&](Dialect dialect) { return m_schema(dialect).first(version); }));
        inTransaction(Access::Read,
                      [&file](Sql& from) { orThrow(file->write([&from](Sql& to) { copyTables(from, to); })); });
    } else if (const auto made = catchFailure([&] { m_sql->run("VACUUM INTO ?", {emptyFile}); }); !made) {
        // SQLite does not say which of the two files it means.
        orThrow(read(checkStructure));
        refuse(tr("Its disk is full or failing."), {});
    }
    makeSelfContained(emptyFile);
}

void Database::begin(Access access) {
    if (!m_sql || !m_sql->canBeKept()) {
        m_sql.reset();
        m_sql = std::make_unique<Sql>(m_location);
    }
    if (m_sql->isServer()) {
        // One writer at a time, as with SQLite, keeps numbers unique and the chain in one line. A workstation that
        // dies in its turn must not keep the others out for long.
        m_sql->run(access == Access::Read
                       ? "BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY"
                       : "BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s'; "
                         "SELECT pg_advisory_xact_lock(5631)");
        return;
    }
    if (access == Access::Write && !m_logsAhead && m_sql->canBeKept()) {
        useWriteAheadLog(*m_sql);
        m_logsAhead = true;
    }
    // IMMEDIATE takes the write lock at once, so what a writer has read is still true when it commits.
    m_sql->run(access == Access::Read ? "BEGIN" : "BEGIN IMMEDIATE");
}

void Database::inTransaction(Access access, const std::function<void(Sql&)>& work) {
    if (m_transaction == Access::Read && access != Access::Read) {
        throw std::logic_error("a write inside a read");
    }
    if (m_transaction) {
        return work(*m_sql);
    }
    if (isOutOfDate()) {
        // Another program may have upgraded it meanwhile.
        readVersion();
    }
    if (isOutOfDate() && access != Access::Read) {
        if (auto upgraded = catchFailure([this] { upgrade(); }); !upgraded) {
            upgraded.error().cause.prepend(
                tr("The database is from an earlier Chromapad, and must be upgraded before it can be changed.") + u' ');
            throw Failure{upgraded.error()};
        }
    }
    runTransaction(access, work);
}

void Database::runTransaction(Access access, const std::function<void(Sql&)>& work) {
    const QScopedValueRollback inside(m_transaction, std::optional(access));
    auto rollBack = qScopeGuard([this] {
        // Fails only where the database has already rolled back by itself.
        if (m_sql) {
            std::ignore = catchFailure([this] { m_sql->run("ROLLBACK"); });
        }
    });
    const bool wasIdle = m_sql && m_sql->isServer() && m_sql->canBeKept();
    auto begun = catchFailure([&] { begin(access); });
    if (!begun && wasIdle && !m_sql->canBeKept() && !begun.error().serverIsSilent()) {
        // The server went away since the last transaction, and may be back.
        begun = catchFailure([&] { begin(access); });
    }
    orThrow(begun);
    if (access != Access::Read && m_version > 0 &&
        m_sql->first("SELECT version FROM chromapad_schema WHERE version > ?", {m_version})) {
        // Another workstation has been updated meanwhile, and this throws the refusal.
        std::ignore = schemaVersion(*m_sql, m_steps);
    }
    std::ignore = m_sql->takeLastEntry(); // of a transaction that was given up
    if (access != Access::Write) {
        // SQLite would let it write, so it ends in the rollback.
        const Sql::TrailLock unchanged(*m_sql);
        return work(*m_sql);
    }
    work(*m_sql);
    commit();
    rollBack.dismiss();
}

void Database::commit() {
    const std::optional<TrailMark> entry = m_sql->takeLastEntry();
    const auto committed = catchFailure([this] { m_sql->run("COMMIT"); });
    if (committed || !entry || !m_sql->isServer() || m_sql->canBeKept()) {
        return orThrow(committed);
    }
    // The request may have been lost, or only its answer. Once it is our turn to write again, that is settled.
    const auto wasStored = catchFailure([&] {
        begin(Access::Write);
        const bool found = trailHolds(*m_sql, *entry);
        m_sql->run("ROLLBACK");
        return found;
    });
    if (!wasStored) {
        throw Failure{
            {.code = Error::Code::Database,
             .cause = tr("The database server did not say whether it has stored this (%1).").arg(m_location.shown()),
             .remedy = tr("When it is back, look whether it was stored. If not, try again."),
             .outage = Error::Outage::OutcomeUnknown}};
    }
    if (!*wasStored) {
        throw Failure{committed.error()};
    }
}

} // namespace chromapad::records
