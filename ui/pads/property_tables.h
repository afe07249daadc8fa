#pragma once

#include "core/lab/evaluation/pad_result.h"

#include <QWidget>

class QLabel;
class QShowEvent;

namespace chromapad::ui {

class TableView;

/// Each side's properties with their intervals, limits and verdicts.
class PropertyTables final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PropertyTables)
public:
    PropertyTables();
    /// The drawing waits until the view is shown.
    void display(const lab::PadResult& result);

protected:
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fill();
    void fitColumns();

    std::optional<lab::PadResult> m_waiting;
    std::array<std::pair<QLabel*, TableView*>, 2> m_sides{};
    QLabel* m_note;
};

} // namespace chromapad::ui
