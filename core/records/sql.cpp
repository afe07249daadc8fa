#include "core/records/sql.h"

#include "core/model/numbers.h"

#include <QSqlError>
#include <QSqlQuery>

namespace chromapad::records {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

/// SQLite's primary result codes.
enum SqliteCode {
    Busy = 5,
    Locked = 6,
    ReadOnly = 8,
    IoError = 10,
    Corrupt = 11,
    Full = 13,
    CannotOpen = 14,
    NotADatabase = 26
};

} // namespace

Value::Value(const QDateTime& time) : m_variant(time.isValid() ? QVariant(utcText(time)) : QVariant()) {}

void damagedValue(const char* column, const QString& value) {
    throw Failure{{.code = Error::Code::Database,
                   .cause = Text::tr("The database holds “%1” as a %2, which Chromapad cannot have written.")
                                .arg(value.left(40), column),
                   .remedy = Text::tr("Keep the file as it is and restore a backup.")}};
}

Error explain(const QSqlError& error, const QString& location) {
    const auto because = [&location](const QString& cause, const QString& remedy) {
        return Error{.code = Error::Code::Database, .cause = cause.arg(location), .remedy = remedy};
    };
    switch (error.nativeErrorCode().toInt() & 0xFF) {
    case Busy:
    case Locked:
        return because(Text::tr("The database %1 is locked by another program."),
                       Text::tr("Close that program, then try again."));
    case ReadOnly:
        return because(
            Text::tr("The database %1 is read-only."),
            Text::tr("Give yourself write permission for the file and its folder, or choose another database."));
    case Full:
    case IoError:
        return because(Text::tr("The disk that holds the database %1 is full or failing."),
                       Text::tr("Free some space, then try again."));
    case Corrupt:
        return because(Text::tr("The database %1 is damaged."),
                       Text::tr("Keep the file as it is and restore a backup."));
    case NotADatabase:
        return because(Text::tr("The file %1 is not a database."),
                       Text::tr("Choose a Chromapad database, or a new file name."));
    case CannotOpen:
        return because(Text::tr("The database %1 cannot be opened."),
                       Text::tr("Check that its folder exists and that you may read and write there."));
    default:
        return {.code = Error::Code::Database,
                .cause = Text::tr("The database %1 refused the request: %2.").arg(location, error.text()),
                .remedy = Text::tr("Nothing was changed. If it happens again, report this message.")};
    }
}

std::vector<Row> Sql::run(const QString& statement, const std::vector<Value>& values) {
    QSqlQuery query(m_connection);
    query.setForwardOnly(true);
    std::vector<Row> rows;
    if (query.prepare(statement)) {
        for (const Value& value : values) {
            query.addBindValue(value.variant());
        }
        if (query.exec()) {
            while (query.next()) {
                rows.emplace_back(query.record());
            }
        }
    }
    if (query.lastError().isValid()) {
        throw Failure{explain(query.lastError(), m_location)};
    }
    return rows;
}

std::optional<Row> Sql::first(const QString& statement, const std::vector<Value>& values) {
    std::vector<Row> rows = run(statement, values);
    return rows.empty() ? std::nullopt : std::optional(std::move(rows.front()));
}

Id Sql::insert(const char* table, const Columns& columns) {
    QStringList names;
    std::vector<Value> values;
    for (const auto& [name, value] : columns) {
        names.append(name);
        values.push_back(value);
    }
    const QString statement = QString("INSERT INTO %1 (%2) VALUES (%3) RETURNING id")
                                  .arg(table, names.join(", "), QStringList(names.size(), "?").join(", "));
    return run(statement, values).at(0).id();
}

void Sql::update(const char* table, Id id, const Columns& columns) {
    QStringList assignments;
    std::vector<Value> values;
    for (const auto& [name, value] : columns) {
        assignments.append(QString("%1 = ?").arg(name));
        values.push_back(value);
    }
    values.emplace_back(id);
    run(QString("UPDATE %1 SET %2 WHERE id = ?").arg(table, assignments.join(", ")), values);
}

} // namespace chromapad::records
