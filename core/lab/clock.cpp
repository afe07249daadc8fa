#include "core/lab/clock.h"

#include "core/model/numbers.h"
#include "core/model/presentation.h"
#include "core/records/settings.h"

namespace chromapad::lab {
namespace {

using records::Sql;

struct ClockText {
    Q_DECLARE_TR_FUNCTIONS(Clock)
};

constexpr const char* confirmedKey = "clock.confirmed";
/// Workstations differ, and one that is wrong by an hour of summer time must not stop the others.
constexpr int toleranceSeconds = 2 * 3600;

} // namespace

std::optional<Error> clockFault(Sql& sql, const QDateTime& now) {
    const auto latest = records::latestStampSince(sql, confirmedKey);
    if (!latest || now.secsTo(latest->at) <= toleranceSeconds) {
        return std::nullopt;
    }
    return Error{.code = Error::Code::Clock,
                 .cause = ClockText::tr("This computer's clock says %1, but the record has an entry of %2, made on %3.")
                              .arg(localText(now), localText(latest->at), latest->workstation),
                 .remedy =
                     ClockText::tr("Set the clock, then try again. If it is right, confirm it with Laboratory › Check "
                                   "the clock, or “chromapad-cli clock --confirm DATE”.")};
}

Result<void> checkClock(Laboratory& laboratory) {
    return laboratory.read([&laboratory](Sql& sql) { laboratory.requireSoundClock(sql); });
}

Result<void> confirmClock(Laboratory& laboratory, QDate today) {
    const records::Stamp now = laboratory.stamp();
    if (today != now.at.toLocalTime().date()) {
        return fail(
            Error::Code::Clock,
            ClockText::tr("You gave %1, but this computer's clock says %2.").arg(dayText(today), localText(now.at)),
            ClockText::tr("Set the clock."));
    }
    if (checkClock(laboratory)) {
        return {};
    }
    const auto confirm = [&now](Sql& sql) {
        if (clockFault(sql, now.at)) {
            const QString ahead = utcText(records::latestStampSince(sql, confirmedKey)->at);
            records::setSetting(sql, confirmedKey, utcText(now.at), now,
                                "The clock is right, and not the entry of " + ahead);
        }
    };
    return laboratory.write(Role::Tester, confirm, Despite::WrongClock);
}

} // namespace chromapad::lab
