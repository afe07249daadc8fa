#pragma once

#include "core/model/account.h"
#include "core/records/database.h"
#include "core/records/trail.h"

namespace chromapad::lab {

/// Who is at work: a name that was picked, or an account that was signed in to.
struct Operator {
    QString name;
    std::optional<Account> account;
};

/// What stops every change, except the one that puts it right.
enum class Despite { Nothing, WrongClock, Move };

/// The record, and who works on it. For the thread that opened it.
///
/// Each thing that the laboratory does is a function that takes this first, in its feature's folder. The window and the
/// command line call the same ones. Each is one transaction, and what it returns has been committed.
class Laboratory {
    Q_DECLARE_TR_FUNCTIONS(Laboratory)

public:
    using Clock = std::function<QDateTime()>;

    [[nodiscard]] static Result<Laboratory> open(const QString& databasePath, const QString& operatorName);

    void setOperator(Operator who) { m_operator = std::move(who); }
    [[nodiscard]] const Operator& operatorAtWork() const { return m_operator; }
    /// For simulated times, which are taken on trust. An empty one brings the computer's back.
    void setClock(Clock clock) { m_clock = std::move(clock); }
    [[nodiscard]] records::Stamp stamp() const;
    [[nodiscard]] const records::Location& location() const { return m_database->location(); }

    /// It cannot change anything.
    template <typename Work>
    [[nodiscard]] auto read(Work work) {
        return m_database->read(std::move(work));
    }

    /// Changes the record. While sign-in is on, it fails unless the operator has the role.
    template <typename Work>
    [[nodiscard]] auto write(Role needed, Work work, Despite despite = Despite::Nothing) {
        return m_database->write([&](records::Sql& sql) {
            requireRight(sql, needed, despite);
            return work(sql);
        });
    }

    /// For when nobody can sign in, not even to confirm the clock. Fails as checkOwnership() does.
    [[nodiscard]] Result<void> writeAsOwner(const std::function<void(records::Sql&)>& work);

    /// For notes outside the record, such as which files have been delivered. It needs no role, and so cannot change
    /// anything that the audit trail covers.
    template <typename Work>
    [[nodiscard]] auto keepBooks(Work work) {
        return m_database->write([&](records::Sql& sql) {
            const records::Sql::TrailLock outsideTheRecord(sql);
            return work(sql);
        });
    }

    /// Fails as write() would, but changes nothing.
    [[nodiscard]] Result<void> checkRight(Role needed);
    /// Fails unless this login owns the database's file, or this role the server's tables.
    [[nodiscard]] Result<void> checkOwnership();
    /// Throws Failure while the computer's clock is well behind the record: see clock.h.
    void requireSoundClock(records::Sql& sql) const;

    [[nodiscard]] Result<void> copyToFile(const QString& path) { return m_database->copyToFile(path); }

private:
    Laboratory(std::unique_ptr<records::Database> database, QString operatorName);
    void requireRight(records::Sql& sql, Role needed, Despite despite) const;

    std::unique_ptr<records::Database> m_database;
    Operator m_operator;
    Clock m_clock;
};

/// Now, on this computer.
[[nodiscard]] records::Stamp stampOf(const QString& operatorName);

} // namespace chromapad::lab
