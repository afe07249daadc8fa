#pragma once

#include <QFrame>

namespace chromapad::ui {

class LineLabel;

/// The next physical step, in type large enough to read while standing at the instrument.
class PromptCard final : public QFrame {
public:
    struct View {
        QString position;
        QString instruction;
        QString hint;
        /// Pieces that count on this side. Negative hides the marks.
        int measured = -1;
        int wanted = 0;
    };

    /// The button triggers `advance`.
    explicit PromptCard(QAction* advance);
    void display(const View& view);

private:
    class Progress;

    LineLabel* m_position;
    LineLabel* m_instruction;
    LineLabel* m_hint;
    Progress* m_progress;
};

} // namespace chromapad::ui
