#include "core/lab/laboratory.h"

#include "core/lab/clock.h"
#include "core/lab/users.h"
#include "core/model/entry_limits.h"
#include "core/records/ownership.h"
#include "core/records/settings.h"

#include <QSysInfo>

namespace chromapad::lab {
namespace {

using records::Sql;
using records::Stamp;

/// A file whose record lives on in a server would give out the same numbers.
void requireNotMoved(Sql& sql) {
    if (const QString address = records::setting(sql, records::movedToKey); !address.isEmpty()) {
        if (!records::setting(sql, records::unconfirmedMoveKey).isEmpty()) {
            refuse(Laboratory::tr("The move of this database to %1 is not confirmed, so it is only for reading.")
                       .arg(address),
                   Laboratory::tr("Repeat “chromapad-cli move” with that server and database."), Error::Code::Database);
        }
        // An earlier version noted the role that moved it, which owns the tables and is not for daily work.
        refuse(Laboratory::tr("This database has been moved to %1, and is only for reading.")
                   .arg(QUrl(address).toString(QUrl::RemoveUserInfo)),
               Laboratory::tr("Give that server and database, with the workstations' role, in Settings or with --db."),
               Error::Code::Database);
    }
}

} // namespace

Laboratory::Laboratory(std::unique_ptr<records::Database> database, QString operatorName)
    : m_database(std::move(database)), m_operator{std::move(operatorName)} {}

Result<Laboratory> Laboratory::open(const QString& databasePath, const QString& operatorName) {
    auto database = records::Database::open(databasePath);
    if (!database) {
        return fail(database.error());
    }
    return Laboratory(std::move(*database), operatorName);
}

Stamp stampOf(const QString& operatorName) {
    return {.operatorName = operatorName,
            .workstation = QSysInfo::machineHostName(),
            .at = QDateTime::currentDateTimeUtc()};
}

Stamp Laboratory::stamp() const {
    Stamp now = stampOf(m_operator.name);
    if (m_clock) {
        now.at = m_clock();
    }
    return now;
}

void Laboratory::requireSoundClock(Sql& sql) const {
    if (const auto fault = m_clock ? std::nullopt : clockFault(sql, stamp().at)) {
        throw Failure{*fault};
    }
}

void Laboratory::requireRight(Sql& sql, Role needed, Despite despite) const {
    authorise(sql, m_operator.account, needed);
    if (despite != Despite::Move) {
        requireNotMoved(sql);
    }
    // Every change is dated, and none can be dated again.
    if (despite != Despite::WrongClock) {
        requireSoundClock(sql);
    }
    if (!m_operator.account) {
        requireTesterWithinLimit(m_operator.name);
    }
}

Result<void> Laboratory::checkRight(Role needed) {
    return m_database->read([&](Sql& sql) { requireRight(sql, needed, Despite::Nothing); }).and_then([this] {
        return m_database->checkWritable();
    });
}

Result<void> Laboratory::checkOwnership() {
    return read([](Sql& sql) {
        requireNotMoved(sql);
        if (!records::isOwner(sql)) {
            refuse(tr("Only the owner of the database %1 may do this.").arg(sql.location().shown()),
                   sql.isServer() ? tr("Give an address with the role that owns its tables.")
                                  : tr("Log in as the file's owner, or as the computer's administrator."),
                   Error::Code::NotPermitted);
        }
    });
}

Result<void> Laboratory::writeAsOwner(const std::function<void(Sql&)>& work) {
    return m_database->write([&](Sql& sql) {
        orThrow(checkOwnership());
        work(sql);
    });
}

} // namespace chromapad::lab
