#include "core/lab/admin/restore.h"

#include "app/cli/command.h"
#include "app/cli/commands/handoff.h"
#include "app/cli/support/options.h"
#include "core/lab/workstation.h"
#include "core/model/json.h"

#include <QDir>

namespace chromapad::cli {
namespace {

using lab::Evidence;

Options usedNumberOptions() {
    return {{"last-issued", Text::tr("The last report or certificate that was issued, as 2026-00042. May be repeated."),
             "NUMBER"},
            {"last-pad", Text::tr("The highest pad id that was given."), "ID"},
            {"copies", Text::tr("A folder with copies of reports or hand-off files, to find them in. May be repeated."),
             "FOLDER"}};
}

Evidence evidenceOf(const Arguments& arguments) {
    Evidence evidence{.folders = arguments.texts("copies")};
    for (const QString& folder : evidence.folders) {
        require(QFileInfo(folder).isDir() && QFileInfo(folder).isReadable(),
                Text::tr("There is no folder %1 that can be read.").arg(QDir::toNativeSeparators(folder)),
                Text::tr("Check the name given with --copies."));
    }
    for (const QString& text : arguments.texts("last-issued")) {
        evidence.stated.documents.insert(lab::typedDocumentNumber(text, QDateTime::currentDateTimeUtc()));
    }
    if (arguments.has("last-pad")) {
        evidence.stated.highestPad = lab::typedPadId(arguments.text("last-pad"));
    }
    return evidence;
}

QJsonObject jsonOf(const lab::LastNumbers& last) {
    const auto text = [](const std::optional<ReportNumber>& number) {
        return number ? QJsonValue(number->text()) : QJsonValue();
    };
    return {{"report", text(last.report)}, {"certificate", text(last.certificate)}, {"pad", last.pad}};
}

QJsonArray jsonOf(const std::vector<ReportNumber>& numbers) {
    QJsonArray texts;
    std::ranges::transform(numbers, std::back_inserter(texts), &ReportNumber::text);
    return texts;
}

void printRestored(const lab::Restored& restored, const QString& backup, Format format) {
    QStringList paragraphs = lab::describe(restored);
    if (!restored.numbersKept) {
        paragraphs.append(Text::tr("If later numbers were given, say so before the next pad or report: "
                                   "“chromapad-cli numbers --last-issued NUMBER --last-pad ID”."));
    }
    if (restored.handoffsQueued > 0 && restored.kinship != lab::Kinship::Continuation) {
        paragraphs.append(Text::tr("“chromapad-cli handoff --send” sends the new hand-off files."));
    }
    if (format == Format::Table) {
        for (const QString& paragraph : paragraphs) {
            printResult(printable(paragraph));
        }
        return;
    }
    QJsonObject object{{"restored", backup},
                       {"replaced", orNull(restored.replaced)},
                       {"numbersKept", restored.numbersKept},
                       {"deliveriesKept", restored.deliveriesKept},
                       {"accountsKept", restored.accountsKept}};
    // The columns of the CSV stay where they are.
    if (format == Format::Json) {
        object["last"] = jsonOf(restored.last);
        object["outOfDate"] = jsonOf(restored.outOfDate);
        object["givenTwice"] = jsonOf(restored.givenTwice);
        object["handoffsQueued"] = restored.handoffsQueued;
    }
    printOutcome(object, {}, format);
    std::ranges::for_each(paragraphs, printMessage);
}

void runRestore(const Arguments& arguments) {
    lab::Restoration restoration{.backup = arguments.operands().front(),
                                 .location = locationOf(arguments),
                                 .by = {operatorNameOf(arguments)},
                                 .despiteFindings = arguments.has("despite-findings"),
                                 .evidence = evidenceOf(arguments)};
    restoration.evidence.folders.append(lab::Workstation::standard().reportFolder());
    if (auto present = lab::openToReplace(restoration)) {
        const auto signedIn = catchFailure([&present] { signInIfRequired(*present); });
        // A database too damaged to ask is what a restore is for.
        if (!signedIn && signedIn.error().code != Error::Code::Database) {
            orThrow(signedIn);
        }
        restoration.by = present->operatorAtWork();
    }
    const lab::Restored restored = orThrow(lab::restore(restoration));
    printRestored(restored, restoration.backup, formatOf(arguments));
    // Anything else may be a trial, whose old data must not reach the mill unasked.
    if (restored.handoffsQueued > 0 && restored.kinship == lab::Kinship::Continuation) {
        lab::Laboratory laboratory = openLaboratory(arguments);
        handOff(laboratory);
    }
}

void runNumbers(const Arguments& arguments) {
    Evidence evidence = evidenceOf(arguments);
    lab::Laboratory laboratory = openExisting(arguments);
    if (arguments.hasAny(usedNumberOptions())) {
        signInFor(laboratory, Role::Supervisor);
        evidence.stated.add(lab::findFilesIn(evidence.folders).numbers);
        orThrow(lab::reserveNumbers(laboratory, evidence.stated));
    }
    const lab::LastNumbers last = orThrow(lab::lastNumbers(laboratory));
    printOutcome(jsonOf(last), Text::tr("The last numbers given: %1.").arg(last.description()), formatOf(arguments));
}

} // namespace

Command restoreCommand() {
    return {.name = "restore",
            .operands = "FILE",
            .summary = Text::tr("Verify a backup and put it in the database's place, which is kept beside it."),
            .options =
                Options{{"despite-findings", Text::tr("Restore it even if it does not agree with its audit trail.")}} +
                usedNumberOptions(),
            .run = runRestore};
}

Command numbersCommand() {
    return {.name = "numbers",
            .summary = Text::tr("Print the last report, certificate and pad numbers, or after a restore move them on."),
            .options = usedNumberOptions(),
            .run = runNumbers};
}

} // namespace chromapad::cli
