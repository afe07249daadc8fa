#include "core/lab/laboratory.h"

#include "core/lab/calculator.h"
#include "core/lab/guidance.h"
#include "core/lab/methods.h"
#include "core/lab/refusal.h"
#include "core/lab/scale.h"
#include "core/lab/standing.h"
#include "core/records/instruments.h"
#include "core/records/lamps.h"
#include "core/records/pads.h"
#include "core/records/readings.h"
#include "core/records/reports.h"
#include "core/records/settings.h"

#include <QSysInfo>

namespace chromapad::lab {
namespace {

using records::Sql;
using records::Stamp;

void requireSample(const PadDetails& details) {
    require(!details.sample.trimmed().isEmpty(), Laboratory::tr("The pad has no sample or reel number."),
            Laboratory::tr("Enter one, so that the report can identify the sample."));
}

void requireReason(const QString& reason) {
    require(!reason.trimmed().isEmpty(), Laboratory::tr("No reason was given."),
            Laboratory::tr("Say why, since it becomes part of the record."));
}

PadResult resultOf(Sql& sql, Id padId) {
    return orThrow(evaluate(records::loadPad(sql, padId)));
}

const Reading& excludeReading(Sql& sql, const Pad& pad, Id readingId, Exclusion::Kind kind, const QString& reason,
                              const Stamp& stamp) {
    requireReason(reason);
    const Reading* reading = pad.reading(readingId);
    require(reading != nullptr && !reading->exclusion, Laboratory::tr("That reading does not count in this pad."),
            Laboratory::tr("Choose one that has not been excluded or retaken."));
    records::addExclusion(
        sql, readingId, {.kind = kind, .reason = reason.trimmed(), .operatorName = stamp.operatorName, .at = stamp.at});
    return *reading;
}

Id startPad(Sql& sql, const NewReading& first, const Stamp& stamp) {
    requireSample(first.details);
    const Id padId = records::addPad(sql, {.details = first.details, .createdAt = stamp.at});
    if (first.resumable) {
        records::setOpenPad(sql, stamp.workstation, padId);
    }
    return padId;
}

} // namespace

Laboratory::Laboratory(std::unique_ptr<records::Database> database, QString operatorName)
    : m_database(std::move(database)), m_operator(std::move(operatorName)) {}

Result<Laboratory> Laboratory::open(const QString& databasePath, const QString& operatorName) {
    auto database = records::Database::open(databasePath);
    if (!database) {
        return fail(database.error());
    }
    return Laboratory(std::move(*database), operatorName);
}

Stamp Laboratory::stamp() const {
    return {.operatorName = m_operator, .workstation = QSysInfo::machineHostName(), .at = m_clock()};
}

Result<PadResult> Laboratory::store(const NewReading& reading) {
    return m_database->write([&reading, now = stamp()](Sql& sql) {
        const Measurement& measurement = reading.measurement;
        if (const auto holder = records::padHolding(sql, measurement.uid)) {
            return resultOf(sql, *holder);
        }
        const Pad pad = records::loadPad(sql, reading.padId != 0 ? reading.padId : startPad(sql, reading, now));
        require(pad.status == PadStatus::Incomplete, tr("This pad has been finished by another program."),
                tr("Measure the piece in a new pad."));
        orThrow(checkSameConditions(pad, measurement.conditions));
        // A reading that had to wait must not take a calibration made meanwhile.
        const QDateTime takenAt = measurement.takenAt.isValid() ? measurement.takenAt : now.at;
        Reading stored{.side = reading.side,
                       .piece = pad.nextPiece(reading.side),
                       .measurement = measurement,
                       .calibration =
                           records::latestCalibration(sql, measurement.conditions.instrument, now.workstation, takenAt),
                       .operatorName = now.operatorName,
                       .storedAt = now.at};
        applyScale(stored);
        if (reading.retake) {
            const Reading& replaced = excludeReading(sql, pad, reading.retake->readingId, Exclusion::Kind::Retaken,
                                                     reading.retake->reason, now);
            stored.side = replaced.side;
            stored.piece = replaced.piece;
        }
        records::addReading(sql, pad.id, stored);
        return resultOf(sql, pad.id);
    });
}

Result<bool> Laboratory::isStored(const QUuid& measurement) {
    return m_database->read([&](Sql& sql) { return records::padHolding(sql, measurement).has_value(); });
}

Result<PadResult> Laboratory::exclude(Id padId, Id readingId, const QString& reason) {
    return m_database->write([&](Sql& sql) {
        excludeReading(sql, records::loadPad(sql, padId), readingId, Exclusion::Kind::Excluded, reason, stamp());
        return resultOf(sql, padId);
    });
}

Result<PadResult> Laboratory::changeDetails(Id padId, const PadDetails& details, const QString& reason) {
    return m_database->write([&](Sql& sql) {
        requireSample(details);
        const Pad pad = records::loadPad(sql, padId);
        if (pad.status == PadStatus::Complete && details != pad.details) {
            requireReason(reason);
        }
        records::changeDetails(sql, pad, details, reason, stamp());
        return resultOf(sql, padId);
    });
}

Result<PadResult> Laboratory::finish(Id padId) {
    return m_database->write([&](Sql& sql) {
        const Pad pad = records::loadPad(sql, padId);
        require(!pad.counted().empty(), tr("No reading of this pad counts."), tr("Measure at least one piece."));
        records::changeStatus(sql, pad, PadStatus::Complete, stamp());
        return resultOf(sql, padId);
    });
}

Result<std::vector<Id>> Laboratory::import(std::span<const Pad> pads, const Progress& progress) {
    return m_database->write([&, now = stamp()](Sql& sql) {
        std::size_t total = 0;
        for (const Pad& pad : pads) {
            total += pad.readings.size();
        }
        std::vector<Id> padIds;
        std::size_t done = 0;
        for (const Pad& pad : pads) {
            requireSample(pad.details);
            Calculator calculator(calculationOf(pad.details.method));
            padIds.push_back(records::addPad(
                sql, {.details = pad.details, .status = pad.status, .createdAt = now.at, .source = pad.source}));
            for (Reading reading : pad.readings) {
                progress.report(done++, total);
                // What is stored must be possible to show.
                orThrow(calculator.weigh(reading.measurement));
                reading.operatorName = now.operatorName;
                reading.storedAt = now.at;
                records::addReading(sql, padIds.back(), reading);
            }
        }
        return padIds;
    });
}

Result<std::optional<PadResult>> Laboratory::interruptedPad() {
    return m_database->read([this](Sql& sql) {
        const auto padId = records::openPad(sql, stamp().workstation);
        return padId ? std::optional(resultOf(sql, *padId)) : std::nullopt;
    });
}

Result<void> Laboratory::setPadToResume(std::optional<Id> padId) {
    return m_database->write([&](Sql& sql) { records::setOpenPad(sql, stamp().workstation, padId); });
}

Result<PadResult> Laboratory::pad(Id padId) {
    return m_database->read([padId](Sql& sql) { return resultOf(sql, padId); });
}

Result<std::vector<PadSummary>> Laboratory::history(const HistoryQuery& query) {
    return m_database->read([&query](Sql& sql) { return records::history(sql, query); });
}

Result<std::optional<Id>> Laboratory::padImportedFrom(const SourceFile& file) {
    return m_database->read([&file](Sql& sql) { return records::padImportedFrom(sql, file); });
}

Result<std::vector<IssuedReport>> Laboratory::reports(Id padId) {
    return m_database->read([padId](Sql& sql) { return records::loadReports(sql, padId); });
}

Result<Calibration> Laboratory::beginCalibration(const Conditions& conditions) {
    return recordCalibration(conditions, Calibration::Stage::Begun);
}

Result<Calibration> Laboratory::completeCalibration(const Conditions& conditions, std::chrono::hours validFor,
                                                    const Calibration::Basis& basis) {
    return recordCalibration(conditions, Calibration::Stage::Completed, validFor, basis);
}

Result<Calibration> Laboratory::loseCalibration(const Conditions& conditions) {
    return recordCalibration(conditions, Calibration::Stage::Lost);
}

Result<Calibration> Laboratory::recordCalibration(const Conditions& conditions, Calibration::Stage stage,
                                                  std::chrono::seconds validFor, const Calibration::Basis& basis) {
    return m_database->write([&, now = stamp()](Sql& sql) {
        Calibration calibration{.instrument = conditions.instrument,
                                .optics = conditions.optics,
                                .stage = stage,
                                .performedAt = now.at,
                                .dueAt = now.at.addSecs(validFor.count()),
                                .operatorName = now.operatorName,
                                .basis = basis,
                                .checkFailed =
                                    hasFailureStanding(sql, conditions.instrument, conditions.optics, now.workstation)};
        calibration.id = records::addCalibration(sql, calibration, now.workstation);
        return calibration;
    });
}

Result<std::optional<Calibration>> Laboratory::latestCalibration(const InstrumentIdentity& instrument) {
    return m_database->read(
        [&, now = stamp()](Sql& sql) { return records::latestCalibration(sql, instrument, now.workstation, now.at); });
}

Result<Letterhead> Laboratory::letterhead() {
    return m_database->read(records::loadLetterhead);
}

Result<Letterhead> Laboratory::changeLetterhead(const std::function<void(Letterhead&)>& change) {
    return m_database->write([&](Sql& sql) {
        Letterhead letterhead = records::loadLetterhead(sql);
        change(letterhead);
        records::saveLetterhead(sql, letterhead, stamp());
        return letterhead;
    });
}

Result<std::vector<Lamp>> Laboratory::lamps() {
    return m_database->read(records::loadLamps);
}

Result<void> Laboratory::keepLamp(const Lamp& lamp) {
    return m_database->write([&lamp, now = stamp()](Sql& sql) {
        orThrow(lamp.light());
        records::removeLamp(sql, lamp.name, now);
        records::addLamp(sql, lamp, now);
    });
}

Result<void> Laboratory::removeLamp(const QString& name) {
    return m_database->write([&](Sql& sql) { records::removeLamp(sql, name, stamp()); });
}

} // namespace chromapad::lab
