#include "app/cli/command.h"
#include "app/cli/options.h"
#include "core/exchange/csv.h"
#include "core/model/numbers.h"

#include <QJsonArray>

#include <algorithm>

namespace chromapad::cli {
namespace {

void printAsJson(const std::vector<PadSummary>& pads) {
    QJsonArray array;
    for (const PadSummary& pad : pads) {
        array.append(QJsonObject{{"id", pad.id},
                                 {"sample", pad.sample},
                                 {"status", keyOf(pad.status)},
                                 {"createdAt", utcText(pad.createdAt)},
                                 {"machine", pad.machine},
                                 {"grade", pad.grade},
                                 {"readings", pad.countedReadings},
                                 {"simulated", pad.simulated}});
    }
    printJson({{"pads", array}});
}

void printAsCsv(const std::vector<PadSummary>& pads) {
    using exchange::csvText;
    QStringList lines{"id,sample,status,createdAt,machine,grade,readings,simulated"};
    for (const PadSummary& pad : pads) {
        const QStringList cells{QString::number(pad.id),
                                csvText(pad.sample),
                                keyOf(pad.status),
                                utcText(pad.createdAt),
                                csvText(pad.machine),
                                csvText(pad.grade),
                                QString::number(pad.countedReadings),
                                pad.simulated ? "true" : "false"};
        lines.append(cells.join(u','));
    }
    printResult(lines.join(u'\n'));
}

void printAsTable(const std::vector<PadSummary>& pads) {
    QList<QStringList> rows{{Text::tr("Id"), Text::tr("Sample"), Text::tr("Stored"), Text::tr("Machine"),
                             Text::tr("Grade"), Text::tr("Readings"), Text::tr("Status")}};
    for (const PadSummary& pad : pads) {
        rows.append({QString::number(pad.id), pad.sample, localText(pad.createdAt), pad.machine, pad.grade,
                     QString::number(pad.countedReadings),
                     labelOf(pad.status) + (pad.simulated ? ", " + labelOf(Origin::Simulated) : QString())});
    }
    printTable(rows, QLatin1String("rllllrl"));
}

void run(const Arguments& arguments) {
    constexpr int all = std::numeric_limits<int>::max();
    const HistoryQuery query{.text = arguments.text("search"),
                             .limit = arguments.integer("last", 1, all).value_or(all)};
    std::vector<PadSummary> pads = orThrow(openLaboratory(arguments).history(query));
    std::ranges::reverse(pads);
    switch (formatOf(arguments)) {
    case Format::Json:
        return printAsJson(pads);
    case Format::Csv:
        return printAsCsv(pads);
    case Format::Table:
        return printAsTable(pads);
    }
}

} // namespace

Command listCommand() {
    return {.name = "list",
            .summary = Text::tr("List the stored pads, oldest first."),
            .options = {{"search", Text::tr("Only pads with this in their sample, machine, grade, lot or customer."),
                         "TEXT"},
                        {"last", Text::tr("Only the newest N."), "N"}},
            .run = run};
}

} // namespace chromapad::cli
