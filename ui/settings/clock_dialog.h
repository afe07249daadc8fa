#pragma once

class QWidget;

namespace chromapad::ui {

class LabClient;

/// Says whether the computer's clock agrees with the record. If not, the tester can confirm it by typing today's date.
void showClockCheck(QWidget* parent, LabClient& client);

} // namespace chromapad::ui
