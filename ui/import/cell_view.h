#pragma once

#include "core/exchange/layout/survey.h"
#include "core/exchange/samples.h"

#include <QWidget>

class QLabel;
class QTabBar;
class QTableWidget;

namespace chromapad::ui {

/// The beginning of a file as its user knows it: the cells, the role above each column, and what is unused in grey.
class CellView final : public QWidget {
    Q_OBJECT

public:
    CellView();

    void display(std::vector<exchange::Survey::Sheet> sheets);
    void greyOut(std::vector<exchange::UnusedRow> rows);
    /// Those that the user may want to explain: the current cell's, and the sheets' names.
    [[nodiscard]] QStringList wordsAtHand() const;

signals:
    void roleChosen(const QString& heading, const chromapad::exchange::ColumnRole& role);

private:
    [[nodiscard]] const exchange::Survey::Sheet* sheet() const;
    void fill();
    void fillRow(int row);
    void offerRoles(int column);

    std::vector<exchange::Survey::Sheet> m_sheets;
    std::vector<exchange::UnusedRow> m_unused;
    QTableWidget* m_table;
    QTabBar* m_tabs;
    QLabel* m_hint;
};

} // namespace chromapad::ui
