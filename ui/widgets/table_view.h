#pragma once

#include "core/lab/output/text_table.h"

#include <QTableWidget>

namespace chromapad::ui {

/// Shows a TextTable. The last column takes what room is left, and a cell that is cut short has a tool tip.
class TableView final : public QTableWidget {
public:
    TableView(const char* name, const QString& accessibleName);

    void display(const lab::TextTable& table);
    /// Keeps the rows that are there, and the place among them.
    void append(const lab::TextTable& table);
    /// For a table inside a scrolling page: it is as high as its rows from now on.
    void showAllRows();

private:
    bool m_showsAllRows = false;
};

} // namespace chromapad::ui
