#pragma once

#include "core/lab/grades/trends.h"
#include "ui/control/worker.h"
#include "ui/widgets/fields.h"

#include <QWidget>

#include <atomic>
#include <variant>

class QHBoxLayout;
class QShowEvent;
class QStackedWidget;

namespace chromapad::ui {

class FilterBar;
class PlotView;
class LabClient;
class TableView;
class TrendPlot;

/// One property over time: control charts, the histogram, the profile across the reel, and the reels as a list.
class TrendsPage final : public QWidget {
    Q_OBJECT
public:
    explicit TrendsPage(LabClient& client);

signals:
    void padChosen(chromapad::Id padId);

protected:
    void showEvent(QShowEvent* event) override;

private:
    template <typename Kind>
    [[nodiscard]] PlotView* makePlot(const QString& name);
    [[nodiscard]] QWidget* makeCharts();
    void followNewestPad();
    void reload();
    void display(const lab::Trend& trend);

    LabClient& m_client;
    std::shared_ptr<const lab::Trend> m_trend;
    /// Only the answer to the latest request is shown.
    std::atomic<int> m_request = 0;
    /// Its own, so that ten years' trend never holds up a reading.
    Worker<std::monostate> m_worker;
    /// Until the user chooses, the grade and machine are those of the newest pad.
    bool m_chosen = false;
    TermBox<Property>* m_property;
    TermBox<Side>* m_side;
    FilterBar* m_filter;
    QComboBox* m_baseline;
    QStackedWidget* m_stack;
    QLabel* m_empty;
    QHBoxLayout* m_figures;
    QLabel* m_simulated;
    QLabel* m_notes;
    QLabel* m_noProfile;
    TableView* m_reels;
    std::vector<std::pair<PlotView*, TrendPlot*>> m_plots;
};

} // namespace chromapad::ui
