#include "core/records/ownership.h"

#include "core/model/disk.h"

namespace chromapad::records {

bool isOwner(Sql& sql) {
    if (!sql.isServer()) {
        return disk::isOwnedByThisUser(sql.location().path());
    }
    return sql
        .first("SELECT 1 AS owns FROM pg_tables WHERE schemaname = current_schema() AND tablename = 'account' AND "
               "pg_has_role(tableowner, 'USAGE')")
        .has_value();
}

QString nameOfConnected(Sql& sql) {
    const QString login = disk::nameOfThisUser();
    return sql.isServer() ? login + " as " + sql.first("SELECT session_user::text AS name")->text("name") : login;
}

} // namespace chromapad::records
