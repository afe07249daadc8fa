#include "app/cli/command.h"
#include "app/cli/support/options.h"
#include "core/lab/admin/installation_check.h"

namespace chromapad::cli {
namespace {

void runSelftest(const Arguments& arguments) {
    const lab::InstallationCheck check = lab::checkInstallation(operatorNameOf(arguments));
    QJsonArray checks;
    for (const validation::Comparison& comparison : check.comparisons) {
        checks.append(QJsonObject{{"source", comparison.source.c_str()},
                                  {"item", comparison.item.c_str()},
                                  {"published", comparison.published},
                                  {"computed", comparison.computed},
                                  {"tolerance", comparison.tolerance},
                                  {"agrees", comparison.agrees()}});
    }
    switch (formatOf(arguments)) {
    case Format::Json:
        printJson({{"passed", check.passed()}, {"version", CHROMAPAD_VERSION}, {"checks", checks}});
        break;
    case Format::Csv:
        printList({}, checks, {"source", "item", "published", "computed", "tolerance", "agrees"}, Format::Csv);
        break;
    case Format::Table:
        printResult(Text::tr("Installation check") + u'\n');
        printTable(check.facts);
        printResult({});
        printTable(check.table());
        printResult(u'\n' + check.verdict());
    }
    if (!check.passed()) {
        throw FailedCheck{};
    }
}

} // namespace

Command selftestCommand() {
    return {.name = "selftest",
            .summary = Text::tr("Recompute published values on this copy, and print a record of it."),
            .run = runSelftest};
}

} // namespace chromapad::cli
