#include "core/lab/users.h"

#include "core/model/entry_limits.h"
#include "core/records/accounts.h"
#include "core/records/history.h"
#include "core/records/ownership.h"
#include "core/records/settings.h"

#include <sodium.h>

#include <algorithm>

namespace chromapad::lab {
namespace {

using records::Sql;

struct UsersText {
    Q_DECLARE_TR_FUNCTIONS(Users)
};

constexpr const char* signInKey = "users.sign-in";

/// The same password may be typed as other code points on another keyboard.
QByteArray bytesOf(const QString& password) {
    require(sodium_init() >= 0, UsersText::tr("The library that checks passwords did not start."),
            UsersText::tr("Reinstall libsodium."));
    return password.normalized(QString::NormalizationForm_C).toUtf8();
}

QString hashOf(const QString& password) {
    require(password.size() >= 8, UsersText::tr("The password is too short."),
            UsersText::tr("Use at least eight characters."));
    const QByteArray bytes = bytesOf(password);
    std::array<char, crypto_pwhash_STRBYTES> hash{};
    require(crypto_pwhash_str_alg(hash.data(), bytes.constData(), bytes.size(), crypto_pwhash_OPSLIMIT_INTERACTIVE,
                                  crypto_pwhash_MEMLIMIT_INTERACTIVE, crypto_pwhash_ALG_ARGON2ID13) == 0,
            UsersText::tr("There is not enough memory to protect the password."),
            UsersText::tr("Close other programs, then try again."));
    return QString::fromLatin1(hash.data());
}

bool matches(const QString& password, const QString& hash) {
    const QByteArray bytes = bytesOf(password);
    if (crypto_pwhash_str_verify(hash.toLatin1().constData(), bytes.constData(), bytes.size()) == 0) {
        return true;
    }
    // libsodium calls too little memory a mismatch. Making a hash needs as much, and says so.
    require(catchFailure([] { return hashOf("any password"); }).has_value(),
            UsersText::tr("There is not enough memory to check the password."),
            UsersText::tr("Close other programs, then try again."));
    return false;
}

auto named(std::vector<Account>& accounts, const QString& name) {
    return std::ranges::find_if(accounts, [&name](const Account& account) {
        return account.name.compare(name.trimmed(), Qt::CaseInsensitive) == 0;
    });
}

void requireRole(Sql& sql, const std::optional<Account>& signedIn, Role needed) {
    const std::vector<Account> accounts = records::loadAccounts(sql);
    const auto account = std::ranges::find(accounts, signedIn ? signedIn->id : 0, &Account::id);
    if (account == accounts.end() || !account->active || account->passwordHash != signedIn->passwordHash) {
        refuse(UsersText::tr("Nobody is signed in."), UsersText::tr("Sign in, then try again."),
               Error::Code::NotPermitted);
    }
    if (account->role < needed) {
        refuse(UsersText::tr("Only a supervisor may do this, and %1 is a tester.").arg(account->name),
               UsersText::tr("Have a supervisor sign in."), Error::Code::NotPermitted);
    }
}

} // namespace

bool signInIsRequired(Sql& sql) {
    return records::setting(sql, signInKey) == "on";
}

Result<bool> signInIsRequired(Laboratory& laboratory) {
    return laboratory.read([](Sql& sql) { return signInIsRequired(sql); });
}

void authorise(Sql& sql, const std::optional<Account>& signedIn, Role needed) {
    if (signInIsRequired(sql)) {
        requireRole(sql, signedIn, needed);
    }
}

SignIn loadSignIn(Sql& sql) {
    return {.isRequired = signInIsRequired(sql), .accounts = records::loadAccounts(sql)};
}

void carryOverSignIn(const SignIn& from, Sql& to, const records::Stamp& stamp) {
    std::vector<Account> former = records::loadAccounts(to);
    std::vector<Account> present = from.accounts;
    for (Account account : former) {
        if (named(present, account.name) == present.end()) {
            account.active = false;
            records::saveAccount(to, account, stamp);
        }
    }
    for (Account& account : present) {
        const auto known = named(former, account.name);
        account.id = known == former.end() ? 0 : known->id;
        records::saveAccount(to, account, stamp);
    }
    if (from.isRequired != signInIsRequired(to)) {
        records::setSetting(to, signInKey, from.isRequired ? "on" : "off", stamp);
    }
}

Result<Roster> roster(Laboratory& laboratory) {
    return laboratory.read([](Sql& sql) {
        Roster found{.signInRequired = signInIsRequired(sql), .accounts = records::loadAccounts(sql)};
        for (Account& account : found.accounts) {
            account.passwordHash.clear();
            if (account.active) {
                found.names.append(account.name);
            }
        }
        found.names += found.signInRequired ? QStringList() : records::recentOperators(sql);
        found.names.removeDuplicates();
        return found;
    });
}

Result<Account> signIn(Laboratory& laboratory, const QString& name, const QString& password) {
    return catchFailure([&] {
        std::vector<Account> accounts = orThrow(laboratory.read(records::loadAccounts));
        const auto account = named(accounts, name);
        if (account == accounts.end() || !account->active || !matches(password, account->passwordHash)) {
            refuse(UsersText::tr("The name or the password is wrong, or the account is closed."),
                   UsersText::tr("Try again, or ask a supervisor to set a new password. If none can sign in, see “A "
                                 "forgotten password” in the manual."),
                   Error::Code::NotPermitted);
        }
        laboratory.setOperator({account->name, *account});
        return *account;
    });
}

Result<void> changeAccount(Laboratory& laboratory, const AccountChange& change) {
    return catchFailure([&] {
        // Hashing is slow on purpose, so it is done before others are kept waiting.
        const QString hash = change.password || change.isNew ? hashOf(change.password.value_or(QString())) : QString();
        const bool own = laboratory.operatorAtWork().account &&
                         laboratory.operatorAtWork().name.compare(change.name.trimmed(), Qt::CaseInsensitive) == 0;
        const Account saved = orThrow(
            laboratory.write(own && !change.role && !change.active ? Role::Tester : Role::Supervisor, [&](Sql& sql) {
                require(!change.name.trimmed().isEmpty(), UsersText::tr("The account has no name."),
                        UsersText::tr("Give the one that reports should print."));
                std::vector<Account> accounts = records::loadAccounts(sql);
                const auto known = named(accounts, change.name);
                require(!change.isNew || known == accounts.end(),
                        UsersText::tr("There is an account “%1” already.").arg(change.name),
                        UsersText::tr("Change that one, or choose another name."));
                require(change.isNew || known != accounts.end(),
                        UsersText::tr("There is no account “%1”.").arg(change.name), UsersText::tr("Add it first."));
                requireTesterWithinLimit(change.isNew ? change.name : QString());
                Account& account =
                    change.isNew ? accounts.emplace_back(Account{.name = change.name.trimmed()}) : *known;
                account.role = change.role.value_or(account.role);
                account.active = change.active.value_or(account.active);
                account.passwordHash = hash.isEmpty() ? account.passwordHash : hash;
                const auto supervises = [](const Account& other) {
                    return other.active && other.role == Role::Supervisor;
                };
                require(!signInIsRequired(sql) || std::ranges::any_of(accounts, supervises),
                        UsersText::tr("That would leave no supervisor."),
                        UsersText::tr("Make someone else a supervisor first."));
                records::saveAccount(sql, account, laboratory.stamp());
                return account;
            }));
        if (own) {
            laboratory.setOperator({saved.name, saved});
        }
    });
}

Result<void> recoverAccess(Laboratory& laboratory, const QString& name, const QString& password) {
    return catchFailure([&] {
        require(!name.trimmed().isEmpty(), UsersText::tr("The account has no name."),
                UsersText::tr("Give the one that reports should print."));
        requireTesterWithinLimit(name);
        const QString hash = hashOf(password);
        orThrow(laboratory.writeAsOwner([&](Sql& sql) {
            std::vector<Account> accounts = records::loadAccounts(sql);
            const auto known = named(accounts, name);
            Account account = known == accounts.end() ? Account{.name = name.trimmed()} : *known;
            account.role = Role::Supervisor;
            account.active = true;
            account.passwordHash = hash;
            // Nobody has signed in, so the name is the one that the system vouches for.
            records::Stamp stamp = laboratory.stamp();
            stamp.operatorName = records::nameOfConnected(sql);
            records::saveAccount(sql, account, stamp, "Access recovered by the owner of the database, without sign-in");
        }));
    });
}

Result<void> requireSignIn(Laboratory& laboratory, bool required) {
    return laboratory.write(Role::Supervisor, [&](Sql& sql) {
        if (required) {
            const std::vector<Account> accounts = records::loadAccounts(sql);
            require(std::ranges::count(accounts, Role::Supervisor, &Account::role) > 0,
                    UsersText::tr("There is no supervisor yet."), UsersText::tr("Add one first."));
            requireRole(sql, laboratory.operatorAtWork().account, Role::Supervisor);
        }
        records::setSetting(sql, signInKey, required ? "on" : "off", laboratory.stamp());
    });
}

} // namespace chromapad::lab
