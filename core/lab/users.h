#pragma once

#include "core/lab/laboratory.h"

/// Accounts and signing in. Laboratory::write() applies the rule.
namespace chromapad::lab {

struct Roster {
    bool signInRequired = false;
    /// Without their passwords' hashes.
    std::vector<Account> accounts;
    /// To pick from: the active accounts and, without sign-in, whoever has worked here of late.
    QStringList names;
};

[[nodiscard]] Result<Roster> roster(Laboratory& laboratory);
[[nodiscard]] bool signInIsRequired(records::Sql& sql);
[[nodiscard]] Result<bool> signInIsRequired(Laboratory& laboratory);

/// Makes the laboratory act for that account. It works before sign-in is turned on, too.
[[nodiscard]] Result<Account> signIn(Laboratory& laboratory, const QString& name, const QString& password);

/// Whatever is absent stays. A new account needs a password, and is a tester's unless stated.
struct AccountChange {
    QString name;
    std::optional<Role> role;
    std::optional<bool> active;
    std::optional<QString> password;
    /// Fails if the name is taken, where otherwise it fails if it is not.
    bool isNew = false;
};

/// For supervisors, but anyone may change their own password. The last supervisor stays one while sign-in is on.
[[nodiscard]] Result<void> changeAccount(Laboratory& laboratory, const AccountChange& change);

/// The way back in for the database's owner, who could do worse with any SQL tool. It makes the account an open
/// supervisor's with this password, adding it if need be, and says so in the trail.
[[nodiscard]] Result<void> recoverAccess(Laboratory& laboratory, const QString& name, const QString& password);

/// Only a supervisor who has signed in can turn it on, so that nobody is locked out by a mistyped password.
[[nodiscard]] Result<void> requireSignIn(Laboratory& laboratory, bool required);

/// Throws Failure unless sign-in is off, or `signedIn` is still active, has the same password and has the role.
void authorise(records::Sql& sql, const std::optional<Account>& signedIn, Role needed);

struct SignIn {
    bool isRequired = false;
    std::vector<Account> accounts;
};

[[nodiscard]] SignIn loadSignIn(records::Sql& sql);
/// So that a restore neither turns sign-in off nor brings back an old password.
void carryOverSignIn(const SignIn& from, records::Sql& to, const records::Stamp& stamp);

} // namespace chromapad::lab
