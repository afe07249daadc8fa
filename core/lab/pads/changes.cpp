#include "core/lab/pads/changes.h"

#include "core/lab/pads/pad_transactions.h"
#include "core/model/entry_limits.h"
#include "core/records/pads.h"
#include "core/records/readings.h"

namespace chromapad::lab {

using records::Sql;

Result<PadResult> excludeReading(Laboratory& laboratory, Id padId, Id readingId, const QString& reason) {
    return laboratory.write(Role::Tester, [&, now = laboratory.stamp()](Sql& sql) {
        requireReason(reason);
        const Pad pad = records::loadPad(sql, padId);
        records::addExclusion(sql, padId, countedReading(pad, readingId), Exclusion::Kind::Excluded, reason.trimmed(),
                              now);
        return pad.status == PadStatus::Complete ? commitChange(sql, pad, records::loadPad(sql, padId), reason, now)
                                                 : resultOf(sql, padId);
    });
}

Result<PadResult> changeDetails(Laboratory& laboratory, Id padId, const PadDetails& details, const QString& reason,
                                const std::optional<PadDetails>& seen) {
    return laboratory.write(Role::Tester, [&](Sql& sql) {
        const Pad pad = records::loadPad(sql, padId);
        checkDetails(details, laboratory.stamp().at, pad.details);
        requireReasonWithinLimit(reason);
        if (details == pad.details) {
            return orThrow(evaluate(pad));
        }
        require(!seen || *seen == pad.details, Laboratory::tr("Somebody has changed this pad's details meanwhile."),
                Laboratory::tr("Look at them again, and then make your change."));
        if (pad.status == PadStatus::Complete) {
            requireReason(reason);
        }
        Pad changed = pad;
        changed.details = details;
        if (details.grade != pad.details.grade) {
            changed.specification = specificationFor(sql, details.grade, pad.createdAt);
        }
        return commitChange(sql, pad, std::move(changed), reason, laboratory.stamp());
    });
}

Result<PadResult> finishPad(Laboratory& laboratory, Id padId) {
    return laboratory.write(
        Role::Tester, [&](Sql& sql) { return completePad(sql, records::loadPad(sql, padId), laboratory.stamp()); });
}

} // namespace chromapad::lab
