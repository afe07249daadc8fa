#pragma once

class QMenu;
class QWidget;

namespace chromapad::ui {

class LabClient;

/// The installation check, the demonstration and the notices. The manual's entry is the window's, which knows the page.
void addHelpEntries(QMenu* menu, QWidget* window, LabClient& client);

/// In a program of its own, so that nothing simulated can reach this one's database.
void startDemonstration(QWidget* window);

} // namespace chromapad::ui
