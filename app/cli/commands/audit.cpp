#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/trail_text.h"
#include "core/model/json.h"
#include "core/model/numbers.h"
#include "core/records/schema.h"

namespace chromapad::cli {
namespace {

void runVerify(const Arguments& arguments) {
    lab::Laboratory laboratory = openExisting(arguments);
    const records::Audit audit = orThrow(lab::verify(laboratory, arguments.text("anchor")));
    QJsonArray findings;
    for (const records::Tampering& finding : audit.findings) {
        findings.append(QJsonObject{{"kind", keyOf(finding.kind)},
                                    {"table", finding.table},
                                    {"id", finding.id},
                                    {"pad", orNull(finding.padId)},
                                    {"text", lab::describe(finding)}});
    }
    switch (formatOf(arguments)) {
    case Format::Json:
        printJson({{"ok", findings.isEmpty()},
                   {"entries", audit.entries},
                   {"lastHash", audit.lastHash},
                   {"findings", findings}});
        break;
    case Format::Csv:
        printList({}, findings, {"kind", "table", "id", "pad", "text"}, Format::Csv);
        break;
    case Format::Table:
        std::ranges::for_each(lab::describe(audit), printResult, printable);
    }
    if (!findings.isEmpty()) {
        throw FailedCheck{};
    }
}

void runTrail(const Arguments& arguments) {
    const records::TrailQuery query{
        .padId = arguments.integer("pad", 1, records::lastId),
        .subject = arguments.has("subject")
                       ? arguments.choice("subject", records::changingTables() + records::appendOnlyTables())
                       : QString(),
        .before = arguments.integer("before", 1, records::lastId),
        .limit = arguments.integer("last", 1, records::lastId).value_or(200)};
    lab::Laboratory laboratory = openLaboratory(arguments);
    auto entries = orThrow(lab::trail(laboratory, query));
    std::ranges::reverse(entries);
    if (formatOf(arguments) == Format::Table) {
        return printTable(lab::trailTable(entries));
    }
    QJsonArray objects;
    for (const records::TrailEntry& entry : entries) {
        objects.append(QJsonObject{{"entry", entry.id},
                                   {"at", utcText(entry.stamp.at)},
                                   {"operator", entry.stamp.operatorName},
                                   {"workstation", entry.stamp.workstation},
                                   {"subject", entry.subject},
                                   {"subjectId", entry.subjectId},
                                   {"pad", orNull(entry.padId)},
                                   {"field", entry.change.field},
                                   {"old", entry.change.oldValue},
                                   {"new", entry.change.newValue},
                                   {"reason", entry.change.reason},
                                   {"hash", entry.hash}});
    }
    printList("entries", objects,
              {"entry", "at", "operator", "workstation", "subject", "subjectId", "pad", "field", "old", "new", "reason",
               "hash"},
              formatOf(arguments));
}

} // namespace

Command verifyCommand() {
    return {.name = "verify",
            .summary = Text::tr("Check the database and its audit trail. Exit status 1 if they disagree."),
            .options = {{"anchor", Text::tr("The last hash of an earlier check, which the chain must still hold."),
                         "HASH"}},
            .run = runVerify};
}

Command trailCommand() {
    return {.name = "trail",
            .summary = Text::tr("Print the audit trail, oldest first."),
            .options = {{"pad", Text::tr("Only this pad's entries."), "ID"},
                        {"subject", Text::tr("Only those of one kind of record, such as specification."), "TABLE"},
                        {"last", Text::tr("Only the newest N. Default: 200."), "N"},
                        {"before", Text::tr("Only entries before this one."), "ENTRY"}},
            .run = runTrail};
}

} // namespace chromapad::cli
