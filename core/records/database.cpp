#include "core/records/database.h"

#include "core/records/migration.h"
#include "core/records/schema.h"
#include "core/records/sql.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFileInfo>
#include <QScopeGuard>
#include <QSqlError>
#include <QThread>
#include <QUrl>

namespace chromapad::records {
namespace {

constexpr int lockWaitMs = 10'000;

bool isReadOnly(const QFileInfo& file) {
    return file.exists() && !(file.isWritable() && QFileInfo(file.absolutePath()).isWritable());
}

/// SQLite cannot make its side files for a database that we may not write, and those that it did make would be
/// read-only and block the next writer. With no log beside it the file is whole, so it is read as it lies.
bool isFrozen(const QFileInfo& file) {
    return isReadOnly(file) && !QFileInfo::exists(file.absoluteFilePath() + "-wal");
}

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

} // namespace

Database::Database(QString path) : m_path(std::move(path)), m_connectionName(QUuid::createUuid().toString()) {}

Database::~Database() {
    disconnect();
}

void Database::disconnect() {
    m_sql.reset();
    QSqlDatabase::removeDatabase(m_connectionName);
}

Result<std::unique_ptr<Database>> Database::open(const QString& path) {
    if (path.contains("://")) {
        // The address is not repeated, since it may hold a password.
        return fail(Error::Code::Database, tr("This version cannot use a database server."),
                    tr("Name a database file."));
    }
    return catchFailure([&path] {
        std::unique_ptr<Database> database(new Database(path));
        int version = 0;
        database->inTransaction(Access::Read, [&version](Sql& sql) { version = schemaVersion(sql, schemaSteps()); });
        if (version < schemaSteps().size()) {
            orThrow(database->checkWritable());
            useWriteAheadLog(*database->m_sql);
            database->inTransaction(Access::Write, [](Sql& sql) { migrate(sql, schemaSteps()); });
        }
        return database;
    });
}

void Database::connect() {
    disconnect();
    const QFileInfo file(m_path);
    const QString location = QDir::toNativeSeparators(m_path);
    const bool readOnly = isReadOnly(file);
    QSqlDatabase connection = QSqlDatabase::addDatabase("QSQLITE", m_connectionName);
    if (!connection.isValid()) {
        throw Failure{{.code = Error::Code::Database,
                       .cause = tr("Qt's SQLite driver is not installed."),
                       .remedy = tr("Install the package libqt6sql6-sqlite.")}};
    }
    // As a URL, so that no file name has a special meaning to SQLite.
    const QString url = QUrl::fromLocalFile(file.absoluteFilePath()).toString(QUrl::FullyEncoded);
    connection.setDatabaseName(isFrozen(file) ? url + "?immutable=1" : url);
    connection.setConnectOptions(QString("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=%1").arg(lockWaitMs));
    if (!connection.open()) {
        throw Failure{explain(connection.lastError(), location)};
    }
    m_sql = std::make_unique<Sql>(connection, location);
    m_sql->run("PRAGMA foreign_keys = ON");
    m_sql->run("PRAGMA synchronous = FULL");
    m_connectedToWrite = !readOnly;
}

Result<void> Database::checkWritable() {
    return catchFailure([this] {
        inTransaction(Access::TryWrite, [](Sql& sql) { sql.run("CREATE TABLE write_probe (id INTEGER)"); });
    });
}

void Database::inTransaction(Access access, const std::function<void(Sql&)>& work) {
    // A read-only connection notices neither mended permissions nor, if frozen, what others write.
    if (!m_connectedToWrite) {
        connect();
    }
    // IMMEDIATE takes the write lock at once, so what a writer has read is still true when it commits.
    m_sql->run(access == Access::Read ? "BEGIN" : "BEGIN IMMEDIATE");
    auto rollBack = qScopeGuard([this] {
        // Fails only where SQLite has already rolled back by itself.
        std::ignore = catchFailure([this] { m_sql->run("ROLLBACK"); });
    });
    work(*m_sql);
    if (access != Access::TryWrite) {
        m_sql->run("COMMIT");
        rollBack.dismiss();
    }
}

} // namespace chromapad::records
