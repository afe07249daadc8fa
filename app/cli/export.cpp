#include "app/cli/command.h"
#include "app/cli/options.h"
#include "core/exchange/csv.h"
#include "core/lab/pad_export.h"

#include <QDir>

namespace chromapad::cli {
namespace {

void run(const Arguments& arguments) {
    const QString output = arguments.required("output");
    const std::vector<Id> padIds = padIdsOf(arguments);
    lab::Laboratory laboratory = openLaboratory(arguments);
    std::vector<lab::PadResult> pads;
    qint64 readings = 0;
    for (const Id padId : padIds) {
        readings += std::ssize(pads.emplace_back(orThrow(laboratory.pad(padId))).pad.counted());
    }
    printNotes(output, orThrow(lab::exportPads(pads, output)));
    switch (formatOf(arguments)) {
    case Format::Json:
        return printJson({{"output", output}, {"pads", static_cast<qint64>(pads.size())}, {"readings", readings}});
    case Format::Csv:
        return printResult(
            QString("output,pads,readings\n%1,%2,%3")
                .arg(exchange::csvText(output), QString::number(pads.size()), QString::number(readings)));
    case Format::Table:
        return printResult(
            Text::tr("Readings exported: %1, to %2").arg(readings).arg(printable(QDir::toNativeSeparators(output))));
    }
}

} // namespace

Command exportCommand() {
    return {
        .name = "export",
        .operands = "ID...",
        .summary = Text::tr("Write pads' readings as CSV, XLSX, JSON, CGATS, CxF3 or QTX."),
        .options = {{"output", Text::tr("Its extension chooses the format: csv, xlsx, json, txt or cgats, cxf, qtx."),
                     "FILE"}},
        .run = run};
}

} // namespace chromapad::cli
