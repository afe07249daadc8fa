#include "core/lab/pads/pad_transactions.h"

#include "core/lab/handoff.h"
#include "core/model/entry_limits.h"
#include "core/model/presentation.h"
#include "core/records/pads.h"
#include "core/records/specifications.h"

namespace chromapad::lab {
namespace {

using records::Sql;
using records::Stamp;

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

/// A report must not say that a sample was tested before it came. A day's grace is for time zones.
void requireReceivedBeforeTest(const Pad& pad) {
    const QDate received = pad.details.receivedOn;
    if (const QDate made = pad.details.turnUpAt.date();
        received.isValid() && made.isValid() && received.daysTo(made) > 1) {
        refuse(Laboratory::tr("The date of receipt of “%1” (%2) is before its turn-up (%3).")
                   .arg(pad.details.sample, dayText(received), dayText(pad.details.turnUpAt)),
               Laboratory::tr("Correct one of the two."));
    }
    for (const Reading& reading : pad.readings) {
        const QDate tested = reading.measurement.takenAt.date();
        if (received.isValid() && tested.isValid() && tested.daysTo(received) > 1) {
            refuse(Laboratory::tr("The date of receipt of “%1” (%2) is after its test (%3).")
                       .arg(pad.details.sample, dayText(received), dayText(reading.measurement.takenAt)),
                   Laboratory::tr("Correct the date of receipt, or leave it empty."));
        }
    }
}

} // namespace

void checkDetails(const PadDetails& details, const QDateTime& now, const PadDetails& before) {
    requireWithinLimits(details, now, before);
    require(!details.sample.trimmed().isEmpty(), Laboratory::tr("The pad has no sample or reel number."),
            Laboratory::tr("Enter one, so that the report can identify the sample."));
    require(!details.grammage || isPossibleGrammage(*details.grammage),
            Laboratory::tr("No paper or board has that grammage."), Laboratory::tr("Give it in g/m², from 5 to 2000."));
}

void requireReason(const QString& reason) {
    require(!reason.trimmed().isEmpty(), Laboratory::tr("No reason was given."),
            Laboratory::tr("Give the reason. It becomes part of the record."));
    requireReasonWithinLimit(reason);
}

const Reading& countedReading(const Pad& pad, Id readingId) {
    const Reading* reading = pad.reading(readingId);
    require(reading != nullptr && !reading->exclusion, Laboratory::tr("That reading does not count in this pad."),
            Laboratory::tr("Choose one that has not been excluded or retaken."));
    return *reading;
}

PadResult resultOf(Sql& sql, Id padId) {
    return orThrow(evaluate(records::loadPad(sql, padId)));
}

std::shared_ptr<const Specification> specificationFor(Sql& sql, const QString& grade, const QDateTime& at) {
    std::vector<Specification> versions = records::versionsOf(sql, grade);
    while (at.isValid() && versions.size() > 1 && versions.back().createdAt > at) {
        versions.pop_back();
    }
    return versions.empty() || versions.back().retired ? nullptr
                                                       : std::make_shared<const Specification>(versions.back());
}

PadResult commitChange(Sql& sql, const Pad& before, Pad after, const QString& reason, const Stamp& stamp) {
    requireReceivedBeforeTest(after);
    PadResult result = orThrow(evaluate(std::move(after)));
    const bool finished = result.pad.status == PadStatus::Complete;
    records::changePad(sql, before, result.pad, finished ? outcomeOf(result) : records::Outcome(), reason.trimmed(),
                       stamp);
    if (finished) {
        queueHandoff(sql, result.pad, stamp);
    }
    return result;
}

PadResult completePad(Sql& sql, const Pad& pad, const Stamp& stamp) {
    require(!pad.counted().empty(), Laboratory::tr("No reading of this pad counts."),
            Laboratory::tr("Measure at least one piece."));
    Pad finished = pad;
    finished.status = PadStatus::Complete;
    return pad.status == PadStatus::Complete ? orThrow(evaluate(pad))
                                             : commitChange(sql, pad, std::move(finished), {}, stamp);
}

} // namespace chromapad::lab
