#include "ui/settings/users_tab.h"

#include "ui/control/lab_client.h"
#include "ui/settings/tester_dialog.h"
#include "ui/widgets/fields.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/table_view.h"

#include <QAction>
#include <QCheckBox>
#include <QFormLayout>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QPushButton>
#include <QShowEvent>
#include <QVBoxLayout>

namespace chromapad::ui {

using lab::Laboratory;

UsersTab::UsersTab(LabClient& client, lab::Workstation workstation)
    : m_client(client), m_workstation(std::move(workstation)), m_signIn(new QCheckBox(tr("Everyone must sign in"))),
      m_accounts(new TableView("accounts", tr("Accounts"))), m_change(makeButton(tr("Change…"), "changeAccount")),
      m_empty(makeWrappingLabel(tr("There is no account yet. For sign-in, first add a supervisor's."), "muted")) {
    m_empty->setAlignment(Qt::AlignCenter);
    m_empty->hide();
    m_signIn->setObjectName("signIn");
    QAction* add = addAction(tr("Add an &account…"), this, [this] { reload([this] { edit(std::nullopt); }); });

    auto* rule = new QVBoxLayout;
    rule->addWidget(m_signIn);
    rule->addWidget(
        makeWrappingLabel(tr("Without sign-in, a tester just picks a name. With it, only a supervisor changes grades, "
                             "standards, accounts and the laboratory's settings, approves reports and issues "
                             "certificates. Keep two supervisors, in case one forgets the password."),
                          "muted"));
    auto* heading = new QHBoxLayout;
    heading->addWidget(makeLabel(tr("Accounts"), "heading"), 1);
    heading->addWidget(m_change);
    heading->addWidget(makeTabbableButton(add));
    auto* accounts = new QVBoxLayout;
    accounts->addLayout(heading);
    accounts->addWidget(m_accounts, 1);
    accounts->addWidget(m_empty, 1);
    QVBoxLayout* column = makePageColumn(this);
    column->addWidget(makeFormCard(tr("Sign-in"), rule));
    column->addWidget(makeCard(accounts), 1);

    const auto changeChosen = [this] {
        if (m_accounts->currentRow() >= 0) {
            edit(m_roster.accounts.at(m_accounts->currentRow()));
        }
    };
    connect(m_change, &QPushButton::clicked, this, changeChosen);
    connect(m_accounts, &QAbstractItemView::activated, this, changeChosen);
    connect(m_signIn, &QCheckBox::clicked, this, [this](bool required) {
        // It shows what is stored, and nothing else.
        m_signIn->setChecked(!required);
        if (required && !m_client.operatorAtWork().account && !m_roster.accounts.empty()) {
            askWhoIsAtWork(this, m_client, m_workstation, true, [this] { requireSignIn(true); });
        } else {
            requireSignIn(required);
        }
    });
}

void UsersTab::reload(const std::function<void()>& loaded) {
    m_client.run(lab::roster, this, [this, loaded](const Result<lab::Roster>& roster) {
        if (!roster) {
            return showError(window(), roster.error());
        }
        m_roster = *roster;
        m_signIn->setChecked(m_roster.signInRequired);
        lab::TextTable table{.headings = {tr("Name"), tr("Role"), tr("State")}, .alignment = "lll"};
        for (const Account& account : m_roster.accounts) {
            table.rows.push_back({{account.name, labelOf(account.role), account.active ? tr("open") : tr("closed")}});
        }
        m_accounts->display(table);
        m_accounts->setCurrentCell(0, 0);
        m_accounts->setVisible(!table.rows.empty());
        m_change->setEnabled(!table.rows.empty());
        m_empty->setVisible(table.rows.empty());
        loaded();
    });
}

void UsersTab::requireSignIn(bool required) {
    m_client.run([required](Laboratory& laboratory) { return lab::requireSignIn(laboratory, required); }, this,
                 [this](const Result<void>& set) {
                     if (!set) {
                         showError(this, set.error());
                     }
                     m_client.reloadCatalogue();
                     reload();
                 });
}

void UsersTab::edit(const std::optional<Account>& account) {
    auto* dialog = new FormDialog(window(), "accountDialog", account ? account->name : tr("New account"), tr("Save"));
    QFormLayout* form = makeForm();
    dialog->body()->addLayout(form);
    QLineEdit* name = addLine(form, tr("Name"), "accountName", account ? account->name : QString());
    auto* role = new TermBox<Role>("role");
    role->setValue(account ? account->role : (m_roster.accounts.empty() ? Role::Supervisor : Role::Tester));
    QLineEdit* password = makePasswordField("newPassword");
    password->setPlaceholderText(account ? tr("Leave empty to keep the password") : tr("At least eight characters"));
    QLineEdit* again = makePasswordField("newPasswordAgain");
    auto* active = new QCheckBox(tr("May sign in"));
    active->setChecked(!account || account->active);
    form->addRow(tr("Role"), role);
    form->addRow(tr("Password"), password);
    form->addRow(tr("Once more"), again);
    form->addRow(QString(), active);
    form->setRowVisible(name, !account);
    dialog->setCheck(
        [password, again] { return password->text() == again->text() ? QString() : tr("The two passwords differ."); });
    dialog->setAction([=, this](const LabClient::Outcome& done) {
        const auto ifChanged = [&account](auto value, auto Account::*member) {
            return account && *account.*member == value ? std::nullopt : std::optional(value);
        };
        const lab::AccountChange change{
            name->text(), ifChanged(role->value(), &Account::role), ifChanged(active->isChecked(), &Account::active),
            password->text().isEmpty() ? std::nullopt : std::optional(password->text()), !account};
        // Whoever changes their own password stays signed in.
        const auto job = [change](Laboratory& laboratory) {
            return lab::changeAccount(laboratory, change).map([&laboratory] { return laboratory.operatorAtWork(); });
        };
        m_client.run(job, this, [this, done](const Result<lab::Operator>& who) {
            done(who.map([this](const lab::Operator& now) { m_client.setOperator(now); }));
            reload();
        });
    });
    (account ? password : name)->setFocus();
    dialog->open();
}

void UsersTab::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    reload();
}

} // namespace chromapad::ui
