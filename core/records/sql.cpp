#include "core/records/sql.h"

#include <stdexcept>

namespace chromapad::records {

Sql::Sql(Location location)
    : m_location(std::move(location)),
      m_connection(isServer() ? connectToServer(m_location) : connectToFile(m_location)) {
    if (isServer()) {
        run(QString("SET synchronous_commit = on; SET lock_timeout = %1; SET extra_float_digits = 3; "
                    "SET bytea_output = hex")
                .arg(lockWaitMs));
    } else {
        run("PRAGMA foreign_keys = ON");
        run("PRAGMA synchronous = FULL");
    }
}

Sql::Patience::Patience(Sql& sql) : m_sql(sql) {
    m_sql.m_connection->setPatient(++m_sql.m_patientCallers > 0);
}

Sql::Patience::~Patience() {
    m_sql.m_connection->setPatient(--m_sql.m_patientCallers > 0);
}

void Sql::forEach(const QString& statement, const std::vector<Value>& values, const std::function<void(Row)>& take) {
    m_connection->execute(statement, values, take);
}

std::vector<Row> Sql::run(const QString& statement, const std::vector<Value>& values) {
    std::vector<Row> rows;
    forEach(statement, values, [&rows](Row row) { rows.push_back(std::move(row)); });
    return rows;
}

std::optional<Row> Sql::first(const QString& statement, const std::vector<Value>& values) {
    std::vector<Row> rows = run(statement, values);
    return rows.empty() ? std::nullopt : std::optional(std::move(rows.front()));
}

void Sql::insert(const char* table, const Columns& columns) {
    QStringList names;
    std::vector<Value> values;
    for (const auto& [name, value] : columns) {
        names.append(name);
        values.push_back(value);
    }
    run(QString("INSERT INTO %1 (%2) VALUES (%3)")
            .arg(table, names.join(", "), QStringList(names.size(), "?").join(", ")),
        values);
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

void Sql::noteEntry(const TrailMark& entry) {
    if (m_trailIsLocked) {
        throw std::logic_error("a change to the record without its checks");
    }
    m_lastEntry = entry;
}

Id Sql::nextId(const char* table) {
    return first(QString("SELECT MAX(id) AS id FROM %1").arg(table))->id() + 1;
}

} // namespace chromapad::records
