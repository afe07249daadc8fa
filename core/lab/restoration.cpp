#include "core/lab/restoration.h"

#include "core/lab/trail_text.h"
#include "core/lab/users.h"
#include "core/model/files.h"
#include "core/model/numbers.h"
#include "core/records/copy.h"
#include "core/records/handoffs.h"
#include "core/records/lost_numbers.h"
#include "core/records/settings.h"
#include "core/records/sql.h"

#include <QCoreApplication>
#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QTemporaryDir>

#include <optional>

namespace chromapad::lab {
namespace {

using records::Database;
using records::Location;
using records::Sql;

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Restoration)
};

/// The copy is verified before the server commits it.
records::Audit copyInto(Sql& from, const QString& address) {
    const auto server = orThrow(Database::open(address));
    return orThrow(server->write([&from](Sql& to) {
        // A large file's own check keeps the server waiting.
        to.run("SET LOCAL idle_in_transaction_session_timeout = 0");
        const records::Audit original = records::audit(from);
        records::copyTables(from, to);
        to.run("ANALYZE");
        records::Audit copy = records::audit(to);
        if (copy.lastHash != original.lastHash || copy.findings.size() != original.findings.size()) {
            refuse(QCoreApplication::translate("Restoration",
                                               "The copy on the server differs from its original, and was not kept."),
                   QCoreApplication::translate("Restoration", "Create the server's database with the encoding UTF8."),
                   Error::Code::Database);
        }
        return copy;
    }));
}

/// Whoever may not change the settings may not wind the record back. A database too damaged to say so stops nobody.
void requireSupervisor(Laboratory& present) {
    if (const auto allowed = present.checkRight(Role::Supervisor);
        !allowed && allowed.error().code == Error::Code::NotPermitted) {
        throw Failure{allowed.error()};
    }
}

/// Each part has its own transaction, so that damage to one does not cost the others.
Restored carryOver(Laboratory& present, Laboratory& copy) {
    const auto carry = [&](const std::function<void(Sql&, Sql&, const records::Stamp&)>& part) {
        const auto write = [&](Sql& from) {
            orThrow(copy.database().write([&](Sql& to) { part(from, to, copy.stamp()); }));
        };
        return present.database().read(write).has_value();
    };
    const auto wasInUse = present.database().read([](Sql& sql) {
        return sql.first("SELECT id FROM pad LIMIT 1") && records::setting(sql, records::movedToKey).isEmpty();
    });
    const bool numbers = carry(records::noteLostNumbers);
    const bool deliveries =
        carry([](Sql& from, Sql& to, const records::Stamp& /*stamp*/) { records::carryOverDeliveries(from, to); });
    return {.numbersKept = numbers && wasInUse.value_or(false),
            .deliveriesKept = deliveries && wasInUse.value_or(false),
            .accountsKept = carry(carryOverSignIn)};
}

/// On a copy of our own, which may be migrated and written.
Laboratory checkAndMark(const QString& copy, const Restoration& restoration) {
    auto marked = catchFailure([&] {
        Laboratory laboratory = orThrow(Laboratory::open(copy, restoration.by.name));
        orThrow(laboratory.database().write([&](Sql& sql) {
            const records::Audit audit = records::audit(sql);
            require(audit.entries > 0, Text::tr("It holds no records."), {});
            if (!audit.findings.empty() && !restoration.despiteFindings) {
                refuse(describe(audit.findings.front()), {});
            }
            const records::Stamp now = laboratory.stamp();
            records::setSetting(sql, records::movedToKey, {}, now);
            records::setSetting(sql, "restored.from",
                                QFileInfo(restoration.backup).fileName() + ", " + fileNameTime(now.at), now);
        }));
        return laboratory;
    });
    if (!marked) {
        const QString backup = QDir::toNativeSeparators(restoration.backup);
        refuse(Text::tr("%1 cannot be restored.").arg(backup) + u' ' +
                   QString(marked.error().cause).replace(QDir::toNativeSeparators(copy), backup),
               Text::tr("Nothing was changed. Choose another copy, or for one from a later Chromapad, update."),
               Error::Code::Database);
    }
    return std::move(*marked);
}

