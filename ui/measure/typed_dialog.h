#pragma once

class QWidget;

namespace chromapad::ui {

class PadSession;
class Station;

/// Asks for one piece's colour and finished figures, or a side's means, and gives the session only what a sample can
/// have.
void askForTypedFigures(QWidget* parent, PadSession& session, const Station& station);

} // namespace chromapad::ui
