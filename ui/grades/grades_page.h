#pragma once

#include "core/model/specification.h"

#include <QWidget>

class QAction;
class QComboBox;
class QHideEvent;
class QLabel;
class QListWidget;
class QShowEvent;
class QStackedWidget;

namespace chromapad::ui {

class LineLabel;
class PlotView;
class LabClient;
class TableView;

/// The grades, and every version of the chosen one's specification.
class GradesPage final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GradesPage)
public:
    explicit GradesPage(LabClient& client);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    [[nodiscard]] QWidget* makeDetail();
    [[nodiscard]] static QString emptyAdvice();
    void listGrades();
    void loadVersions();
    void display();
    void edit(const Specification& specification);
    void copy();
    void retire();
    void enableActions();

    LabClient& m_client;
    /// Of the chosen grade, oldest first.
    std::vector<Specification> m_versions;
    QString m_chosen;
    QAction* m_new;
    QAction* m_edit;
    QAction* m_copy;
    QAction* m_retire;
    QListWidget* m_list;
    QStackedWidget* m_stack;
    QLabel* m_empty = nullptr;
    LineLabel* m_title;
    QComboBox* m_version;
    QLabel* m_origin;
    TableView* m_facts;
    TableView* m_limits;
    PlotView* m_plot;
};

} // namespace chromapad::ui
