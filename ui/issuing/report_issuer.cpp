#include "ui/issuing/report_issuer.h"

#include "core/lab/reports/letterhead.h"
#include "core/model/files.h"
#include "core/model/presentation.h"
#include "ui/issuing/report_dialog.h"
#include "ui/report/report_pdf.h"
#include "ui/widgets/prompts.h"

#include <QDir>

namespace chromapad::ui {

using lab::Laboratory;

namespace {

/// Null once the tester has closed it.
ReportDialog* dialogShowing(const QWidget* window, const ReportNumber& number) {
    for (ReportDialog* dialog : window->findChildren<ReportDialog*>()) {
        if (dialog->isVisible() && dialog->windowTitle() == titleOf(number)) {
            return dialog;
        }
    }
    return nullptr;
}

lab::ReportRequest requestFor(const lab::ReportContent& content) {
    return {.padId = content.result.pad.id,
            .method = content.result.pad.details.method,
            .place = content.letterhead.place,
            .approve = content.approval == lab::Approval::Given};
}

} // namespace

ReportIssuer::ReportIssuer(QWidget* window, LabClient& client, lab::Workstation workstation)
    : m_window(window), m_client(client), m_workstation(std::move(workstation)) {}

void ReportIssuer::begin(const lab::ReportRequest& request, Purpose purpose) {
    if (std::exchange(m_busy, true)) {
        return;
    }
    const auto conclude = [this, request, purpose](const auto& outcome) {
        m_busy = false;
        if (outcome) {
            present(*outcome);
        } else if (outcome.error().code == Error::Code::PlaceUnknown) {
            askForPlace(request, purpose);
        } else {
            showError(m_window, outcome.error());
        }
    };
    if (purpose == Purpose::Issue) {
        ui::issue(m_client, request, this, [this, conclude, padId = request.padId](const Result<Issued>& issued) {
            if (issued && issued->isNew) {
                emit m_client.padChanged(padId);
            }
            conclude(issued);
        });
    } else {
        m_client.run([request](Laboratory& laboratory) { return lab::prepareReport(laboratory, request); }, this,
                     conclude);
    }
}

void ReportIssuer::askForPlace(const lab::ReportRequest& wanted, Purpose purpose) {
    const TextRequest request{.title = tr("Where was the test done?"),
                              .explanation = tr("The report must state the place of testing, such as the mill and its "
                                                "town. It is kept for later reports, and can be changed in Settings."),
                              .acceptText = tr("Continue")};
    askForText(m_window, request, [this, wanted, purpose](const QString& place) {
        const auto job = [place](Laboratory& laboratory) {
            return lab::changeLetterhead(laboratory, [&place](Letterhead& letterhead) { letterhead.place = place; });
        };
        m_client.run(job, this, [this, wanted, place, purpose](const Result<Letterhead>& /*kept*/) {
            // A tester may not change the setting, but may still state this report's place.
            begin({.padId = wanted.padId, .place = place, .approve = wanted.approve}, purpose);
        });
    });
}

void ReportIssuer::correctPlace(const IssuedReport& latest) {
    const TextRequest request{
        .title = tr("Where was the test done?"),
        .explanation =
            tr("Report %1 says “%2”. Another place makes a new revision.").arg(latest.number.text(), latest.place),
        .acceptText = tr("Preview")};
    askForText(m_window, request, [this, padId = latest.padId, method = latest.method](const QString& place) {
        begin({.padId = padId, .method = method, .place = place}, Purpose::Preview);
    });
}

void ReportIssuer::present(const lab::PreparedReport& prepared) {
    const Pad& pad = prepared.content.result.pad;
    if (prepared.current) {
        showIssued(m_window, *prepared.current, pad.details.sample);
        return;
    }

    lab::ReportContent draft = prepared.content;
    draft.draft = true;
    auto* dialog = new ReportDialog(
        m_window, {.pdf = drawReport(draft),
                   .title = tr("Preview"),
                   .note = tr("Issuing gives the report its number, and keeps it unchanged permanently."),
                   .issueText = draft.approval == lab::Approval::Given ? tr("Approve and issue") : tr("Issue")});
    connect(dialog, &ReportDialog::issueRequested, this,
            [this, request = requestFor(draft)] { begin(request, Purpose::Issue); });
    dialog->open();
}

void ReportIssuer::present(const Issued& issued) {
    if (issued.isNew) {
        fileAndShow(issued.document, issued.subject);
    } else {
        showIssued(m_window, issued.document, issued.subject);
    }
}

void ReportIssuer::fileAndShow(const IssuedDocument& report, const QString& sample) {
    // Shown first, so that a slow share does not hold up the tester.
    connect(showIssued(m_window, report, sample, tr("Filing a copy…")), &ReportDialog::scanned, this, m_scanned);
    const auto job = [folder = m_workstation.reportFolder(), name = lab::reportFileName(report.number, sample),
                      pdf = report.pdf] { return writeNewFile(folder, name, pdf); };
    m_client.runFileJob(job, this, [this, number = report.number](const Result<QString>& path) {
        ReportDialog* dialog = dialogShowing(m_window, number);
        if (!path) {
            Error error = path.error();
            error.cause = tr("Report %1 is issued and kept in the database, but no copy was filed. %2")
                              .arg(number.text(), error.cause);
            dialog ? dialog->setNote(error.message(), true) : showError(m_window, error);
        } else if (dialog) {
            dialog->setNote(tr("Saved as %1").arg(QDir::toNativeSeparators(*path)), false);
        }
    });
}

} // namespace chromapad::ui
