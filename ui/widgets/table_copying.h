#pragma once

class QTableView;

namespace chromapad::ui {

/// Gives the table Ctrl+C and a menu that copy it with its headings, as a spreadsheet would paste it: the selected rows
/// if there are several, or else all. Right-aligned cells are numbers, and get the user's decimal sign.
void enableCopying(QTableView* table);

} // namespace chromapad::ui
