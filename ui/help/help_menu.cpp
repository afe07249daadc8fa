#include "ui/help/help_menu.h"

#include "core/lab/admin/installation_check.h"
#include "ui/control/lab_client.h"
#include "ui/issuing/report_dialog.h"
#include "ui/report/report_pdf.h"
#include "ui/widgets/prompts.h"

#include <QMenu>
#include <QProcess>
#include <QWidget>

namespace chromapad::ui {
namespace {

struct HelpMenuText {
    Q_DECLARE_TR_FUNCTIONS(Help)
};

void checkInstallation(QWidget* window, LabClient& client) {
    using Checked = Result<lab::InstallationCheck>;
    client.runFileJob([name = client.operatorAtWork().name]() -> Checked { return lab::checkInstallation(name); },
                      window,
                      [window](const Checked& check) {
                          if (!check) {
                              return showError(window, check.error());
                          }
                          auto* dialog = new ReportDialog(window, {.pdf = drawInstallationCheck(*check),
                                                                   .title = HelpMenuText::tr("Installation check"),
                                                                   .fileName = "installation-check.pdf"});
                          dialog->setNote(check->verdict(), !check->passed());
                          dialog->open();
                      });
}

void showAbout(QWidget* window) {
    tell(window, HelpMenuText::tr("About Chromapad"),
         HelpMenuText::tr(
             "Chromapad %1\nColour of paper and board by ISO 5631.\n\nBuilt with Qt %2. Qt Charts is licensed "
             "under the GPL, version 3, or commercially. "
             "The colorimetric tables are those of the CIE, ISO and ASTM. The manual lists all third parties.\n\n"
             "The German text is model-translated, and no translator has checked it.")
             .arg(QCoreApplication::applicationVersion(), qVersion()));
}

} // namespace

void startDemonstration(QWidget* window) {
    if (!QProcess::startDetached(QCoreApplication::applicationFilePath(), {"--demo"})) {
        showError(window, {.cause = HelpMenuText::tr("The demonstration did not start."),
                           .remedy = HelpMenuText::tr("Start it with “chromapad --demo”.")});
    }
}

void addHelpEntries(QMenu* menu, QWidget* window, LabClient& client) {
    menu->addAction(HelpMenuText::tr("&Installation check…"), window,
                    [window, &client] { checkInstallation(window, client); })
        ->setObjectName("installationCheck");
    menu->addAction(HelpMenuText::tr("Open the &demonstration"), window, [window] { startDemonstration(window); });
    menu->addAction(HelpMenuText::tr("&About Chromapad"), window, [window] { showAbout(window); });
}

} // namespace chromapad::ui
