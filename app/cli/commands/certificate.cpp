#include "core/lab/reports/certificate.h"

#include "app/cli/command.h"
#include "app/cli/support/document_output.h"
#include "core/model/json.h"
#include "ui/report/report_pdf.h"

namespace chromapad::cli {
namespace {

void runCertificate(const Arguments& arguments) {
    QStringList lots = arguments.operands();
    lots.removeDuplicates();
    DocumentOutput output(arguments, lots.size());
    lab::Laboratory laboratory = openLaboratory(arguments);
    bool issuesAny = false;
    for (const QString& lot : lots) {
        issuesAny = (!arguments.has("revision") &&
                     !orThrow(lab::prepareCertificate(laboratory, {lot, arguments.text("place")})).current) ||
                    issuesAny;
    }
    if (issuesAny) {
        signInFor(laboratory, Role::Supervisor);
    }
    QJsonArray written;
    for (const QString& lot : lots) {
        const lab::CertificateRequest request{lot, arguments.text("place")};
        const auto earlier = revisionAskedFor(arguments, orThrow(lab::certificatesOf(laboratory, lot)));
        QJsonObject object = output.write(
            earlier ? *earlier : orThrow(lab::issueCertificate(laboratory, request, ui::drawCertificate)), lot);
        object["lot"] = lot;
        object["verdict"] =
            earlier ? QJsonValue() : orNull(orThrow(lab::prepareCertificate(laboratory, request)).content.verdict());
        written.append(object);
    }
    output.print(written, "certificates", {"lot", "certificate", "revision", "verdict", "issuedAt", "output"});
}

} // namespace

Command certificateCommand() {
    return {.name = "certificate",
            .operands = "LOT...",
            .summary =
                Text::tr("Issue a lot's certificate of analysis, or reprint it if the lot has not changed since."),
            .options = documentOptions(),
            .run = runCertificate,
            .draws = true};
}

} // namespace chromapad::cli
