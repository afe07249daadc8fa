#include "app/cli/command.h"
#include "app/cli/options.h"
#include "core/lab/restoration.h"
#include "core/lab/safekeeping.h"
#include "core/lab/workstation.h"
#include "core/model/json.h"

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

void runRestore(const Arguments& arguments) {
    lab::Restoration restoration{.backup = arguments.operands().front(),
                                 .location = locationOf(arguments),
                                 .by = {operatorNameOf(arguments)},
                                 .despiteFindings = arguments.has("despite-findings")};
    if (auto present = lab::openToReplace(restoration)) {
        const auto signedIn = catchFailure([&present] { signInFor(*present, Role::Supervisor); });
        // A database too damaged to ask is what a restore is for.
        if (!signedIn && signedIn.error().code != Error::Code::Database) {
            orThrow(signedIn);
        }
        restoration.by = present->operatorAtWork();
    }
    const lab::Restored restored = orThrow(lab::restore(restoration));
    printOutcome({{"restored", restoration.backup},
                  {"replaced", orNull(restored.replaced)},
                  {"numbersKept", restored.numbersKept},
                  {"deliveriesKept", restored.deliveriesKept},
                  {"accountsKept", restored.accountsKept}},
                 lab::describe(restored), formatOf(arguments));
}

void runMove(const Arguments& arguments) {
    lab::Laboratory laboratory = openExisting(arguments);
    signInFor(laboratory, Role::Supervisor);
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

Command restoreCommand() {
    return {.name = "restore",
            .operands = "FILE",
            .summary = Text::tr("Verify a backup and put it in the database's place, which is kept beside it."),
            .options = {{"despite-findings", Text::tr("Restore it even if it does not agree with its audit trail.")}},
            .run = runRestore};
}

Command moveCommand() {
    return {.name = "move",
            .operands = "ADDRESS",
            .summary = Text::tr("Copy a SQLite database whole into an empty PostgreSQL database."),
            .run = runMove};
}

} // namespace chromapad::cli
