#include "core/records/copy.h"

#include "core/records/migration.h"

#include <QDir>
#include <QFileInfo>

#include <algorithm>

namespace chromapad::records {
namespace {

struct CopyText {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

void copyTable(Sql& from, Sql& to, const QString& table) {
    // Many rows to a statement spare a server's round trips. A report's PDF is large enough alone.
    const qsizetype batch = table == "report" || table == "certificate" ? 1 : 25;
    QByteArrayList names;
    std::vector<Value> values;
    const auto flush = [&] {
        const QString row = u'(' + QStringList(names.size(), "?").join(", ") + u')';
        to.run(QString("INSERT INTO %1 (%2) VALUES %3")
                   .arg(table, names.join(", "), QStringList(std::ssize(values) / names.size(), row).join(", ")),
               values);
        values.clear();
    };
    // In the order of the keys, since a reading can refer to an earlier one.
    from.forEach(QString("SELECT * FROM %1 ORDER BY 1").arg(table), {}, [&](const Row& row) {
        names = row.names();
        std::ranges::transform(row.values(), std::back_inserter(values), Value::stored);
        if (std::ssize(values) == batch * names.size()) {
            flush();
        }
    });
    if (!values.empty()) {
        flush();
    }
}

void requireUnused(const QString& path) {
    const Location location = orThrow(Location::parse(path));
    bool readable = false;
    Result<void> foreign;
    // SQLite leaves its write-ahead log only for a connection that is alone.
    const auto alone = catchFailure([&] {
        if (!QFileInfo::exists(path)) {
            return;
        }
        Sql sql(location);
        const QStringList tables = tableNames(sql);
        if (tables.contains("chromapad_schema")) {
            // Damage here must not pass for a later format.
            sql.run("SELECT * FROM chromapad_schema");
        }
        readable = !tables.isEmpty();
        foreign = catchFailure([&sql] { std::ignore = schemaVersion(sql, schemaSteps(Dialect::Sqlite)); });
        orThrow(foreign);
        sql.run("PRAGMA journal_mode = DELETE");
    });
    orThrow(foreign);
    if (!alone && readable) {
        throw Failure{{.code = Error::Code::Database,
                       .cause = CopyText::tr("The database %1 is in use, or cannot be written.").arg(location.shown()),
                       .remedy = CopyText::tr("Close every other program that has it open, then try again.")}};
    }
}

} // namespace

void copyTables(Sql& from, Sql& to) {
    if (to.first("SELECT id FROM event LIMIT 1")) {
        throw Failure{{.code = Error::Code::Database,
                       .cause = CopyText::tr("The database %1 already holds records.").arg(to.location().shown()),
                       .remedy = CopyText::tr("Create an empty one. Records are never merged or overwritten.")}};
    }
    const Sql::Patience patience(from.isServer() ? from : to);
    to.run("DELETE FROM trail_end");
    // Each table was created after those that it refers to, and the new one is sure to have only ours.
    Sql& file = to.isServer() ? from : to;
    const QStringList wanted = tableNames(to);
    for (const QString& table : tableNames(file)) {
        if (table != "chromapad_schema" && wanted.contains(table)) {
            copyTable(from, to, table);
        }
    }
}

void checkStructure(Sql& sql) {
    if (!sql.isServer()) {
        if (const QString finding = sql.first("PRAGMA integrity_check(1)")->text("integrity_check"); finding != "ok") {
            throw Failure{
                {.code = Error::Code::Database,
                 .cause =
                     CopyText::tr("The database %1 is damaged: %2.").arg(sql.location().shown(), finding.simplified()),
                 .remedy = CopyText::tr("Keep the file as it is and restore a backup.")}};
        }
    }
}

void makeSelfContained(const QString& path) {
    Sql file(orThrow(Location::parse(path)));
    // Closing it would do the first too, but would not say if that failed.
    file.run("PRAGMA wal_checkpoint(TRUNCATE)");
    file.run("PRAGMA journal_mode = DELETE");
    checkStructure(file);
}

void replaceFile(const QString& path, PendingFile& successor, const QString& asidePath) {
    successor.sync();
    requireUnused(path);
    QStringList moved;
    auto moveBack = qScopeGuard([&] {
        for (const QString& suffix : moved) {
            std::ignore = disk::rename(asidePath + suffix, path + suffix);
        }
    });
    for (const char* suffix : {"", "-wal", "-shm", "-journal"}) {
        if (!QFileInfo::exists(path + suffix)) {
            continue;
        }
        if (const std::error_code error = disk::rename(path + suffix, asidePath + suffix)) {
            refuse(CopyText::tr("The database %1 cannot be renamed: %2.")
                       .arg(QDir::toNativeSeparators(path), QString::fromLocal8Bit(error.message().c_str())),
                   CopyText::tr("Check that its folder exists and that you may read and write there."),
                   Error::Code::Database);
        }
        moved.append(suffix);
    }
    successor.commit();
    moveBack.dismiss();
}

} // namespace chromapad::records
