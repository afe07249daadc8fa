#pragma once

#include "ui/control/pad_session.h"
#include "ui/dialogs/report_issuer.h"

#include <QMainWindow>

class QActionGroup;
class QStackedWidget;

namespace chromapad::ui {

class MeasurePage;
class ReviewPage;
class SideBar;

/// The pages, their menus, and the record and instrument that they share.
class MainWindow final : public QMainWindow {
    Q_DECLARE_TR_FUNCTIONS(MainWindow)

public:
    enum class Mode { Laboratory, Demonstration };

    /// Opens the workstation's database, connects its instrument and resumes an interrupted pad.
    MainWindow(const lab::Workstation& workstation, Mode mode);
    ~MainWindow() override;
    Q_DISABLE_COPY_MOVE(MainWindow)

protected:
    void closeEvent(QCloseEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    QAction* addPage(QWidget* page, const QString& title, const QString& icon);

    void showAbout();

    Records m_records;
    Station m_station{m_records};
    PadSession m_session{m_records, m_station};
    ReportIssuer m_issuer;
    SideBar* m_sideBar;
    QStackedWidget* m_pages;
    QActionGroup* m_pageActions;
    MeasurePage* m_measurePage;
    ReviewPage* m_reviewPage;
};

} // namespace chromapad::ui
