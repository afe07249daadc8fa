#pragma once

#include "core/records/row.h"

#include <functional>
#include <memory>

namespace chromapad::records {

/// How long a writer waits for another.
inline constexpr int lockWaitMs = 10'000;

/// What Sql needs of each kind of database. It throws Failure.
class Connection {
public:
    Connection() = default;
    virtual ~Connection() = default;
    Q_DISABLE_COPY_MOVE(Connection)

    /// Each "?" in the statement stands for one of the values.
    virtual void execute(const QString& statement, const std::vector<Value>& values,
                         const std::function<void(Row)>& take) = 0;
    [[nodiscard]] virtual bool canBeKept() const = 0;
    virtual void setPatient(bool /*patient*/) {}
};

[[nodiscard]] std::unique_ptr<Connection> connectToFile(const Location& location);
[[nodiscard]] std::unique_ptr<Connection> connectToServer(const Location& location);

} // namespace chromapad::records
