#include "core/lab/admin/restore.h"

#include "core/lab/admin/server_move.h"
#include "core/lab/admin/trail_text.h"
#include "core/model/entry_limits.h"
#include "core/model/files.h"
#include "core/records/copy.h"
#include "core/records/settings.h"

#include <QDir>
#include <QFileInfo>
#include <QTemporaryDir>

namespace chromapad::lab {
namespace {

using records::Database;
using records::Location;
using records::Sql;

struct RestoreText {
    Q_DECLARE_TR_FUNCTIONS(Restoration)
};

/// Whoever may not change the settings may not wind the record back. A database too damaged to say so stops nobody.
void requireSupervisor(Laboratory& present) {
    if (const auto allowed = present.checkRight(Role::Supervisor);
        !allowed && allowed.error().code == Error::Code::NotPermitted) {
        throw Failure{allowed.error()};
    }
}

/// Nobody reads it who could not read the backup. Of the others, those write it who could write the file it replaces.
disk::Access widestAccess(const QString& backup, bool replaces) {
    const disk::Access source = disk::accessOf(backup);
    const unsigned readers = source.mode & 0044;
    return replaces ? disk::Access{.mode = 0600 | readers | readers >> 1}
                    : disk::Access{.mode = 0600 | readers, .group = source.group};
}

void copyInto(PendingFile& copy, const QString& source) {
    require(copy.writeContentOf(source), RestoreText::tr("%1 cannot be read.").arg(QDir::toNativeSeparators(source)),
            RestoreText::tr("Check that you may read it, or choose another backup."));
}

/// On a copy of our own, which may be migrated and written.
CarriedOver checkAndCarryOver(const QString& copy, const Restoration& restoration, Laboratory* replaced) {
    const auto database = orThrow(Database::open(copy, records::schemaSteps, Database::Worth::Scratch));
    return orThrow(database->write([&](Sql& sql) {
        const records::Audit audit = records::audit(sql);
        require(audit.entries > 0, RestoreText::tr("It holds no records."), {});
        if (!audit.findings.empty() && !restoration.despiteFindings) {
            refuse(describe(audit.findings.front()), {});
        }
        const records::Stamp now = stampOf(restoration.by.name);
        CarriedOver carried = carryOver(replaced, sql, restoration.evidence, now);
        records::setSetting(sql, records::movedToKey, {}, now);
        records::setSetting(sql, "restored.from",
                            QFileInfo(restoration.backup).fileName() + ", " + fileNameTime(now.at), now);
        return carried;
    }));
}

/// Leaves in `copy` the record as it is to be.
CarriedOver prepare(PendingFile& copy, const Restoration& restoration) {
    std::optional<Laboratory> present = openToReplace(restoration);
    if (present) {
        requireSupervisor(*present);
    }
    const QString backup = orThrow(Location::parse(restoration.backup)).path();
    copyInto(copy, backup);
    const QString path = copy.handOver();
    if (QFileInfo::exists(backup + "-wal")) {
        PendingFile log(path + "-wal", disk::Access());
        copyInto(log, backup + "-wal");
        log.commit();
    }
    auto carried = catchFailure([&] {
        CarriedOver outcome = checkAndCarryOver(path, restoration, present ? &*present : nullptr);
        records::makeSelfContained(path);
        return outcome;
    });
    if (!carried && carried.error().outage == Error::Outage::DiskFull) {
        copy.giveUp(RestoreText::tr("its disk is full or failing"));
    }
    if (!carried) {
        const QString shown = QDir::toNativeSeparators(restoration.backup);
        refuse(RestoreText::tr("%1 cannot be restored.").arg(shown) + u' ' +
                   QString(carried.error().cause).replace(QDir::toNativeSeparators(path), shown),
               RestoreText::tr("Nothing was changed. Choose another copy, or for one from a later Chromapad, update."),
               Error::Code::Database);
    }
    return std::move(*carried);
}

/// Absent for a database that is not there or cannot be read.
std::optional<records::TrailMark> startOfTrailAt(const QString& address) {
    const auto start = catchFailure([&address]() -> std::optional<records::TrailMark> {
        const Location location = orThrow(Location::parse(address));
        if (!orThrow(Database::exists(location))) {
            return std::nullopt;
        }
        Sql sql(location);
        return records::startOfTrail(sql);
    });
    return start.value_or(std::nullopt);
}

Restored restoreOntoServer(const Restoration& restoration) {
    const QTemporaryDir folder;
    if (!folder.isValid()) {
        throw Failure{cannotWrite(QDir::tempPath(), folder.errorString())};
    }
    PendingFile copy(folder.filePath("copy.db"));
    Restored restored{prepare(copy, restoration)};
    orThrow(
        orThrow(Database::open(copy.handOver()))->read([&](Sql& file) { copyToServer(file, restoration.location); }));
    return restored;
}

Restored restoreOverFile(const Restoration& restoration, const Location& location) {
    const QFileInfo target(location.path());
    const bool replaces = target.exists();
    PendingFile copy(location.path(), widestAccess(restoration.backup, replaces));
    Restored restored{prepare(copy, restoration)};
    QString aside;
    for (auto time = QDateTime::currentDateTimeUtc(); aside.isEmpty() || QFileInfo::exists(aside);
         time = time.addSecs(1)) {
        aside = target.dir().filePath(QString("%1-replaced-%2.db").arg(location.stem(), fileNameTime(time)));
    }
    records::replaceFile(location.path(), copy, aside);
    restored.replaced = replaces ? aside : QString();
    return restored;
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

std::optional<BackupFacts> factsOf(const QString& backup, const QString& location) {
    if (!QFileInfo(backup).isFile()) {
        return std::nullopt;
    }
    const std::optional<records::TrailMark> startOfPresent = startOfTrailAt(location);
    const auto facts = catchFailure([&] {
        Sql copy(orThrow(Location::parse(backup)));
        const std::vector<records::TrailEntry> last = records::trail(copy, {.limit = 1});
        return BackupFacts{.laboratory = records::loadLetterhead(copy).name,
                           .lastEntryAt = last.empty() ? QDateTime() : last.front().stamp.at,
                           .isOfAnotherRecord = startOfPresent && startOfPresent != records::startOfTrail(copy)};
    });
    return facts ? std::optional(*facts) : std::nullopt;
}

Result<Restored> restore(const Restoration& restoration) {
    return catchFailure([&] {
        const Location location = orThrow(Location::parse(restoration.location));
        const QFileInfo target(location.path());
        require(QFileInfo(restoration.backup).isFile(),
                RestoreText::tr("There is no file %1.").arg(QDir::toNativeSeparators(restoration.backup)),
                RestoreText::tr("Choose a backup."));
        require(QFileInfo(restoration.backup) != target, RestoreText::tr("That is the database itself."),
                RestoreText::tr("Choose a backup."));
        require(!target.exists() || target.isFile(), RestoreText::tr("%1 is not a file.").arg(location.shown()),
                RestoreText::tr("Name the database that is to be replaced."));
        requireTesterWithinLimit(restoration.by.account ? QString() : restoration.by.name);
        return location.dialect() == records::Dialect::PostgreSql ? restoreOntoServer(restoration)
                                                                  : restoreOverFile(restoration, location);
    });
}

} // namespace chromapad::lab
