#pragma once

#include "core/records/schema.h"

#include <QCoreApplication>

#include <functional>
#include <memory>
#include <optional>

namespace chromapad::records {

class Sql;

/// For the thread that opened it. All access is in transactions: the functions of this layer take the Sql that read()
/// and write() hand out, and throw Failure, which rolls the transaction back. A transaction begun inside another is
/// part of that one, which must be given up if it fails. A server that has gone is tried again by each transaction.
class Database {
    Q_DECLARE_TR_FUNCTIONS(Database)
public:
    /// Only a record is copied before its format is upgraded.
    enum class Worth { Record, Scratch };

    /// Creates the file, or an empty server database's tables. An older format is upgraded; in a backup, or where that
    /// fails, it is read as it is until the first change. What is not ours, or is from a later version, is refused
    /// untouched.
    [[nodiscard]] static Result<std::unique_ptr<Database>>
    open(const QString& location, const Schema& schema = schemaSteps, Worth worth = Worth::Record);
    /// Whether there is anything for open() to find, and not to create.
    [[nodiscard]] static Result<bool> exists(const Location& location);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Runs `work` on one consistent state of the database.
    template <typename Work>
    [[nodiscard]] auto read(Work work) {
        return transact(Access::Read, work);
    }

    /// Runs `work` while no one else writes. When this returns a value, the changes are on the disk. When it fails,
    /// nothing in the trail was changed, unless the error says that the outcome is unknown.
    template <typename Work>
    [[nodiscard]] auto write(Work work) {
        return transact(Access::Write, work);
    }

    /// Fails as a write would, but changes nothing.
    [[nodiscard]] Result<void> checkWritable();

    /// One consistent state as a SQLite file, while others go on writing. Replaces `path` whole or not at all.
    [[nodiscard]] Result<void> copyToFile(const QString& path);

    [[nodiscard]] const Location& location() const { return m_location; }

private:
    enum class Access { Read, Write, TryWrite };

    Database(Location location, Schema schema, Worth worth);
    [[nodiscard]] bool isOutOfDate() const { return m_version < m_steps.size(); }
    void bringUpToDate();
    void readVersion();
    void upgrade();
    void migrateNow();
    void fill(const QString& emptyFile);
    void begin(Access access);
    void commit();
    void inTransaction(Access access, const std::function<void(Sql&)>& work);
    /// An outermost one, in whatever format the database is.
    void runTransaction(Access access, const std::function<void(Sql&)>& work);

    template <typename Work>
    auto transact(Access access, Work& work) {
        using Outcome = std::invoke_result_t<Work&, Sql&>;
        return catchFailure([&]() -> Outcome {
            if constexpr (std::is_void_v<Outcome>) {
                inTransaction(access, std::ref(work));
            } else {
                std::optional<Outcome> outcome;
                inTransaction(access, [&](Sql& sql) { outcome.emplace(work(sql)); });
                return std::move(*outcome);
            }
        });
    }

    Location m_location;
    Schema m_schema;
    SchemaSteps m_steps;
    Worth m_worth;
    std::unique_ptr<Sql> m_sql;
    /// Zero until it has tables.
    int m_version = 0;
    /// Absent between transactions.
    std::optional<Access> m_transaction;
    bool m_logsAhead = false;
};

} // namespace chromapad::records
