#pragma once

#include "core/lab/users.h"
#include "core/lab/workstation.h"

#include <QWidget>

class QCheckBox;
class QLabel;
class QPushButton;
class QShowEvent;

namespace chromapad::ui {

class LabClient;
class TableView;

/// The accounts, and whether anyone must sign in.
class UsersTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(UsersTab)
public:
    UsersTab(LabClient& client, lab::Workstation workstation);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void reload(const std::function<void()>& loaded = [] {});
    /// Without one, adds an account.
    void edit(const std::optional<Account>& account);
    void requireSignIn(bool required);

    LabClient& m_client;
    lab::Workstation m_workstation;
    lab::Roster m_roster;
    QCheckBox* m_signIn;
    TableView* m_accounts;
    QPushButton* m_change;
    QLabel* m_empty;
};

} // namespace chromapad::ui
