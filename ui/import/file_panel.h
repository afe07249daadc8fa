#pragma once

#include "core/exchange/layout/survey.h"
#include "core/lab/files/file_pads.h"

#include <QWidget>

class QTabWidget;
class QTableView;

namespace chromapad::ui {

class CellView;
class LayoutBar;
class LineLabel;
class PadsModel;
class PlotView;
class SampleModel;
class WordView;

/// A file above, and what is made of it below. What the user corrects goes to the bar and to the model.
class FilePanel final : public QWidget {
    Q_OBJECT

public:
    FilePanel(LayoutBar* bar, SampleModel* samples);

    void displayFile(const exchange::Survey& survey);
    /// Null for none.
    void displayPads(std::shared_ptr<const lab::FilePads> pads);
    /// Brings the words forward if any is not understood.
    void pointToQuestion();

private:
    void connectTeaching(LayoutBar* bar);
    void previewRow();
    void preview(std::size_t index);

    SampleModel* m_samples;
    std::shared_ptr<const lab::FilePads> m_pads;
    /// The current one among the samples.
    std::size_t m_row = 0;
    bool m_showsQuestion = false;
    QTabWidget* m_above;
    CellView* m_cells;
    LineLabel* m_previewTitle;
    PlotView* m_plot;
    QTabWidget* m_below;
    PadsModel* m_padsModel;
    QTableView* m_padsTable;
    WordView* m_words;
};

} // namespace chromapad::ui
