#include "app/cli/command.h"
#include "app/cli/support/document_output.h"
#include "app/cli/support/options.h"
#include "app/cli/support/pad_output.h"
#include "app/cli/support/terminal_measuring.h"
#include "core/lab/reports/report_issue.h"
#include "instrument/simulation/demonstration.h"
#include "ui/report/report_pdf.h"

#include <QDir>
#include <QFileInfo>

namespace chromapad::cli {
namespace {

void runDemo(const Arguments& arguments) {
    const QString output = arguments.required("output");
    DocumentOutput file(arguments, 1);
    if (arguments.has("db")) {
        refuse(Text::tr("The demonstration keeps to its own database."),
               Text::tr("Leave out --db, or use “measure --port simulated”."));
    }
    const auto workstation = lab::Workstation::demonstration();
    orThrow(instrument::prepareDemonstration(workstation));
    lab::Laboratory laboratory = orThrow(lab::Laboratory::open(workstation.databasePath(), workstation.operatorName()));
    const MeasuringJob job{.choice = {.profile = instrument::adjustedDemonstrationProfile(), .prompt = false},
                           .details = {.sample = "R-1042",
                                       .machine = "PM 1",
                                       .grade = "Office 80",
                                       .fwa = Answer::Yes,
                                       .programme = Programme::Optical},
                           .calibrate = true};
    const lab::PadResult result = measurePad(laboratory, job);
    printPad(result, formatOf(arguments));
    const IssuedReport report = orThrow(
        lab::issueReport(laboratory, {.padId = result.pad.id, .place = "Simulated optical bench"}, ui::drawReport));
    std::ignore = file.write(report, result.pad.details.sample);
    printMessage(Text::tr("Report %1: %2")
                     .arg(report.number.text(), QDir::toNativeSeparators(QFileInfo(output).absoluteFilePath())));
}

} // namespace

Command demoCommand() {
    return {.name = "demo",
            .summary = Text::tr("Measure a simulated pad into the demonstration database and issue its report."),
            .options = {{"output", Text::tr("The PDF to write."), "FILE.pdf"}},
            .run = runDemo,
            .draws = true};
}

} // namespace chromapad::cli
