#pragma once

class QWidget;

namespace chromapad::ui {

class Records;

/// Says whether the computer's clock agrees with the record. If not, the tester can confirm it by typing today's date.
void showClockCheck(QWidget* parent, Records& records);

} // namespace chromapad::ui
