#pragma once

#include "core/model/error.h"

#include <QCoreApplication>

#include <functional>
#include <memory>
#include <optional>

namespace chromapad::records {

class Sql;

/// One connection, for the thread that opened it. All access is in transactions: the functions of this layer take
/// the Sql that read() and write() hand out, and throw Failure, which rolls the transaction back.
class Database {
    Q_DECLARE_TR_FUNCTIONS(Database)

public:
    /// Creates the file if it is absent and brings its schema up to date. A file that is not ours, or is from a
    /// later version, is refused untouched.
    [[nodiscard]] static Result<std::unique_ptr<Database>> open(const QString& path);
    ~Database();
    Q_DISABLE_COPY_MOVE(Database)

    /// Runs `work` on one consistent state of the database.
    template <typename Work>
    [[nodiscard]] auto read(Work work) {
        return transact(Access::Read, work);
    }

    /// Runs `work` while no one else writes. When this returns a value, the changes are on the disk.
    template <typename Work>
    [[nodiscard]] auto write(Work work) {
        return transact(Access::Write, work);
    }

    /// Fails as a write would, but changes nothing.
    [[nodiscard]] Result<void> checkWritable();

private:
    enum class Access { Read, Write, TryWrite };

    explicit Database(QString path);
    void connect();
    void disconnect();
    void inTransaction(Access access, const std::function<void(Sql&)>& work);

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

    QString m_path;
    QString m_connectionName;
    bool m_connectedToWrite = false;
    std::unique_ptr<Sql> m_sql;
};

} // namespace chromapad::records
