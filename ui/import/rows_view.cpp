#include "ui/import/rows_view.h"

#include "ui/import/sample_model.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/table_copying.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QPushButton>
#include <QTableView>

namespace chromapad::ui {

using lab::Placement;

RowsView::RowsView(SampleModel* model) : m_model(model), m_table(new QTableView) {
    m_table->setObjectName("importRows");
    m_table->setAccessibleName(tr("The file's samples"));
    m_table->setModel(m_model);
    styleAsRows(m_table);
    enableCopying(m_table);
    // Names mostly differ at their ends.
    m_table->setTextElideMode(Qt::ElideMiddle);
    m_table->horizontalHeader()->setDefaultSectionSize(62);
    m_table->horizontalHeader()->setStretchLastSection(true);
    m_table->setColumnWidth(SampleModel::NameColumn, 170);
    m_table->setColumnWidth(SampleModel::SampleColumn, 170);
    m_table->setColumnWidth(SampleModel::SideColumn, 80);

    const auto change = [this](const std::function<void(Placement&)>& edit) {
        m_model->edit(m_table->selectionModel()->selectedRows(), edit);
    };
    const auto move = [this, change] {
        askForText(this,
                   {.title = tr("Which pad?"),
                    .explanation = tr("The selected rows go to the pad with this sample or reel number."),
                    .acceptText = tr("Move")},
                   [change](const QString& sample) {
                       change([sample](Placement& placement) {
                           placement = {.sample = sample,
                                        .side = placement.side,
                                        .moved = true,
                                        .sideIsStated = placement.sideIsStated};
                       });
                   });
    };
    const auto turnTo = [change](Side side) {
        change([side](Placement& placement) {
            placement.side = side;
            placement.sideIsStated = true;
        });
    };
    auto* row = new QHBoxLayout;
    row->addWidget(makeLabel(tr("Selected rows:"), "muted"));
    for (const auto& [text, name, act] : std::initializer_list<std::tuple<QString, const char*, std::function<void()>>>{
             {tr("&Move to a pad…"), "moveRows", move},
             {tr("&Top side"), "topSide", [turnTo] { turnTo(Side::Top); }},
             {tr("&Wire side"), "wireSide", [turnTo] { turnTo(Side::Wire); }},
             {tr("&Leave out"), "leaveOut", [change] { change([](Placement& placement) { placement.used = false; }); }},
             {tr("&Use"), "useRows", [change] { change([](Placement& placement) { placement.used = true; }); }}}) {
        QPushButton* button = makeButton(text, name, "small");
        button->setAutoDefault(false);
        button->setEnabled(false);
        connect(button, &QPushButton::clicked, this, act);
        const auto follow = [this, button] { button->setEnabled(m_table->selectionModel()->hasSelection()); };
        connect(m_table->selectionModel(), &QItemSelectionModel::selectionChanged, button, follow);
        connect(m_model, &QAbstractItemModel::modelReset, button, follow);
        row->addWidget(button);
    }
    row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_table, 1);
    column->addLayout(row);
    connect(m_table->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) { emit rowChosen(current.row()); });
}

} // namespace chromapad::ui
