#include "ui/dialogs/report_issuer.h"

#include "core/model/files.h"
#include "core/model/numbers.h"
#include "ui/dialogs/prompts.h"
#include "ui/dialogs/report_dialog.h"
#include "ui/report/report_pdf.h"

#include <QDir>

namespace chromapad::ui {

using lab::Laboratory;

ReportIssuer::ReportIssuer(QWidget* window, Records& records, lab::Workstation workstation)
    : m_window(window), m_records(records), m_workstation(std::move(workstation)) {}

void ReportIssuer::begin(Id padId, Purpose purpose) {
    if (std::exchange(m_busy, true)) {
        return;
    }
    m_records.run([padId](Laboratory& laboratory) { return lab::prepareReport(laboratory, {.padId = padId}); }, this,
                  [this, padId, purpose](const Result<lab::PreparedReport>& prepared) {
                      m_busy = false;
                      if (prepared) {
                          proceed(*prepared, purpose);
                      } else if (prepared.error().code == Error::Code::PlaceUnknown) {
                          askForPlace(padId, purpose);
                      } else {
                          showError(m_window, prepared.error());
                      }
                  });
}

void ReportIssuer::askForPlace(Id padId, Purpose purpose) {
    const TextRequest request{.title = tr("Where was the test done?"),
                              .explanation = tr("The report must state the place of testing, such as the mill and its "
                                                "town. It is kept for later reports, and can be changed in Settings."),
                              .acceptText = tr("Continue")};
    askForText(m_window, request, [this, padId, purpose](const QString& place) {
        const auto job = [place](Laboratory& laboratory) {
            return laboratory.changeLetterhead([&place](Letterhead& letterhead) { letterhead.place = place; });
        };
        m_records.run(job, this, [this, padId, purpose](const Result<Letterhead>& saved) {
            saved ? begin(padId, purpose) : showError(m_window, saved.error());
        });
    });
}

void ReportIssuer::proceed(const lab::PreparedReport& prepared, Purpose purpose) {
    const Pad& pad = prepared.content.result.pad;
    if (prepared.current) {
        return show(*prepared.current, pad.details.sample);
    }
    if (purpose == Purpose::Issue) {
        return commit(prepared.content);
    }
    lab::ReportContent draft = prepared.content;
    draft.draft = true;
    auto* dialog = new ReportDialog(
        m_window, {.pdf = drawReport(draft),
                   .title = tr("Preview"),
                   .note = tr("Issuing gives the report its number, and keeps it unchanged for good.")});
    connect(dialog, &ReportDialog::issueRequested, this, [this, padId = pad.id] { issue(padId); });
    dialog->open();
}

void ReportIssuer::commit(const lab::ReportContent& content) {
    m_busy = true;
    // Qt Charts draws only on the window's thread.
    const auto job = [content, pdf = drawReport(content)](Laboratory& laboratory) {
        return lab::commitReport(laboratory, content, pdf);
    };
    const Pad& pad = content.result.pad;
    m_records.run(
        job, this,
        [this, padId = pad.id, sample = pad.details.sample](const Result<std::optional<IssuedReport>>& issued) {
            m_busy = false;
            if (!issued) {
                showError(m_window, issued.error());
            } else if (!*issued) {
                issue(padId);
            } else {
                emit m_records.padChanged(padId);
                fileAndShow(**issued, sample);
            }
        });
}

void ReportIssuer::fileAndShow(const IssuedReport& report, const QString& sample) {
    m_busy = true;
    const auto job = [folder = m_workstation.reportFolder(), name = lab::reportFileName(report.number, sample),
                      pdf = report.pdf] {
        return writeNewFile(folder, name, pdf).map([](const QString& path) {
            return tr("Saved as %1").arg(QDir::toNativeSeparators(path));
        });
    };
    m_records.runAside(job, this, [this, report, sample](const Result<QString>& note) {
        m_busy = false;
        present(report, sample, note);
    });
}

void ReportIssuer::show(const IssuedReport& report, const QString& sample) {
    present(report, sample, tr("As issued on %1.").arg(localText(report.issuedAt)));
}

void ReportIssuer::present(const IssuedReport& report, const QString& sample, const Result<QString>& note) {
    (new ReportDialog(m_window,
                      {.pdf = report.pdf,
                       .title = tr("Test report %1").arg(report.number.text()),
                       .note = note ? *note
                                    : tr("The report is issued and kept in the database, but no copy was filed. %1")
                                          .arg(note.error().message()),
                       .noteIsWarning = !note,
                       .fileName = lab::reportFileName(report.number, sample)}))
        ->open();
}

} // namespace chromapad::ui
