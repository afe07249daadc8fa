#include "ui/settings/clock_dialog.h"

#include "core/lab/clock.h"
#include "core/model/presentation.h"
#include "ui/control/lab_client.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QFormLayout>
#include <QLineEdit>

namespace chromapad::ui {
namespace {

struct ClockDialogText {
    Q_DECLARE_TR_FUNCTIONS(ClockDialog)
};

void askForToday(QWidget* parent, LabClient& client, const Error& fault) {
    auto* dialog = new FormDialog(parent, "clockDialog", ClockDialogText::tr("Is the clock right?"),
                                  ClockDialogText::tr("It is right"));
    dialog->setMinimumWidth(560);
    dialog->body()->addWidget(makeWrappingLabel(fault.cause));
    dialog->body()->addWidget(makeWrappingLabel(ClockDialogText::tr(
        "If the clock is wrong, cancel and set it. If it is right, type today's date from a calendar. The "
        "audit trail notes your name.")));
    QFormLayout* form = makeForm();
    dialog->body()->addLayout(form);
    QLineEdit* field = addLine(form, ClockDialogText::tr("Today's date"), "today", {});
    field->setPlaceholderText(ClockDialogText::tr("year-month-day"));
    const auto today = [field] { return QDate::fromString(field->text().trimmed(), u"yyyy-M-d"); };
    dialog->setCheck(
        [today] { return today().isValid() ? QString() : ClockDialogText::tr("Write the date as 2026-03-14."); });
    dialog->setAction([dialog, today, &client](const LabClient::Outcome& done) {
        client.run([day = today()](lab::Laboratory& laboratory) { return lab::confirmClock(laboratory, day); }, dialog,
                   done);
    });
    QObject::connect(dialog, &QDialog::accepted, &client, &LabClient::clockChecked);
    field->setFocus();
    dialog->open();
}

} // namespace

void showClockCheck(QWidget* parent, LabClient& client) {
    client.run(lab::checkClock, parent, [parent, &client](const Result<void>& checked) {
        if (checked) {
            emit client.clockChecked();
            tell(parent, ClockDialogText::tr("The clock"),
                 ClockDialogText::tr(
                     "This computer's clock says %1, which is not earlier than the database's last entry.")
                     .arg(localText(QDateTime::currentDateTimeUtc())));
        } else if (checked.error().code == Error::Code::Clock) {
            askForToday(parent, client, checked.error());
        } else {
            showError(parent, checked.error());
        }
    });
}

} // namespace chromapad::ui
