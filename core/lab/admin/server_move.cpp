#include "core/lab/admin/server_move.h"

#include "core/lab/users.h"
#include "core/records/copy.h"
#include "core/records/pads.h"
#include "core/records/settings.h"

namespace chromapad::lab {
namespace {

using records::Audit;
using records::Database;
using records::Sql;
using records::TrailMark;

struct ServerMoveText {
    Q_DECLARE_TR_FUNCTIONS(Restoration)
};

void requireFitsServer(Sql& file, const QString& remedy) {
    if (const auto padId = records::padTooLongForServer(file)) {
        refuse(
            ServerMoveText::tr("The sample, machine, grade or lot of pad %1 is too long for the server.").arg(*padId),
            remedy);
    }
}

Audit copyAndVerify(Sql& file, Sql& server) {
    const Sql::Patience patience(server);
    // A large file's own check keeps the server waiting.
    server.run("SET LOCAL idle_in_transaction_session_timeout = 0");
    const Audit original = records::audit(file);
    records::copyTables(file, server);
    server.noteEntry(records::endOfTrail(file));
    server.run("ANALYZE");
    Audit copy = records::audit(server);
    if (copy.lastHash != original.lastHash || copy.findings.size() != original.findings.size()) {
        refuse(ServerMoveText::tr("The copy on the server differs from its original, and was not kept."),
               ServerMoveText::tr("Create the server's database with the encoding UTF8."), Error::Code::Database);
    }
    return copy;
}

class Move {
public:
    Move(Laboratory& laboratory, const QString& address) : m_laboratory(laboratory), m_address(address) {
        const records::Location server = orThrow(records::Location::parse(address));
        require(laboratory.location().dialect() == records::Dialect::Sqlite &&
                    server.dialect() == records::Dialect::PostgreSql,
                ServerMoveText::tr("A database is moved from a file to a postgresql:// address."),
                ServerMoveText::tr("For any other way, make a backup and restore it."));
        // Without the role, which owns the tables and is not for daily work.
        m_shownAddress = server.url().toString(QUrl::RemoveUserInfo | QUrl::RemoveQuery);
    }

    Audit run() {
        if (const auto done = settleEarlierTry()) {
            return *done;
        }
        orThrow(m_laboratory.checkRight(Role::Supervisor));
        orThrow(m_laboratory.read([](Sql& file) {
            requireFitsServer(file, ServerMoveText::tr("Shorten it in the pad's details, then try again."));
        }));
        bool fileIsClosed = false;
        Result<Audit> copied = orThrow(Database::open(m_address))->write([&](Sql& server) {
            Audit audit = orThrow(m_laboratory.write(Role::Supervisor, [&](Sql& file) {
                Audit verified = copyAndVerify(file, server);
                mark(file, m_shownAddress, QString("%1 %2").arg(records::endOfTrail(file).id).arg(verified.lastHash));
                return verified;
            }));
            fileIsClosed = true;
            return audit;
        });
        if (!copied && copied.error().outage == Error::Outage::OutcomeUnknown) {
            copied.error().remedy =
                ServerMoveText::tr("The file can now only be read. When the server is back, repeat this "
                                   "command before anybody works there.");
        } else if (fileIsClosed) {
            conclude(copied.has_value());
        }
        return orThrow(std::move(copied));
    }

private:
    void mark(Sql& file, const QString& address, const QString& unconfirmedEnd) const {
        records::setSetting(file, records::unconfirmedMoveKey, unconfirmedEnd, m_laboratory.stamp());
        records::setSetting(file, records::movedToKey, address, m_laboratory.stamp());
    }

    void conclude(bool hasMoved) {
        const auto settle = [&](Sql& file) { mark(file, hasMoved ? m_shownAddress : QString(), {}); };
        orThrow(m_laboratory.write(Role::Supervisor, settle, Despite::Move));
    }

    /// The server's audit if that try had succeeded. If it had not, the file is open again.
    std::optional<Audit> settleEarlierTry() {
        const auto [address, end] = orThrow(m_laboratory.read([this](Sql& file) {
            authorise(file, m_laboratory.operatorAtWork().account, Role::Supervisor);
            return std::pair(records::setting(file, records::movedToKey),
                             records::setting(file, records::unconfirmedMoveKey));
        }));
        if (address.isEmpty() || end.isEmpty()) {
            return std::nullopt;
        }
        const TrailMark copied{end.section(u' ', 0, 0).toLongLong(), end.section(u' ', 1)};
        // In the writers' turn, since the earlier commit may still be under way.
        auto audit = orThrow(orThrow(Database::open(m_address))->write([&](Sql& server) {
            return records::trailHolds(server, copied) ? std::optional(records::audit(server)) : std::nullopt;
        }));
        // Another server's lacking it says nothing about the first.
        if (audit || address == m_shownAddress) {
            conclude(audit.has_value());
        }
        return audit;
    }

    Laboratory& m_laboratory;
    QString m_address;
    QString m_shownAddress;
};

} // namespace

void copyToServer(Sql& file, const QString& address) {
    requireFitsServer(file, ServerMoveText::tr("Restore the backup to a file, shorten it there, and move that file."));
    orThrow(orThrow(Database::open(address))->write([&file](Sql& server) { copyAndVerify(file, server); }));
}

Result<Audit> moveToServer(Laboratory& laboratory, const QString& address) {
    return catchFailure([&] { return Move(laboratory, address).run(); });
}

} // namespace chromapad::lab
