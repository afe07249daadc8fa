#pragma once

#include "core/records/connection.h"

#include <QScopedValueRollback>

#include <functional>
#include <memory>

namespace chromapad::records {

/// An entry of the audit trail, which vouches for all before it.
struct TrailMark {
    Id id = 0;
    QString hash;

    [[nodiscard]] bool operator==(const TrailMark&) const = default;
};

/// One connection, for the thread that made it. It throws Failure with the cause and the remedy. Every query is read to
/// its end, so none is left open to hold a lock.
class Sql {
public:
    /// A server that says nothing is soon given up. While this lives, a statement may take any time, as long as the
    /// server still answers others. For work on the whole record.
    class Patience {
    public:
        explicit Patience(Sql& sql);
        ~Patience();
        Q_DISABLE_COPY_MOVE(Patience)

    private:
        Sql& m_sql;
    };

    /// While this lives, a change that would leave an entry in the audit trail is a fault of the program.
    class TrailLock {
    public:
        explicit TrailLock(Sql& sql) : m_locked(sql.m_trailIsLocked, true) {}

    private:
        QScopedValueRollback<bool> m_locked;
    };

    explicit Sql(Location location);
    ~Sql() = default;
    Q_DISABLE_COPY_MOVE(Sql)

    std::vector<Row> run(const QString& statement, const std::vector<Value>& values = {});
    [[nodiscard]] std::optional<Row> first(const QString& statement, const std::vector<Value>& values = {});
    /// Keeps one row in memory at a time. `take` must not use this connection.
    void forEach(const QString& statement, const std::vector<Value>& values, const std::function<void(Row)>& take);

    /// These two leave no entry in the audit trail: see trail.h.
    void insert(const char* table, const Columns& columns);
    void update(const char* table, Id id, const Columns& columns);
    /// Writers take turns, so no other can be given the same.
    [[nodiscard]] Id nextId(const char* table);

    [[nodiscard]] const Location& location() const { return m_location; }
    [[nodiscard]] bool isServer() const { return m_location.dialect() == Dialect::PostgreSql; }
    /// False once the server has gone, and for a file that was opened read-only, which would notice neither mended
    /// permissions nor what others write.
    [[nodiscard]] bool canBeKept() const { return m_connection->canBeKept(); }

    /// The last entry that this transaction has made shows afterwards whether it was committed.
    void noteEntry(const TrailMark& entry);
    [[nodiscard]] std::optional<TrailMark> takeLastEntry() { return std::exchange(m_lastEntry, std::nullopt); }

private:
    Location m_location;
    std::unique_ptr<Connection> m_connection;
    int m_patientCallers = 0;
    bool m_trailIsLocked = false;
    std::optional<TrailMark> m_lastEntry;
};

} // namespace chromapad::records
