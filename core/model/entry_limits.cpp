#include "core/model/entry_limits.h"

#include "core/model/numbers.h"
#include "core/model/pad_fields.h"
#include "core/model/presentation.h"

namespace chromapad {
namespace {

struct EntryLimitsText {
    Q_DECLARE_TR_FUNCTIONS(EntryLimits)
};

} // namespace

void requireWithin(TextLimit limit, const QString& field, const QString& text) {
    const int most = static_cast<int>(limit);
    if (text.size() > most && text.toUcs4().size() > most) {
        refuse(
            EntryLimitsText::tr("%1: the text is too long, with %2 characters.").arg(field).arg(text.toUcs4().size()),
            EntryLimitsText::tr("Shorten it. The limit is %1.").arg(most));
    }
}

void requirePastTime(const QString& field, const QDateTime& time, const QDateTime& now) {
    constexpr int firstYear = 1970;
    if (!time.isValid()) {
        return;
    }
    if (time.date().year() < firstYear) {
        refuse(EntryLimitsText::tr("%1: the year %2 is too long ago.").arg(field).arg(time.date().year()),
               EntryLimitsText::tr("Give a date from %1 on, with four digits for its year.").arg(firstYear));
    }
    if (time > now.addDays(1)) {
        refuse(EntryLimitsText::tr("%1: %2 is more than a day in the future.").arg(field, minuteText(time)),
               EntryLimitsText::tr("Correct it, or this computer's clock, which says %1.").arg(minuteText(now)));
    }
}

void requireWithinLimits(const PadDetails& details, const QDateTime& now, const PadDetails& before) {
    for (const PadField& field : padFields()) {
        if (field.member.isSame(details, before)) {
            continue;
        }
        const QString text = field.member.text(details);
        const QString name = capitalised(field.labelText());
        if (field.member.kind == PadMember::Kind::Text) {
            requireWithin(field.limit, name, text);
        } else if (field.member.kind == PadMember::Kind::Time || field.member.kind == PadMember::Kind::Day) {
            requirePastTime(name, QDateTime::fromString(text, Qt::ISODateWithMs).toLocalTime(), now);
        }
    }
}

void requireWithinLimits(const InstrumentIdentity& instrument) {
    requireWithin(TextLimit::Name, EntryLimitsText::tr("Instrument model"), instrument.model);
    requireWithin(TextLimit::Name, EntryLimitsText::tr("Serial number"), instrument.serialNumber);
    requireWithin(TextLimit::Name, EntryLimitsText::tr("Firmware"), instrument.firmware);
}

void requireReasonWithinLimit(const QString& reason) {
    requireWithin(TextLimit::Line, EntryLimitsText::tr("Reason"), reason);
}

void requireTesterWithinLimit(const QString& name) {
    requireWithin(TextLimit::Name, EntryLimitsText::tr("Tester's name"), name);
}

void requirePlaceWithinLimit(const QString& place) {
    requireWithin(TextLimit::Line, EntryLimitsText::tr("Place of testing"), place);
}

} // namespace chromapad
