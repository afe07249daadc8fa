#include "core/lab/laboratory.h"

#include "core/lab/clock.h"
#include "core/lab/failed_checks.h"
#include "core/lab/users.h"
#include "core/model/entry_limits.h"
#include "core/records/instruments.h"
#include "core/records/lamps.h"
#include "core/records/settings.h"

#include <QSysInfo>

namespace chromapad::lab {

using records::Sql;
using records::Stamp;

namespace {

void checkLetterhead(const Letterhead& letterhead, const Letterhead& before) {
    if (letterhead.name != before.name) {
        requireWithin(TextLimit::Name, Laboratory::tr("Laboratory's name"), letterhead.name);
    }
    if (letterhead.address != before.address) {
        requireWithin(TextLimit::Line, Laboratory::tr("Address"), letterhead.address);
    }
    if (letterhead.place != before.place) {
        requirePlaceWithinLimit(letterhead.place);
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

Stamp Laboratory::stamp() const {
    return {.operatorName = m_operator.name,
            .workstation = QSysInfo::machineHostName(),
            .at = m_clock ? m_clock() : QDateTime::currentDateTimeUtc()};
}

void Laboratory::requireSoundClock(Sql& sql) const {
    if (const auto fault = m_clock ? std::nullopt : clockFault(sql, stamp().at)) {
        throw Failure{*fault};
    }
}

void Laboratory::requireRight(Sql& sql, Role needed) const {
    authorise(sql, m_operator.account, needed);
    requireNotMoved(sql);
    // Every change is dated, and none can be dated again.
    requireSoundClock(sql);
    if (!m_operator.account) {
        requireTesterWithinLimit(m_operator.name);
    }
}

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

Result<void> Laboratory::checkRight(Role needed) {
    return m_database->read([&](Sql& sql) { requireRight(sql, needed); }).and_then([this] {
        return m_database->checkWritable();
    });
}

Result<Calibration> Laboratory::beginCalibration(const Conditions& conditions) {
    return recordCalibration(conditions, Calibration::Stage::Begun);
}

Result<Calibration> Laboratory::completeCalibration(const Conditions& conditions, std::chrono::hours validFor,
                                                    const Calibration::Basis& basis, bool companion) {
    return recordCalibration(conditions, Calibration::Stage::Completed, validFor, basis, companion);
}

Result<Calibration> Laboratory::loseCalibration(const Conditions& conditions) {
    return recordCalibration(conditions, Calibration::Stage::Lost);
}

Result<Calibration> Laboratory::recordCalibration(const Conditions& conditions, Calibration::Stage stage,
                                                  std::chrono::seconds validFor, const Calibration::Basis& basis,
                                                  bool companion) {
    return write(Role::Tester, [&, now = stamp()](Sql& sql) {
        Calibration calibration{
            .instrument = conditions.instrument,
            .optics = conditions.optics,
            .stage = stage,
            .performedAt = now.at,
            .dueAt = now.at.addSecs(validFor.count()),
            .operatorName = now.operatorName,
            .basis = basis,
            .checkFailed = hasUnresolvedCheckFailure(sql, conditions.instrument, conditions.optics, now.workstation),
            .companion = companion};
        calibration.id = records::addCalibration(sql, calibration, now);
        return calibration;
    });
}

Result<std::optional<Calibration>> Laboratory::latestCalibration(const InstrumentIdentity& instrument) {
    return m_database->read([&, now = stamp()](Sql& sql) {
        requireSoundClock(sql);
        return records::latestCalibration(sql, instrument, now.workstation, now.at);
    });
}

Result<bool> Laboratory::isCalibratedFor(const InstrumentIdentity& instrument, std::span<const Optics> otherUv) {
    return m_database->read([&, now = stamp()](Sql& sql) {
        const auto main = records::latestCalibration(sql, instrument, now.workstation, now.at);
        return std::ranges::all_of(otherUv, [&](const Optics& optics) {
            const auto companion =
                main ? records::companionCalibration(sql, *main, optics, now.workstation) : std::nullopt;
            return companion && companion->optics == optics;
        });
    });
}

Result<Letterhead> Laboratory::letterhead() {
    return m_database->read(records::loadLetterhead);
}

Result<Letterhead> Laboratory::changeLetterhead(const std::function<void(Letterhead&)>& change) {
    return write(Role::Supervisor, [&](Sql& sql) {
        Letterhead letterhead = records::loadLetterhead(sql);
        const Letterhead before = letterhead;
        change(letterhead);
        checkLetterhead(letterhead, before);
        records::saveLetterhead(sql, letterhead, stamp());
        return letterhead;
    });
}

Result<std::vector<Lamp>> Laboratory::lamps() {
    return m_database->read(records::loadLamps);
}

Result<void> Laboratory::keepLamp(const Lamp& lamp) {
    return write(Role::Supervisor, [&lamp, now = stamp()](Sql& sql) {
        orThrow(lamp.light());
        requireWithin(TextLimit::Name, tr("Lamp's name"), lamp.name);
        records::removeLamp(sql, lamp.name, now);
        records::addLamp(sql, lamp, now);
    });
}

Result<void> Laboratory::removeLamp(const QString& name) {
    return write(Role::Supervisor, [&](Sql& sql) { records::removeLamp(sql, name, stamp()); });
}

} // namespace chromapad::lab
