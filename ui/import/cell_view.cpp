#include "ui/import/cell_view.h"

#include "ui/import/role_menu.h"
#include "ui/widgets/fields.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QMenu>
#include <QTabBar>
#include <QTableWidget>

#include <algorithm>

namespace chromapad::ui {

using exchange::Survey;

CellView::CellView() : m_table(new QTableWidget), m_tabs(new QTabBar), m_hint(makeLabel({}, "muted")) {
    m_table->setObjectName("fileCells");
    m_table->setAccessibleName(tr("The file's cells"));
    styleAsRows(m_table);
    m_table->setSelectionBehavior(QAbstractItemView::SelectItems);
    m_table->setSelectionMode(QAbstractItemView::SingleSelection);
    m_table->setEditTriggers(QAbstractItemView::NoEditTriggers);
    m_table->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    m_table->setCornerButtonEnabled(false);
    m_table->verticalHeader()->show();
    m_table->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    QHeaderView* header = m_table->horizontalHeader();
    header->setObjectName("roles");
    header->setSectionsClickable(true);
    header->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    header->setMaximumSectionSize(190);
    header->setResizeContentsPrecision(20);
    m_tabs->setObjectName("sheets");
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    auto* foot = new QHBoxLayout;
    foot->addWidget(m_tabs, 1);
    foot->addWidget(m_hint);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(2);
    column->addWidget(m_table, 1);
    column->addLayout(foot);
    connect(header, &QHeaderView::sectionClicked, this, &CellView::offerRoles);
    connect(m_table, &QTableWidget::cellDoubleClicked, this, [this](int /*row*/, int at) { offerRoles(at); });
    takeEnter(m_table, [this] { offerRoles(m_table->currentColumn()); });
    connect(m_tabs, &QTabBar::currentChanged, this, &CellView::fill);
}

const Survey::Sheet* CellView::sheet() const {
    const int index = m_tabs->currentIndex();
    return index >= 0 && index < std::ssize(m_sheets) ? &m_sheets[static_cast<std::size_t>(index)] : nullptr;
}

void CellView::display(std::vector<Survey::Sheet> sheets) {
    m_sheets = std::move(sheets);
    m_unused.clear();
    const QSignalBlocker quiet(m_tabs);
    const int shown = m_tabs->currentIndex();
    while (m_tabs->count() > 0) {
        m_tabs->removeTab(0);
    }
    for (const Survey::Sheet& one : m_sheets) {
        m_tabs->addTab(QString(one.name).replace(u'&', "&&"));
    }
    m_tabs->setCurrentIndex(shown);
    m_tabs->setVisible(m_sheets.size() > 1);
    fill();
}

void CellView::greyOut(std::vector<exchange::UnusedRow> rows) {
    m_unused = std::move(rows);
    fill();
}

void CellView::fill() {
    const Survey::Sheet* shown = sheet();
    if (shown == nullptr) {
        return m_table->setColumnCount(0);
    }
    qsizetype width = std::ssize(shown->columns);
    for (const Survey::Row& row : shown->rows) {
        width = std::max(width, row.cells.size());
    }
    m_table->setRowCount(static_cast<int>(shown->rows.size()));
    m_table->setColumnCount(static_cast<int>(width));
    for (int column = 0; column < width; ++column) {
        auto* heading = new QTableWidgetItem(QString::number(column + 1));
        if (column < std::ssize(shown->columns)) {
            const exchange::ColumnRole& role = shown->columns[static_cast<std::size_t>(column)].role;
            heading->setText(role.label() + " ▾");
            QFont weight = font();
            weight.setWeight(role.isUnused() ? QFont::Normal : QFont::Bold);
            heading->setFont(weight);
        }
        m_table->setHorizontalHeaderItem(column, heading);
    }
    for (int row = 0; row < m_table->rowCount(); ++row) {
        fillRow(row);
    }
    m_table->resizeColumnsToContents();
    m_hint->setText(shown->columns.empty() ? tr("Its labels are under Words. Grey cells are not used.")
                                           : tr("Click above a column to say what it holds. Grey cells are not used."));
}

void CellView::fillRow(int row) {
    const Survey::Sheet& shown = *sheet();
    const auto& [line, cells] = shown.rows[static_cast<std::size_t>(row)];
    // A sample that stands in a column has that column's number, negative.
    const auto unusedAt = [&](int place) {
        return std::ranges::find_if(m_unused, [&](const exchange::UnusedRow& unused) {
            return unused.line == place && unused.sheet == shown.name;
        });
    };
    const auto ofRow = unusedAt(line);
    m_table->setVerticalHeaderItem(row, new QTableWidgetItem(QString::number(line)));
    for (int column = 0; column < m_table->columnCount(); ++column) {
        auto* item = new QTableWidgetItem(cells.value(column).simplified());
        const bool hasRoles = !shown.columns.empty();
        const auto unused = hasRoles || ofRow != m_unused.end() ? ofRow : unusedAt(-column - 1);
        const bool hasNoRole =
            hasRoles && line > shown.headingLine &&
            (column >= std::ssize(shown.columns) || shown.columns[static_cast<std::size_t>(column)].role.isUnused());
        if (unused != m_unused.end() || hasNoRole) {
            item->setForeground(palette().brush(QPalette::Disabled, QPalette::Text));
        }
        item->setToolTip(plainToolTip(unused == m_unused.end() ? item->text() : capitalised(unused->reason)));
        QFont weight = font();
        weight.setWeight(line == shown.headingLine ? QFont::Medium : QFont::Normal);
        item->setFont(weight);
        m_table->setItem(row, column, item);
    }
}

void CellView::offerRoles(int column) {
    const Survey::Sheet* shown = sheet();
    if (shown == nullptr || column < 0 || column >= std::ssize(shown->columns)) {
        return;
    }
    const Survey::Column& chosen = shown->columns[static_cast<std::size_t>(column)];
    QMenu* menu = makeRoleMenu(this, chosen.role, [this, heading = chosen.heading](const exchange::ColumnRole& role) {
        emit roleChosen(heading, role);
    });
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const QHeaderView* header = m_table->horizontalHeader();
    menu->popup(header->mapToGlobal(QPoint(std::max(0, header->sectionViewportPosition(column)), header->height())));
}

QStringList CellView::wordsAtHand() const {
    QStringList words{m_table->currentItem() != nullptr ? m_table->currentItem()->text() : QString()};
    std::ranges::transform(m_sheets, std::back_inserter(words), &Survey::Sheet::name);
    words.removeAll(QString());
    return words;
}

} // namespace chromapad::ui
