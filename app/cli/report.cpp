#include "app/cli/report.h"

#include "app/cli/calculation_options.h"
#include "app/cli/command.h"
#include "core/exchange/csv.h"
#include "core/model/files.h"
#include "core/model/numbers.h"
#include "ui/report/report_pdf.h"

#include <QDir>

namespace chromapad::cli {
namespace {

void refuseOtherCalculation(const CalculationChoice& choice, lab::Laboratory& laboratory,
                            const lab::ReportRequest& request) {
    if (choice == CalculationChoice{}) {
        return;
    }
    const Method method = request.method.value_or(orThrow(laboratory.pad(request.padId)).pad.details.method);
    if (const Calculation own = lab::calculationOf(method); choice.over(own) != own) {
        badUsage(Text::tr("A report by %1 states only that method's calculation, for %2.")
                     .arg(labelOf(method), own.viewingName()),
                 Text::tr("Choose another part with --method, or see other figures with the command “show”."));
    }
}

void run(const Arguments& arguments) {

    const lab::ReportRequest request{.padId = padIdOf(arguments),
                                     .method = arguments.term<Method>("method"),
                                     .place = arguments.text("place"),
                                     .paperSize = arguments.term<PaperSize>("paper")};
    const QString output = arguments.required("output");
    lab::Laboratory laboratory = openLaboratory(arguments);
    refuseOtherCalculation(calculationChoiceOf(arguments), laboratory, request);
    const IssuedReport report = writeReport(laboratory, request, output);
    const QString number = report.number.text();
    switch (formatOf(arguments)) {
    case Format::Json:
        return printJson({{"id", report.padId},
                          {"method", labelOf(report.method)},
                          {"report", number},
                          {"revision", report.number.revision},
                          {"issuedAt", utcText(report.issuedAt)},
                          {"output", output}});
    case Format::Csv:
        printResult("id,report,revision,issuedAt,output");
        return printResult(QStringList{QString::number(report.padId), number, QString::number(report.number.revision),
                                       utcText(report.issuedAt), exchange::csvText(output)}
                               .join(u','));
    case Format::Table:
        return printResult(Text::tr("Report %1, issued %2: %3")
                               .arg(number, localText(report.issuedAt), QDir::toNativeSeparators(output)));
    }
}

} // namespace

IssuedReport writeReport(lab::Laboratory& laboratory, const lab::ReportRequest& request, const QString& output) {
    // Guards against a slip such as naming the database here, and against using up a number for nothing.
    if (!output.endsWith(".pdf", Qt::CaseInsensitive)) {
        badUsage(Text::tr("The report is a PDF, but “%1” does not end in .pdf.").arg(output),
                 Text::tr("Choose a name that does."));
    }
    orThrow(checkFileWritable(output));
    IssuedReport report = orThrow(lab::issueReport(laboratory, request, ui::drawReport));
    orThrow(writeFileAtomically(output, report.pdf));
    return report;
}

Command reportCommand() {
    return {
        .name = "report",
        .operands = "ID",
        .summary = Text::tr("Issue a pad's test report, or reprint it if the pad has not changed since."),
        .options =
            Options{{"output", Text::tr("The PDF to write."), "FILE.pdf"},
                    {"place", Text::tr("The place of testing, overriding the laboratory's setting."), "TEXT"},
                    termOption<PaperSize>("paper", Text::tr("The paper size, overriding the laboratory's setting."))} +
            calculationOptions(),
        .run = run,
        .draws = true};
}

} // namespace chromapad::cli
