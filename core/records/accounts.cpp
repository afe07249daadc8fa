#include "core/records/accounts.h"

#include <algorithm>

namespace chromapad::records {
namespace {

Columns columnsOf(const Account& account) {
    return {{"name", account.name},
            {"role", account.role},
            {"active", account.active},
            {"password_hash", account.passwordHash}};
}

Account accountIn(const Row& row) {
    return {.id = row.id(),
            .name = row.text("name"),
            .role = row.term<Role>("role"),
            .active = row.flag("active"),
            .passwordHash = row.text("password_hash")};
}

} // namespace

std::vector<Account> loadAccounts(Sql& sql) {
    std::vector<Account> accounts;
    std::ranges::transform(sql.run("SELECT * FROM account ORDER BY LOWER(name)"), std::back_inserter(accounts),
                           accountIn);
    return accounts;
}

void saveAccount(Sql& sql, const Account& account, const Stamp& stamp, const QString& reason) {
    if (account.id == 0) {
        append(sql, "account", columnsOf(account),
               {.newValue = account.name + ", " + keyOf(account.role), .reason = reason}, stamp);
        return;
    }
    const Account before = accountIn(*sql.first("SELECT * FROM account WHERE id = ?", {account.id}));
    std::vector<Change> changes = changesBetween(columnsOf(before), columnsOf(account), reason);
    for (Change& change : changes) {
        change = change.field == "password_hash" ? Change{.field = "password", .reason = reason} : change;
        change.field = account.name + ": " + change.field;
    }
    amend(sql, {"account", account.id}, changes, stamp, [&] { sql.update("account", account.id, columnsOf(account)); });
}

} // namespace chromapad::records
