#include "ui/widgets/builders.h"

#include <QAction>
#include <QFormLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QScrollArea>
#include <QStyle>
#include <QTableView>

namespace chromapad::ui {

void setRole(QWidget* widget, const char* role) {
    if (widget->property("role").toString() == role) {
        return;
    }
    widget->setProperty("role", role);
    if (widget->testAttribute(Qt::WA_WState_Polished)) {
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
        widget->update();
    }
}

QLabel* makeLabel(const QString& text, const char* role) {
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    setRole(label, role);
    return label;
}

QString withBreakablePaths(QString text) {
    return text.replace(u'\\', u"\\\u200B"_qs);
}

QLabel* makeWrappingLabel(const QString& text, const char* role) {
    QLabel* label = makeLabel(withBreakablePaths(text), role);
    label->setWordWrap(true);
    // A long word must not widen the window.
    label->setMinimumWidth(40);
    return label;
}

QPushButton* makeButton(const QString& text, const char* name, const char* role) {
    auto* button = new QPushButton(text);
    button->setObjectName(name);
    button->setAutoDefault(false);
    setRole(button, role);
    return button;
}

QPushButton* makeButton(QAction* action, const char* role) {
    QPushButton* button = makeButton({}, "", role);
    button->setFocusPolicy(Qt::NoFocus);
    const auto follow = [button, action] {
        const QString key = action->shortcut().toString(QKeySequence::NativeText);
        button->setText(key.isEmpty() ? action->iconText() : QString("%1  (%2)").arg(action->iconText(), key));
        button->setEnabled(action->isEnabled());
    };
    follow();
    QObject::connect(action, &QAction::changed, button, follow);
    QObject::connect(button, &QPushButton::clicked, action, &QAction::trigger);
    return button;
}

QPushButton* makeTabbableButton(QAction* action) {
    QPushButton* button = makeButton(action);
    button->setFocusPolicy(Qt::StrongFocus);
    return button;
}

QVBoxLayout* makePageColumn(QWidget* page) {
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins(16, 12, 16, 12);
    column->setSpacing(10);
    return column;
}

QWidget* makeTab(QLayout* content) {
    auto* tab = new QWidget;
    content->setContentsMargins(0, 6, 0, 0);
    tab->setLayout(content);
    return tab;
}

QFrame* makeCard(QLayout* content, int margin) {
    auto* card = new QFrame;
    setRole(card, "card");
    content->setContentsMargins(margin, margin, margin, margin);
    card->setLayout(content);
    return card;
}

QFormLayout* makeForm() {
    auto* form = new QFormLayout;
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    form->setLabelAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    form->setHorizontalSpacing(18);
    form->setVerticalSpacing(8);
    return form;
}

QFrame* makeFormCard(const QString& heading, QLayout* form) {
    auto* column = new QVBoxLayout;
    column->setSpacing(10);
    column->addWidget(makeLabel(heading, "heading"));
    column->addLayout(form);
    return makeCard(column, 16);
}

QWidget* makeScrolling(QLayout* content) {
    auto* inside = new QWidget;
    inside->setLayout(content);
    auto* area = new QScrollArea;
    setRole(inside, "plain");
    setRole(area->viewport(), "plain");
    area->setWidget(inside);
    area->setWidgetResizable(true);
    area->setFocusPolicy(Qt::NoFocus);
    return area;
}

void styleAsRows(QTableView* table) {
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setTabKeyNavigation(false);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->verticalHeader()->hide();
    table->verticalHeader()->setDefaultSectionSize(25);
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setSectionsClickable(false);
}

QString plainToolTip(const QString& text) {
    return text.isEmpty() ? QString() : "<p>" + text.toHtmlEscaped().replace(u'\n', "<br>") + "</p>";
}

LineLabel::LineLabel(const char* role) {
    setTextFormat(Qt::PlainText);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setRole(this, role);
}

void LineLabel::setLine(const QString& text) {
    m_line = text.simplified();
    setText(fontMetrics().elidedText(m_line, Qt::ElideRight, width()));
    setToolTip(this->text() == m_line ? QString() : plainToolTip(m_line));
}

void LineLabel::resizeEvent(QResizeEvent* event) {
    QLabel::resizeEvent(event);
    setLine(m_line);
}

} // namespace chromapad::ui
