#pragma once

#include <QCoreApplication>
#include <QFrame>

class QVBoxLayout;

namespace chromapad::ui {

class LabClient;
class Station;
class BackgroundJobs;

/// The pages, and beneath them the tester, the state of the instrument and whatever backgroundJobs is outstanding.
class SideBar final : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(SideBar)

public:
    SideBar(const LabClient& client, const Station& station, const BackgroundJobs& backgroundJobs,
            QAction* changeTester, bool demonstration);
    /// The action is checkable, and shows its page.
    void addPage(QAction* action);

private:
    QVBoxLayout* m_pages;
};

} // namespace chromapad::ui