Restored prepareCopy(const Restoration& restoration, const Location& location, const QTemporaryDir& folder,
                     const QString& copy) {
    const QFileInfo target(location.path());
    std::optional<Laboratory> present = openToReplace(restoration);
    if (present) {
        requireSupervisor(*present);
    }
    for (const char* suffix : {"", "-wal"}) {
        if (QFile part(orThrow(Location::parse(restoration.backup)).path() + suffix);
            part.exists() && !(folder.isValid() && part.copy(copy + suffix))) {
            throw Failure{cannotWrite(location.shown(), folder.isValid() ? part.errorString() : folder.errorString())};
        }
        QFile::setPermissions(copy + suffix, (target.exists() ? target.permissions() : QFile::permissions(copy)) |
                                                 QFile::ReadOwner | QFile::WriteOwner);
    }
    Laboratory marked = checkAndMark(copy, restoration);
    return present ? carryOver(*present, marked) : Restored();
}

} // namespace

std::optional<Laboratory> openToReplace(const Restoration& restoration) {
    auto present = QFileInfo(restoration.location).size() > 0 ? Laboratory::open(restoration.location, {}) : fail({});
    if (!present) {
        return std::nullopt;
    }
    present->setOperator(restoration.by);
    return std::move(*present);
}

Result<Restored> restore(const Restoration& restoration) {
    return catchFailure([&] {
        const Location location = orThrow(Location::parse(restoration.location));
        const QFileInfo target(location.path());
        const bool onServer = location.dialect() == records::Dialect::PostgreSql;
        require(QFileInfo(restoration.backup).isFile(),
                Text::tr("There is no file %1.").arg(QDir::toNativeSeparators(restoration.backup)),
                Text::tr("Choose a backup."));
        require(QFileInfo(restoration.backup) != target, Text::tr("That is the database itself."),
                Text::tr("Choose a backup."));
        require(!target.exists() || target.isFile(), Text::tr("%1 is not a file.").arg(location.shown()),
                Text::tr("Name the database that is to be replaced."));

        // On the same disk, so that putting it in place is one step.
        const QTemporaryDir folder(
            QDir(onServer ? QDir::tempPath() : target.absolutePath()).filePath("restoring-XXXXXX"));
        const QString copy = folder.filePath("copy.db");
        Restored restored = prepareCopy(restoration, location, folder, copy);
        if (onServer) {
            orThrow(
                orThrow(Database::open(copy))->read([&](Sql& from) { return copyInto(from, restoration.location); }));
            return restored;
        }

        QString aside;
        for (auto time = QDateTime::currentDateTimeUtc(); aside.isEmpty() || QFileInfo::exists(aside);
             time = time.addSecs(1)) {
            aside = target.dir().filePath(QString("%1-replaced-%2.db").arg(location.stem(), fileNameTime(time)));
        }
        restored.replaced = target.exists() ? aside : QString();
        records::setFileAside(target.filePath(), aside);
        if (QFile file(copy); !file.rename(target.filePath())) {
            QFile::rename(aside, target.filePath());
            throw Failure{cannotWrite(location.shown(), file.errorString())};
        }
        return restored;
    });
}

QString describe(const Restored& restored) {
    QStringList sentences{Text::tr("Restored.")};
    if (!restored.numbersKept) {
        sentences.append(
            Text::tr("Report numbers that were issued after the backup are not known, and may be given out again."));
    }
    if (!restored.deliveriesKept) {
        sentences.append(Text::tr("Hand-off files that were waiting then may be sent again."));
    }
    if (!restored.accountsKept) {
        sentences.append(Text::tr("Accounts, passwords and sign-in are as they were at the backup, so check them."));
    }
    if (!restored.replaced.isEmpty()) {
        sentences.append(
            Text::tr("The database that it replaced is kept as %1").arg(QDir::toNativeSeparators(restored.replaced)));
    }
    return sentences.join(u' ');
}

Result<records::Audit> moveToServer(Laboratory& laboratory, const QString& address) {
    return laboratory.write(Role::Supervisor, [&](Sql& from) {
        const Location server = orThrow(Location::parse(address));
        require(!from.isServer() && server.dialect() == records::Dialect::PostgreSql,
                Text::tr("A database is moved from a file to a postgresql:// address."),
                Text::tr("For any other way, make a backup and restore it."));
        records::Audit copied = copyInto(from, address);
        records::setSetting(from, records::movedToKey, server.shown(), laboratory.stamp());
        return copied;
    });
}

} // namespace chromapad::lab
