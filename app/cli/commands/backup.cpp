#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/server_move.h"
#include "core/lab/workstation.h"

#include <QDir>

namespace chromapad::cli {
namespace {

void runBackup(const Arguments& arguments) {
    require(!arguments.has("daily") || !arguments.has("output"), Text::tr("--output and --daily exclude each other."),
            Text::tr("Leave one out."));
    QString path = arguments.has("daily") ? QString() : arguments.required("output");
    lab::Laboratory laboratory = openExisting(arguments);
    if (path.isEmpty()) {
        const auto workstation = lab::Workstation::standard();
        workstation.createDataFolder();
        path = orThrow(lab::backUpDaily(laboratory, arguments.has("folder") ? arguments.required("folder")
                                                                            : workstation.backupFolder()));
    } else {
        orThrow(lab::backUp(laboratory, path));
    }
    printOutcome({{"output", path}}, Text::tr("Backed up to %1").arg(QDir::toNativeSeparators(path)),
                 formatOf(arguments));
}

void runMove(const Arguments& arguments) {
    lab::Laboratory laboratory = openExisting(arguments);
    signInIfRequired(laboratory);
    const records::Audit audit = orThrow(lab::moveToServer(laboratory, arguments.operands().front()));
    if (!audit.findings.empty()) {
        printMessage(Text::tr("The original does not agree with its audit trail, and so neither does the copy. Run "
                              "“chromapad-cli verify”."));
    }
    printOutcome({{"entries", audit.entries}, {"lastHash", audit.lastHash}},
                 Text::tr("The server now has the whole record, with %1 entries in its trail. Point every workstation "
                          "at it; the file can now only be read.")
                     .arg(audit.entries),
                 formatOf(arguments));
}

} // namespace

Command backupCommand() {
    return {.name = "backup",
            .summary = Text::tr("Make a consistent copy of the database while others work."),
            .options = {{"output", Text::tr("The SQLite file to write."), "FILE"},
                        {"daily", Text::tr("Make today's copy instead, and remove old ones.")},
                        {"folder", Text::tr("For --daily. Default: the desktop program's."), "FOLDER"}},
            .run = runBackup};
}

Command moveCommand() {
    return {.name = "move",
            .operands = "ADDRESS",
            .summary = Text::tr("Copy a SQLite database whole into an empty PostgreSQL database."),
            .run = runMove};
}

} // namespace chromapad::cli
