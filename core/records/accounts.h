#pragma once

#include "core/model/account.h"
#include "core/records/trail.h"

namespace chromapad::records {

/// By name.
[[nodiscard]] std::vector<Account> loadAccounts(Sql& sql);
/// Adds it if it has no id. The trail says that a password changed, and nothing more of it.
void saveAccount(Sql& sql, const Account& account, const Stamp& stamp, const QString& reason = {});

} // namespace chromapad::records
