#include "app/cli/command.h"
#include "app/cli/support/calculation_options.h"
#include "app/cli/support/document_output.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/pads/lookup.h"
#include "core/lab/reports/report_issue.h"
#include "ui/report/report_pdf.h"

#include <map>

namespace chromapad::cli {
namespace {

void refuseOtherCalculation(const CalculationChoice& choice, Method method) {
    const Calculation own = lab::calculationOf(method);
    require(choice.over(own) == own,
            Text::tr("A report by %1 states only that method's calculation, for %2.")
                .arg(labelOf(method), own.viewingName()),
            Text::tr("Choose another part with --method, or see other figures with the command “show”."));
}

void runReport(const Arguments& arguments) {
    const std::vector<Id> padIds = padIdsOf(arguments);
    lab::ReportRequest request{.method = arguments.term<Method>("method"),
                               .place = arguments.text("place"),
                               .paperSize = arguments.term<PaperSize>("paper"),
                               .approve = arguments.has("approve")};
    DocumentOutput output(arguments, std::ssize(padIds));
    lab::Laboratory laboratory = openLaboratory(arguments);
    // A reprint changes nothing, and so needs nobody to sign in.
    bool issuesAny = false;
    QStringList samples;
    std::map<Id, std::optional<IssuedReport>> earlier;
    for (const Id padId : padIds) {
        const PadDetails details = orThrow(lab::padResult(laboratory, padId)).pad.details;
        refuseOtherCalculation(calculationChoiceOf(arguments), request.method.value_or(details.method));
        request.padId = padId;
        std::vector<IssuedReport> issued = orThrow(lab::reportsOf(laboratory, padId));
        std::erase_if(issued, [method = request.method.value_or(details.method)](const IssuedReport& report) {
            return report.method != method;
        });
        earlier[padId] = revisionAskedFor(arguments, issued);
        issuesAny = (!earlier[padId] && !orThrow(lab::prepareReport(laboratory, request)).current) || issuesAny;
        samples.append(details.sample);
    }
    if (issuesAny) {
        signInFor(laboratory, request.approve ? Role::Supervisor : Role::Tester);
    }
    QJsonArray written;
    for (const Id padId : padIds) {
        request.padId = padId;
        const IssuedReport report =
            earlier[padId] ? *earlier[padId] : orThrow(lab::issueReport(laboratory, request, ui::drawReport));
        QJsonObject object = output.write(report, samples.takeFirst());
        object["id"] = padId;
        object["method"] = labelOf(report.method);
        written.append(object);
    }
    output.print(written, "reports", {"id", "report", "revision", "issuedAt", "output"});
}

} // namespace

Command reportCommand() {
    return {.name = "report",
            .operands = "ID...",
            .summary = Text::tr("Issue a pad's test report, or reprint it if the pad has not changed since."),
            .options = documentOptions() +
                       Options{termOption<PaperSize>("paper",
                                                     Text::tr("The paper size, overriding the laboratory's setting.")),
                               {"approve", Text::tr("Approve it, as a supervisor who has signed in.")}} +
                       calculationOptions(),
            .run = runReport,
            .draws = true};
}

} // namespace chromapad::cli
