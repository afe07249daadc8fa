#include "core/lab/server_move.h"

#include "core/records/copy.h"
#include "core/records/pads.h"
#include "core/records/settings.h"

namespace chromapad::lab {
namespace {

using records::Audit;
using records::Sql;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Restoration)
};

} // namespace

Audit copyToServer(Sql& file, const QString& address) {
    if (const auto padId = records::padTooLongForServer(file)) {
        refuse(Text::tr("The sample, machine, grade or lot of pad %1 is too long for the server.").arg(*padId),
               Text::tr("Shorten it in the pad's details, then try again."));
    }
    const auto server = orThrow(records::Database::open(address));
    return orThrow(server->write([&file](Sql& to) {
        const Sql::Patience patience(to);
        // A large file's own check keeps the server waiting.
        to.run("SET LOCAL idle_in_transaction_session_timeout = 0");
        const Audit original = records::audit(file);
        // It is there already if an earlier try was never told that it had succeeded.
        if (const records::TrailMark end = records::endOfTrail(file); end.id == 0 || records::endOfTrail(to) != end) {
            records::copyTables(file, to);
            to.noteEntry(end);
            to.run("ANALYZE");
        }
        Audit copy = records::audit(to);
        if (copy.lastHash != original.lastHash || copy.findings.size() != original.findings.size()) {
            refuse(Text::tr("The copy on the server differs from its original, and was not kept."),
                   Text::tr("Create the server's database with the encoding UTF8."), Error::Code::Database);
        }
        return copy;
    }));
}

Result<Audit> moveToServer(Laboratory& laboratory, const QString& address) {
    return laboratory.write(Role::Supervisor, [&](Sql& from) {
        const records::Location server = orThrow(records::Location::parse(address));
        require(!from.isServer() && server.dialect() == records::Dialect::PostgreSql,
                Text::tr("A database is moved from a file to a postgresql:// address."),
                Text::tr("For any other way, make a backup and restore it."));
        Audit copied = copyToServer(from, address);
        // Without the role, which owns the tables and is not for daily work.
        records::setSetting(from, records::movedToKey, server.url().toString(QUrl::RemoveUserInfo | QUrl::RemoveQuery),
                            laboratory.stamp());
        return copied;
    });
}

} // namespace chromapad::lab
