#pragma once

#include <QWidget>

namespace chromapad::ui {

class Station;

/// Leads the tester through the black and then the white calibration, with Space for each.
void calibrate(QWidget* parent, Station& station);

} // namespace chromapad::ui
