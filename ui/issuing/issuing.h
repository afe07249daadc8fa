#pragma once

#include "core/lab/reports/certificate.h"
#include "core/lab/reports/report_issue.h"
#include "ui/control/lab_client.h"

namespace chromapad::ui {

struct Issued {
    IssuedDocument document;
    /// Its sample or its lot.
    QString subject;
    /// False for a reprint.
    bool isNew = false;
};

using IssuedHandler = std::function<void(const Result<Issued>&)>;

/// These take the steps of lab::issueInSteps() across the threads, since Qt Charts draws only on the window's.
/// `done` is called unless `receiver` has gone.
void issue(LabClient& client, const lab::ReportRequest& request, QObject* receiver, const IssuedHandler& done);
void issue(LabClient& client, const lab::CertificateRequest& request, QObject* receiver, const IssuedHandler& done);

} // namespace chromapad::ui
