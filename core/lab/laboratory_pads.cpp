#include "core/exchange/csv.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/next_step.h"
#include "core/lab/evaluation/scale_correction.h"
#include "core/lab/handoff.h"
#include "core/lab/laboratory.h"
#include "core/model/entry_limits.h"
#include "core/records/history.h"
#include "core/records/instruments.h"
#include "core/records/pads.h"
#include "core/records/readings.h"
#include "core/records/reports.h"
#include "core/records/specifications.h"

// The part of Laboratory that keeps pads.
namespace chromapad::lab {
namespace {

using records::Sql;
using records::Stamp;

void checkDetails(const PadDetails& details, const QDateTime& now, const PadDetails& before = {}) {
    requireWithinLimits(details, now, before);
    require(!details.sample.trimmed().isEmpty(), Laboratory::tr("The pad has no sample or reel number."),
            Laboratory::tr("Enter one, so that the report can identify the sample."));
    require(!details.grammage || isPossibleGrammage(*details.grammage),
            Laboratory::tr("No paper or board has that grammage."), Laboratory::tr("Give it in g/m², from 5 to 2000."));
}

void requireReason(const QString& reason) {
    require(!reason.trimmed().isEmpty(), Laboratory::tr("No reason was given."),
            Laboratory::tr("Say why, since it becomes part of the record."));
    requireReasonWithinLimit(reason);
}

void checkImported(const Pad& pad, const QDateTime& now) {
    const auto checked = catchFailure([&] {
        requireWithinLimits(pad.details, now);
        for (const Reading& reading : pad.readings) {
            requireWithin(TextLimit::Line, Laboratory::tr("Name of a reading"), reading.measurement.name);
            requirePastTime(Laboratory::tr("Date of testing"), reading.measurement.takenAt, now);
            requireWithinLimits(reading.measurement.conditions.instrument);
        }
    });
    if (!checked) {
        refuse(Laboratory::tr("%1, sample “%2”. %3")
                   .arg(pad.source.value_or(SourceFile()).name, pad.details.sample.left(40), checked.error().cause),
               checked.error().remedy);
    }
}

PadResult resultOf(Sql& sql, Id padId) {
    return orThrow(evaluate(records::loadPad(sql, padId)));
}

/// The version in force at that time, or else the first. Without a time, the latest.
std::shared_ptr<const Specification> specificationFor(Sql& sql, const QString& grade, const QDateTime& at = {}) {
    std::vector<Specification> versions = records::versionsOf(sql, grade);
    while (at.isValid() && versions.size() > 1 && versions.back().createdAt > at) {
        versions.pop_back();
    }
    return versions.empty() || versions.back().retired ? nullptr
                                                       : std::make_shared<const Specification>(versions.back());
}

records::Outcome outcomeOf(const PadResult& result) {
    records::Outcome outcome{.verdict = result.judgement ? std::optional(result.judgement->verdict) : std::nullopt,
                             .departures = departureCodes(result.departures)};
    for (const SideResult& side : result.sides) {
        for (const PropertyResult& found : side.properties) {
            if (const auto& estimate = found.estimate) {
                outcome.figures.push_back({side.side, found.property, estimate->mean, estimate->halfWidth,
                                           estimate->count, found.withinMethod,
                                           found.tolerance.value_or(paper::Tolerance()), found.verdict()});
            }
        }
    }
    return outcome;
}

/// Stores a change to a pad. A finished pad's results and its file for the mill follow in the same transaction.
PadResult commitChange(Sql& sql, const Pad& before, Pad after, const QString& reason, const Stamp& stamp) {
    PadResult result = orThrow(evaluate(std::move(after)));
    const bool finished = result.pad.status == PadStatus::Complete;
    records::changePad(sql, before, result.pad, finished ? outcomeOf(result) : records::Outcome(), reason.trimmed(),
                       stamp);
    if (finished) {
        queueHandoff(sql, result.pad, stamp);
    }
    return result;
}

PadResult finishPad(Sql& sql, const Pad& pad, const Stamp& stamp) {
    require(!pad.counted().empty(), Laboratory::tr("No reading of this pad counts."),
            Laboratory::tr("Measure at least one piece."));
    Pad finished = pad;
    finished.status = PadStatus::Complete;
    return pad.status == PadStatus::Complete ? orThrow(evaluate(pad))
                                             : commitChange(sql, pad, std::move(finished), {}, stamp);
}

const Reading& countedReading(const Pad& pad, Id readingId) {
    const Reading* reading = pad.reading(readingId);
    require(reading != nullptr && !reading->exclusion, Laboratory::tr("That reading does not count in this pad."),
            Laboratory::tr("Choose one that has not been excluded or retaken."));
    return *reading;
}

Pad startPad(Sql& sql, const PadDetails& details, const Stamp& stamp, const std::optional<SourceFile>& source = {}) {
    checkDetails(details, stamp.at);
    Pad pad{.details = details,
            .createdAt = stamp.at,
            .source = source,
            .specification = specificationFor(sql, details.grade)};
    pad.id = records::addPad(sql, pad, stamp);
    return pad;
}

/// With the calibration that was in force, and on its scale.
Reading calibrated(Sql& sql, const Measurement& measurement, const Reading& place, const Stamp& stamp) {
    const Conditions& conditions = measurement.conditions;
    // A reading that had to wait must not take a calibration made meanwhile.
    const QDateTime takenAt = measurement.takenAt.isValid() ? measurement.takenAt : stamp.at;
    Reading reading{.side = place.side,
                    .piece = place.piece,
                    .measurement = measurement,
                    .calibration = records::latestCalibration(sql, conditions.instrument, stamp.workstation, takenAt),
                    .backing = place.backing};
    if (const auto main = reading.calibration;
        main && main->stage == Calibration::Stage::Completed && main->optics != conditions.optics) {
        const auto own = records::companionCalibration(sql, *main, conditions.optics, stamp.workstation);
        reading.calibration = own && own->performedAt <= takenAt ? own : main;
    }
    applyScale(reading);
    return reading;
}

/// Afterwards `pad` knows the new piece's place, but is not as a fresh load would give it.
void addReadings(Sql& sql, Pad& pad, const NewReading& reading, const Stamp& stamp) {
    orThrow(checkSameConditions(pad, reading.measurement.conditions, reading.addition.has_value()));
    Reading place{.side = reading.side, .piece = pad.nextPiece(reading.side)};
    std::optional<Id> mainId;
    if (const auto& addition = reading.addition) {
        const Reading& piece = countedReading(pad, addition->readingId);
        place = {.side = piece.side, .piece = piece.piece, .backing = addition->backing};
        mainId = piece.id;
    } else if (const auto& retake = reading.retake) {
        requireReason(retake->reason);
        const Reading& replaced = countedReading(pad, retake->readingId);
        records::addExclusion(sql, pad.id, replaced, Exclusion::Kind::Retaken, retake->reason.trimmed(), stamp);
        place = {.side = replaced.side, .piece = replaced.piece};
    }
    Reading first = calibrated(sql, reading.measurement, place, stamp);
    first.id = records::addReading(sql, pad.id, first, stamp, mainId);
    for (const Measurement& other : reading.underOtherUv) {
        records::addReading(sql, pad.id, calibrated(sql, other, place, stamp), stamp, mainId.value_or(first.id));
    }
    if (!mainId) {
        pad.readings.push_back(std::move(first));
    }
}

} // namespace

void NewReading::setTime(const QDateTime& time) {
    measurement.takenAt = time;
    for (Measurement& other : underOtherUv) {
        other.takenAt = time;
    }
}

QStringList rescueCsv(const NewReading& reading) {
    QStringList lines = exchange::spectrumCsv(reading.details.sample, reading.measurement);
    for (const Measurement& other : reading.underOtherUv) {
        lines += exchange::spectrumCsv(
            QString("%1, uv %2").arg(reading.details.sample, keyOf(other.conditions.optics.uv)), other);
    }
    return lines;
}

Result<PadResult> Laboratory::preview(const PadDetails& details) {
    return m_database->read([&details](Sql& sql) {
        return orThrow(evaluate({.details = details, .specification = specificationFor(sql, details.grade)}));
    });
}

Result<PadResult> Laboratory::store(const NewReading& reading) {
    auto stored = write(Role::Tester, [&reading, now = stamp()](Sql& sql) {
        if (const auto holder = records::padHolding(sql, reading.measurement.uid)) {
            return resultOf(sql, *holder);
        }
        Pad pad = reading.padId != 0 ? records::loadPad(sql, reading.padId) : startPad(sql, reading.details, now);
        require(pad.status == PadStatus::Incomplete, tr("This pad has been finished by another program."),
                tr("Measure the piece in a new pad."));
        if (reading.padId == 0 && reading.resumable) {
            records::setOpenPad(sql, now.workstation, pad.id);
        }
        addReadings(sql, pad, reading, now);
        return resultOf(sql, pad.id);
    });
    if (!stored && stored.error().outage == Error::Outage::OutcomeUnknown) {
        stored.error().remedy = tr("Try again when it is back. No reading will be stored twice.");
    }
    return stored;
}

Result<PadResult> Laboratory::storeWhole(std::span<const NewReading> readings) {
    return write(Role::Tester, [readings, now = stamp()](Sql& sql) {
        Pad pad = startPad(sql, readings.front().details, now);
        for (NewReading reading : readings) {
            if (reading.addition) {
                reading.addition->readingId = pad.readings.back().id;
            }
            addReadings(sql, pad, reading, now);
        }
        return finishPad(sql, records::loadPad(sql, pad.id), now);
    });
}

Result<bool> Laboratory::isStored(const QUuid& measurement) {
    return m_database->read([&](Sql& sql) { return records::padHolding(sql, measurement).has_value(); });
}

Result<PadResult> Laboratory::exclude(Id padId, Id readingId, const QString& reason) {
    return write(Role::Tester, [&, now = stamp()](Sql& sql) {
        requireReason(reason);
        const Pad pad = records::loadPad(sql, padId);
        records::addExclusion(sql, padId, countedReading(pad, readingId), Exclusion::Kind::Excluded, reason.trimmed(),
                              now);
        return pad.status == PadStatus::Complete ? commitChange(sql, pad, records::loadPad(sql, padId), reason, now)
                                                 : resultOf(sql, padId);
    });
}

Result<PadResult> Laboratory::changeDetails(Id padId, const PadDetails& details, const QString& reason,
                                            const std::optional<PadDetails>& seen) {
    return write(Role::Tester, [&](Sql& sql) {
        const Pad pad = records::loadPad(sql, padId);
        checkDetails(details, stamp().at, pad.details);
        requireReasonWithinLimit(reason);
        if (details == pad.details) {
            return orThrow(evaluate(pad));
        }
        require(!seen || *seen == pad.details, tr("Somebody has changed this pad's details meanwhile."),
                tr("Look at them again, and then make your change."));
        if (pad.status == PadStatus::Complete) {
            requireReason(reason);
        }
        Pad changed = pad;
        changed.details = details;
        if (details.grade != pad.details.grade) {
            changed.specification = specificationFor(sql, details.grade, pad.createdAt);
        }
        return commitChange(sql, pad, std::move(changed), reason, stamp());
    });
}

Result<PadResult> Laboratory::finish(Id padId) {
    return write(Role::Tester, [&](Sql& sql) { return finishPad(sql, records::loadPad(sql, padId), stamp()); });
}

Result<std::vector<Id>> Laboratory::import(std::span<const Pad> pads, const Progress& progress) {
    return write(Role::Tester, [&, now = stamp()](Sql& sql) {
        std::size_t total = 0;
        for (const Pad& pad : pads) {
            checkImported(pad, now.at);
            total += pad.readings.size();
        }
        std::vector<Id> padIds;
        std::size_t done = 0;
        for (const Pad& given : pads) {
            Pad pad = startPad(sql, given.details, now, given.source);
            pad.readings = given.readings;
            for (Reading& reading : pad.readings) {
                progress.report(done++, total);
                reading.id = records::addReading(sql, pad.id, reading, now);
            }
            // As it was stored, since a file for the mill may be made of it.
            padIds.push_back(finishPad(sql, records::loadPad(sql, pad.id), now).pad.id);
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

Result<NamesInUse> Laboratory::namesInUse() {
    return m_database->read(records::namesInUse);
}

Result<std::optional<Id>> Laboratory::padImportedFrom(const SourceFile& file) {
    return m_database->read([&file](Sql& sql) { return records::padImportedFrom(sql, file); });
}

Result<std::vector<IssuedReport>> Laboratory::reports(Id padId) {
    return m_database->read([padId](Sql& sql) { return records::loadReports(sql, padId); });
}

} // namespace chromapad::lab
