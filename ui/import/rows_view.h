#pragma once

#include <QWidget>

class QTableView;

namespace chromapad::ui {

class SampleModel;

/// A file's samples, with the buttons that move them to another pad or side, or leave them out.
class RowsView final : public QWidget {
    Q_OBJECT

public:
    explicit RowsView(SampleModel* model);

signals:
    void rowChosen(int row);

private:
    SampleModel* m_model;
    QTableView* m_table;
};

} // namespace chromapad::ui
