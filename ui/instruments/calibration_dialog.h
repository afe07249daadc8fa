#pragma once

#include <QAction>

namespace chromapad::ui {

class Station;

/// Calibration, the daily check, the transfer and the two UV adjustments, in that order. Each opens a dialog that leads
/// the tester through it with Space, and is enabled while the instrument can do it.
[[nodiscard]] QList<QAction*> makeProcedureActions(QWidget* parent, Station& station);

} // namespace chromapad::ui
