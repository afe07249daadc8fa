#pragma once

#include "core/model/report.h"
#include "ui/plots/plot_data.h"

#include <QTabWidget>

class QFormLayout;
class QListWidget;

namespace chromapad::ui {

class PieceTable;
class PlotView;

/// The views of one pad, or of several overlaid: plots, pieces, the record of the test and its reports.
class PadTabs final : public QTabWidget {
    Q_OBJECT

public:
    explicit PadTabs(QAction* exclude);

    /// The tabs that speak of a single pad are disabled for several.
    void display(std::span<const lab::PadResult> pads, const std::vector<IssuedReport>& reports);
    [[nodiscard]] PieceTable& pieces() const { return *m_pieces; }

signals:
    /// The index among the reports given to display().
    void reportChosen(int index);

private:
    template <typename Kind, typename... Arguments>
    [[nodiscard]] PlotView* makePlot(const QString& name, Arguments... arguments);
    [[nodiscard]] QWidget* makeChromaticityTab();
    void displayPlots();
    void displayRecord(const lab::PadResult& result);

    PlotData m_plotData;
    std::vector<PlotView*> m_plots;
    PieceTable* m_pieces;
    QFormLayout* m_record;
    QListWidget* m_reports;
    int m_firstSinglePadTab = 0;
};

} // namespace chromapad::ui
