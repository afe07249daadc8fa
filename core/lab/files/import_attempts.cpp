#include "core/lab/files/import_attempts.h"

#include "core/lab/output/fingerprint.h"
#include "core/lab/pads/storing.h"
#include "core/model/files.h"
#include "core/records/pads.h"
#include "core/records/readings.h"

#include <QFile>
#include <QFileInfo>

namespace chromapad::lab {
namespace {

struct ImportText {
    Q_DECLARE_TR_FUNCTIONS(Import)
};

/// The same for the same pads of the same file, under whatever address the database is reached next.
QString notePathFor(const Workstation& workstation, const records::Location& location, std::span<const Pad> pads) {
    QStringList parts{location.stem()};
    for (const Pad& pad : pads) {
        parts << pad.source.value_or(SourceFile()).sha256 << pad.details.sample << QString::number(pad.readings.size());
    }
    return workstation.dataFolder() + "/import-in-doubt-" + digestOfTexts(parts).left(16);
}

/// A line for each try, with the uid of its first reading.
QByteArray contentOf(const QString& notePath) {
    QFile note(notePath);
    return note.open(QIODevice::ReadOnly) ? note.readAll() : QByteArray();
}

} // namespace

Result<Imported> importOnce(Laboratory& laboratory, const Workstation& workstation, std::span<const Pad> pads,
                            const Progress& progress) {
    const QString notePath = notePathFor(workstation, laboratory.location(), pads);
    const QByteArray tries = contentOf(notePath);
    Result<Imported> imported = laboratory.write(Role::Tester, [&](records::Sql& sql) {
        for (const QByteArray& line : tries.split('\n')) {
            if (const auto padId = line.isEmpty() ? std::nullopt : records::padHolding(sql, QUuid(line))) {
                return Imported{.padIds = records::padsImportedWith(sql, *padId), .wereThere = true};
            }
        }
        return Imported{.padIds = orThrow(importPads(laboratory, pads, progress))};
    });
    if (imported) {
        QFile::remove(notePath);
    } else if (imported.error().outage == Error::Outage::OutcomeUnknown) {
        workstation.createDataFolder();
        const bool noted =
            writeFile(notePath, tries + pads.front().readings.front().measurement.uid.toByteArray() + '\n').has_value();
        imported.error().remedy =
            noted ? ImportText::tr(
                        "When it is back, import the file again on this computer. No pad will be stored twice.")
                  : ImportText::tr("When it is back, look for the pads in the list before you import the file again.");
    }
    return imported;
}

} // namespace chromapad::lab
