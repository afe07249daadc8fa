#include "ui/measure/prompt_card.h"

#include "core/paper/pad_statistics.h"
#include "ui/widgets/builders.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace chromapad::ui {

/// A mark for each piece that is wanted, filled once it is measured.
class PromptCard::Progress final : public QWidget {
public:
    Progress() { setFixedSize(paper::minimumPieces * pitch, 18); }

    void setMeasured(int measured, int wanted) {
        m_measured = measured;
        m_marks = std::min(wanted, paper::minimumPieces);
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        for (int piece = 0; m_measured >= 0 && piece < m_marks; ++piece) {
            painter.setPen(QPen(palette().color(piece <= m_measured ? QPalette::Highlight : QPalette::Mid), 1.5));
            painter.setBrush(piece < m_measured ? palette().brush(QPalette::Highlight) : Qt::NoBrush);
            painter.drawRoundedRect(QRectF(piece * pitch + 1, 3, pitch - 6, 12), 3, 3);
        }
    }

private:
    static constexpr int pitch = 26;
    int m_measured = -1;
    int m_marks = 0;
};

PromptCard::PromptCard(QAction* advance)
    : m_position(new LineLabel("heading")), m_instruction(new LineLabel("instruction")), m_hint(new LineLabel("muted")),
      m_progress(new Progress) {
    setRole(this, "card");
    m_position->setObjectName("position");
    m_instruction->setObjectName("instruction");
    m_hint->setObjectName("hint");

    auto* top = new QHBoxLayout;
    top->addWidget(m_position, 1);
    top->addWidget(m_progress);
    auto* text = new QVBoxLayout;
    text->setSpacing(3);
    text->addLayout(top);
    text->addWidget(m_instruction);
    text->addWidget(m_hint);

    QPushButton* button = makeButton(advance, "primary");
    button->setObjectName("measureButton");
    button->setFixedSize(230, 72);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(18, 12, 14, 12);
    row->setSpacing(20);
    row->addLayout(text, 1);
    row->addWidget(button);
}

void PromptCard::display(const View& view) {
    m_position->setLine(view.position);
    m_instruction->setLine(view.instruction);
    m_hint->setLine(view.hint);
    m_progress->setMeasured(view.measured, view.wanted);
}

} // namespace chromapad::ui
