#include "core/lab/admin/backup_and_verify.h"

#include "core/lab/clock.h"
#include "core/model/files.h"
#include "core/model/open_databases.h"
#include "core/model/pending_file.h"
#include "core/records/sql.h"
#include "core/records/trail.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <algorithm>
#include <map>

namespace chromapad::lab {
namespace {

using records::Location;
using records::Sql;

struct BackupText {
    Q_DECLARE_TR_FUNCTIONS(Safekeeping)
};

/// Bytes 18 and 19 of a SQLite file are 2 once it has a write-ahead log, which our copies never have.
bool hasBeenWorkedIn(const QString& path) {
    if (OpenDatabase::includes(path)) {
        return true;
    }
    QFile file(path);
    const QByteArray header = file.open(QIODevice::ReadOnly) ? file.read(20) : QByteArray();
    return header.startsWith("SQLite format 3") && header.endsWith("\2\2");
}

void rotate(const QStringList& copies) {
    constexpr int days = 14;
    constexpr std::size_t months = 12;
    std::map<QString, QString> firstOfMonth;
    for (const QString& copy : copies) {
        firstOfMonth.try_emplace(copy.chopped(qstrlen("-01.db")), copy);
    }
    while (firstOfMonth.size() > months) {
        firstOfMonth.erase(firstOfMonth.begin());
    }
    for (const QString& copy : copies.first(std::max<qsizetype>(0, copies.size() - days))) {
        if (std::ranges::count(firstOfMonth, copy, &std::pair<const QString, QString>::second) == 0 &&
            !hasBeenWorkedIn(copy)) {
            QFile::remove(copy);
        }
    }
}

/// Replacing it then loses nothing.
bool isEarlierCopy(Laboratory& laboratory, const QString& path) {
    const auto holds = laboratory.read([&path](Sql& sql) {
        Sql copy(orThrow(Location::parse(path)));
        return records::trailHolds(sql, records::endOfTrail(copy));
    });
    return holds.value_or(false);
}

bool holdsRecord(const QString& path) {
    const auto readTrail = [&path] {
        Sql copy(orThrow(Location::parse(path)));
        return records::endOfTrail(copy);
    };
    return QFileInfo(path).size() > 0 && catchFailure(readTrail).has_value();
}

QString dailyStem(const Location& location) {
    return location.stem() + u'-' + location.tag() + "-daily-";
}

} // namespace

Result<std::vector<records::TrailEntry>> trail(Laboratory& laboratory, const records::TrailQuery& query) {
    return laboratory.read([&query](Sql& sql) { return records::trail(sql, query); });
}

Result<records::Audit> verify(Laboratory& laboratory, const QString& anchor, const Progress& progress) {
    return laboratory.read([&](Sql& sql) { return records::audit(sql, anchor, progress); });
}

Result<void> backUp(Laboratory& laboratory, const QString& path) {
    const QFileInfo file(path);
    if (hasBeenWorkedIn(path)) {
        return fail(Error::Code::Input,
                    BackupText::tr("%1 is a database in use, not a backup.").arg(QDir::toNativeSeparators(path)),
                    BackupText::tr("Give the copy another name."));
    }
    if (file.isFile() && file.size() > 0 && !isEarlierCopy(laboratory, path)) {
        return fail(Error::Code::Input,
                    BackupText::tr("%1 exists, and is not an earlier copy of this database.")
                        .arg(QDir::toNativeSeparators(path)),
                    BackupText::tr("Give the copy another name."));
    }
    return laboratory.copyToFile(path);
}

QStringList dailyCopies(const Location& location, const QString& folder) {
    QStringList paths;
    for (const QFileInfo& file :
         QDir(folder).entryInfoList({dailyStem(location) + "[0-9][0-9][0-9][0-9]-[0-9][0-9]-[0-9][0-9].db"},
                                    QDir::Files | QDir::CaseSensitive, QDir::Name)) {
        paths.append(file.filePath());
    }
    return paths;
}

Result<QString> backUpDaily(Laboratory& laboratory, const QString& folder) {
    return catchFailure([&] {
        // The clock names the copy, and decides which are old.
        orThrow(checkClock(laboratory));
        const Location& location = laboratory.location();
        const QString today = laboratory.stamp().at.toLocalTime().date().toString(Qt::ISODate);
        QString path = QDir(folder).filePath(dailyStem(location) + today + ".db");
        if (!holdsRecord(path)) {
            // One level only: more could hide a share that is not mounted.
            makeFolder(folder, Parents::MustExist);
            PendingFile::sweep(folder);
            orThrow(backUp(laboratory, path));
            // Those dated after today must not push out the true ones.
            const QStringList copies = dailyCopies(location, folder);
            rotate(copies.first(copies.indexOf(path) + 1));
        }
        return path;
    });
}

} // namespace chromapad::lab
