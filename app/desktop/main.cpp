#include "core/model/last_handler.h"
#include "core/model/presentation.h"
#include "core/system/process.h"
#include "instrument/simulation/demonstration.h"
#include "ui/application.h"
#include "ui/main_window.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/theme.h"

#include <QCommandLineParser>

int main(int argc, char** argv) {
    using namespace chromapad;
    os::prepareProcess();
    installLastHandler();
    const ui::Application application(argc, argv);
    QApplication::setApplicationName("Chromapad");
    QApplication::setDesktopFileName("org.example.chromapad");
    QApplication::setApplicationVersion(CHROMAPAD_VERSION);

    QCommandLineParser parser;
    parser.setApplicationDescription(QApplication::translate("Desktop", "Colour of paper and board by ISO 5631-2."));
    parser.addHelpOption();
    parser.addVersionOption();
    parser.addOption(
        {"demo", QApplication::translate("Desktop", "Use a simulated instrument and a demonstration database.")});
    parser.process(application);

    const bool demonstration = parser.isSet("demo");
    const auto workstation = demonstration ? lab::Workstation::demonstration() : lab::Workstation::standard();
    const bool firstStart = !demonstration && workstation.isNew();
    installPresentation(Presentation::ofScreen(workstation.language()));
    const Result<void> prepared = demonstration ? instrument::prepareDemonstration(workstation) : Result<void>();

    ui::applyTheme(ui::appearanceOf(workstation));
    ui::MainWindow window(workstation,
                          demonstration ? ui::MainWindow::Mode::Demonstration : ui::MainWindow::Mode::Laboratory);
    window.show();
    if (firstStart) {
        window.guideFirstStart();
    }
    if (!prepared) {
        ui::showError(&window, prepared.error());
    }
    return QApplication::exec();
}
