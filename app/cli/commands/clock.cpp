#include "core/lab/clock.h"

#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/model/numbers.h"

namespace chromapad::cli {
namespace {

void runClock(const Arguments& arguments) {
    lab::Laboratory laboratory = openExisting(arguments);
    if (arguments.has("confirm")) {
        const QDate today = QDate::fromString(arguments.text("confirm"), Qt::ISODate);
        require(today.isValid(), Text::tr("--confirm cannot be “%1”.").arg(arguments.text("confirm")),
                Text::tr("Give today's date, as 2026-03-14."));
        signInIfRequired(laboratory);
        orThrow(lab::confirmClock(laboratory, today));
    }
    const Result<void> checked = lab::checkClock(laboratory);
    if (!checked && checked.error().code != Error::Code::Clock) {
        throw Failure{checked.error()};
    }
    const QDateTime now = laboratory.stamp().at;
    printOutcome({{"now", utcText(now)}, {"ok", checked.has_value()}},
                 checked
                     ? Text::tr("This computer's clock says %1, which is not earlier than the database's last entry.")
                           .arg(minuteText(now))
                     : checked.error().message(),
                 formatOf(arguments));
    if (!checked) {
        throw FailedCheck{};
    }
}

} // namespace

Command clockCommand() {
    return {.name = "clock",
            .summary = Text::tr("Check that this computer's clock is not behind the record."),
            .options = {{"confirm", Text::tr("Today's date, if the clock is right and the record is ahead."), "DATE"}},
            .run = runClock};
}

} // namespace chromapad::cli
