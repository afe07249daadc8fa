#pragma once

#include <QCoreApplication>
#include <QFrame>

class QVBoxLayout;

namespace chromapad::ui {

class Records;
class Station;
class Upkeep;

/// The pages, and beneath them the tester, the state of the instrument and whatever upkeep is outstanding.
class SideBar final : public QFrame {
    Q_DECLARE_TR_FUNCTIONS(SideBar)

public:
    SideBar(const Records& records, const Station& station, const Upkeep& upkeep, QAction* changeTester,
            bool demonstration);
    /// The action is checkable, and shows its page.
    void addPage(QAction* action);

private:
    QVBoxLayout* m_pages;
};

} // namespace chromapad::ui
