#pragma once

#include "core/lab/reports/report_issue.h"
#include "core/lab/workstation.h"
#include "ui/issuing/issuing.h"

#include <QWidget>

namespace chromapad::ui {

/// Takes a pad to its report on the screen: asks for the place if it is unknown, draws, commits, files a copy.
class ReportIssuer final : public QObject {
    Q_DECLARE_TR_FUNCTIONS(ReportIssuer)

public:
    ReportIssuer(QWidget* window, LabClient& client, lab::Workstation workstation);

    /// Shows the report already issued if the pad has not changed since.
    void issue(Id padId) { begin({.padId = padId}, Purpose::Issue); }
    /// Shows what would be issued, without using a number.
    void preview(Id padId, bool approve = false) { begin({.padId = padId, .approve = approve}, Purpose::Preview); }
    /// Asks for the right place of testing, and previews a revision that states it.
    void correctPlace(const IssuedReport& latest);
    /// For a reel number that is scanned while a new report is on the screen.
    void setScanHandler(std::function<void(const QString&)> handler) { m_scanned = std::move(handler); }

private:
    enum class Purpose { Issue, Preview };

    void begin(const lab::ReportRequest& request, Purpose purpose);
    void present(const lab::PreparedReport& prepared);
    void present(const Issued& issued);
    void askForPlace(const lab::ReportRequest& wanted, Purpose purpose);
    void fileAndShow(const IssuedDocument& report, const QString& sample);

    QWidget* m_window;
    LabClient& m_client;
    lab::Workstation m_workstation;
    std::function<void(const QString&)> m_scanned;
    /// A second key press while one report is on its way must not open a second dialog.
    bool m_busy = false;
};

} // namespace chromapad::ui
