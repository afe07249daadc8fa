#include "ui/settings/tester_dialog.h"

#include "core/model/entry_limits.h"
#include "ui/control/lab_client.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QWidget>

#include <algorithm>

namespace chromapad::ui {
namespace {

struct TesterDialogText {
    Q_DECLARE_TR_FUNCTIONS(TesterDialog)
};

void ask(QWidget* parent, LabClient& client, const lab::Workstation& workstation, const QStringList& names,
         bool withPassword, const std::function<void()>& then) {
    auto* dialog =
        new FormDialog(parent, "testerDialog",
                       withPassword ? TesterDialogText::tr("Sign in") : TesterDialogText::tr("Who is testing?"),
                       withPassword ? TesterDialogText::tr("Sign in") : TesterDialogText::tr("Continue"));
    QComboBox* name = makeNameBox("testerName", TesterDialogText::tr("Name"));
    offerNames(name, names);
    name->setEditText(!withPassword || names.contains(client.operatorAtWork().name) ? client.operatorAtWork().name
                                                                                    : names.value(0));
    name->lineEdit()->selectAll();
    QLineEdit* password = makePasswordField("password");
    QFormLayout* form = makeForm();
    dialog->body()->addLayout(form);
    form->addRow(TesterDialogText::tr("Name"), name);
    form->addRow(TesterDialogText::tr("Password"), password);
    form->setRowVisible(password, withPassword);
    dialog->setCheck([name] {
        return chosenName(name).isEmpty() ? TesterDialogText::tr("Choose or type your name.")
                                          : objectionOf([name] { requireTesterWithinLimit(chosenName(name)); });
    });
    dialog->setAction([=, &client](const LabClient::Outcome& done) {
        const auto job = [withPassword, who = chosenName(name),
                          secret = password->text()](lab::Laboratory& laboratory) -> Result<lab::Operator> {
            // Whether or not the dialog is still there to hear it, LabClient alone says who is at work.
            const lab::Operator before = laboratory.operatorAtWork();
            const auto restore = qScopeGuard([&] { laboratory.setOperator(before); });
            return withPassword ? lab::signIn(laboratory, who, secret).map([](const Account& account) {
                return lab::Operator{account.name, account};
            })
                                : lab::Operator{who};
        };
        password->clear();
        client.run(job, dialog, [done, workstation, &client](const Result<lab::Operator>& who) {
            done(who.map([&](const lab::Operator& known) {
                client.setOperator(known);
                std::ignore = workstation.setValues({{lab::Workstation::operatorKey, known.name}});
            }));
        });
    });
    QObject::connect(dialog, &QDialog::accepted, parent, then);
    name->setFocus();
    dialog->open();
}

} // namespace

void askWhoIsAtWork(QWidget* parent, LabClient& client, const lab::Workstation& workstation, bool demandPassword,
                    const std::function<void()>& then) {
    client.run(lab::roster, parent, [=, &client](const Result<lab::Roster>& roster) {
        if (!roster) {
            return showError(parent, roster.error());
        }
        QStringList names = roster->names;
        if (demandPassword) {
            names.removeIf([&roster](const QString& name) {
                return std::ranges::count(roster->accounts, name, &Account::name) == 0;
            });
        }
        ask(parent, client, workstation, names, demandPassword || roster->signInRequired, then);
    });
}

} // namespace chromapad::ui
