#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/lab/files/pad_export.h"

#include <QDir>

namespace chromapad::cli {
namespace {

void runExport(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const std::vector<Id> padIds = padIdsOf(arguments);
    const bool filtered = arguments.has("all") || arguments.hasAny(filterOptions());
    require(padIds.empty() == filtered,
            filtered ? Text::tr("Pads are chosen by their ids or by a filter, not by both.")
                     : Text::tr("ID is missing."),
            Text::tr("Give either the pads' ids, or --all or a filter such as --grade."));
    lab::Laboratory laboratory = openLaboratory(arguments);
    const lab::ExportSummary summary = orThrow(filtered ? lab::exportPads(laboratory, filterOf(arguments), output)
                                                        : lab::exportPads(laboratory, padIds, output));
    printNotes(output, summary.notes);
    printOutcome({{"output", output}, {"pads", summary.pads}, {"readings", summary.readings}},
                 Text::tr("Readings exported: %1, to %2").arg(summary.readings).arg(QDir::toNativeSeparators(output)),
                 formatOf(arguments));
}

} // namespace

Command exportCommand() {
    return {.name = "export",
            .operands = "[ID...]",
            .summary = Text::tr("Write pads' readings as CSV, XLSX, JSON, CGATS, CxF3 or QTX."),
            .options = Options{{"output",
                                Text::tr("Its extension chooses the format: csv, xlsx, json, txt or cgats, cxf, qtx."),
                                "FILE"},
                               {"all", Text::tr("Every pad, instead of those named.")}} +
                       filterOptions(),
            .run = runExport};
}

} // namespace chromapad::cli
