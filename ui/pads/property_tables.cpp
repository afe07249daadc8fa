#include "ui/pads/property_tables.h"

#include "core/lab/evaluation/judgement.h"
#include "core/lab/output/result_table.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/table_view.h"

#include <QShowEvent>
#include <QVBoxLayout>

namespace chromapad::ui {

PropertyTables::PropertyTables() : m_note(makeWrappingLabel({}, "muted")) {
    auto* column = new QVBoxLayout;
    column->setContentsMargins(4, 8, 4, 4);
    for (auto& [title, table] : m_sides) {
        title = makeLabel({}, "heading");
        table = new TableView("results", tr("Results"));
        table->showAllRows();
        table->setFocusPolicy(Qt::NoFocus);
        column->addWidget(title);
        column->addWidget(table);
    }
    column->addWidget(m_note);
    column->addStretch();
    auto* whole = new QVBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(makeScrolling(column));
}

void PropertyTables::display(const lab::PadResult& result) {
    m_waiting = result;
    if (isVisible()) {
        fill();
    }
}

void PropertyTables::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    fill();
}

void PropertyTables::resizeEvent(QResizeEvent* event) {
    QWidget::resizeEvent(event);
    fitColumns();
}

void PropertyTables::fitColumns() {
    // Where room is short, the finding matters more than the standard's number.
    for (const auto& [title, table] : m_sides) {
        table->setColumnHidden(1, width() < 720);
    }
}

void PropertyTables::fill() {
    const auto result = std::exchange(m_waiting, std::nullopt);
    if (!result) {
        return;
    }
    for (const Side side : {Side::Top, Side::Wire}) {
        const auto& [title, table] = m_sides.at(static_cast<std::size_t>(side));
        const lab::SideResult* measured = result->side(side);
        const bool shown = measured != nullptr && measured->isMeasured();
        title->setText(labelOf(side));
        title->setVisible(shown);
        table->setVisible(shown);
        table->display(shown ? lab::resultTable(*measured, result->pad.details.method) : lab::TextTable());
    }
    fitColumns();
    const QString rule = result->judgement ? lab::decisionRuleNote(*result->pad.specification) : QString();
    m_note->setText(result->sides.empty() ? tr("The results appear here from the first piece on.") : rule);
}

} // namespace chromapad::ui
