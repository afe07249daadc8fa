#pragma once

#include "core/lab/workstation.h"
#include "ui/control/pad_session.h"
#include "ui/widgets/prompt_card.h"

#include <QWidget>

class QLabel;
class QLineEdit;

namespace chromapad::ui {

class LineLabel;
class PieceTable;
class PlotView;
class ResultPanel;

/// Where a pad is measured. It shows the session's state and passes on what the tester asks for.
/// Its keys are Space and function keys: the letters that a barcode scanner types must never be commands.
class MeasurePage final : public QWidget {
    Q_OBJECT

public:
    MeasurePage(PadSession& session, const Station& station, lab::Workstation workstation);

    /// Offers to save a reading that the database refused, or to drop it. `resolved` runs if it is gone afterwards.
    void resolveHeldReading(const std::function<void()>& resolved);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    QAction* makeAction(const QString& text, Qt::Key key, const std::function<void()>& slot);
    [[nodiscard]] QLayout* makeTopRow();
    [[nodiscard]] QLayout* makeResults();
    [[nodiscard]] QLayout* makeButtons();

    void startPad();
    void editDetails();
    void askToExclude(Exclusion::Kind kind);
    void finishPad();
    void setPadAside();
    void cancel();

    void displayResult();
    void displayState();
    void enableActions();
    void placeFocus();
    [[nodiscard]] PromptCard::View prompt() const;
    [[nodiscard]] QString noticeText() const;

    PadSession& m_session;
    const Station& m_station;
    lab::Workstation m_workstation;
    /// What the tester chose to keep for the next pads.
    std::optional<PadDetails> m_kept;

    QAction* m_advance;
    QAction* m_details;
    QAction* m_turnOver;
    QAction* m_retake;
    QAction* m_exclude;
    QAction* m_finish;
    QAction* m_setAside;
    QAction* m_cancel;

    QLineEdit* m_sample;
    LineLabel* m_summary;
    QLabel* m_simulated;
    PromptCard* m_prompt;
    QLabel* m_noticeText;
    QWidget* m_notice = nullptr;
    ResultPanel* m_result;
    PieceTable* m_pieces;
    LineLabel* m_departures;
    std::vector<PlotView*> m_plots;
};

} // namespace chromapad::ui
