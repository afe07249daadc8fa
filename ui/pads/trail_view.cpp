#include "ui/pads/trail_view.h"

#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/trail_text.h"
#include "ui/control/lab_client.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/table_view.h"

#include <QHeaderView>
#include <QScrollBar>
#include <QShowEvent>
#include <QVBoxLayout>

namespace chromapad::ui {

TrailView::TrailView(LabClient& client)
    : m_client(client), m_table(new TableView("trail", tr("Audit trail"))), m_detail(makeWrappingLabel({}, "muted")) {
    m_table->horizontalHeader()->setMaximumSectionSize(190);
    m_detail->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addWidget(m_table, 1);
    column->addWidget(m_detail);
    const QScrollBar* bar = m_table->verticalScrollBar();
    connect(bar, &QScrollBar::valueChanged, this, [this, bar] {
        if (m_oldest && bar->value() == bar->maximum()) {
            fetch(m_oldest);
        }
    });
    connect(m_table, &QTableWidget::currentCellChanged, this, [this](int row) { explain(row); });
}

void TrailView::follow(const records::TrailQuery& query) {
    m_query = query;
    if (isVisible()) {
        fetch(std::nullopt);
    }
}

void TrailView::fetch(std::optional<Id> before) {
    m_oldest.reset();
    m_query.before = before;
    const auto job = [query = m_query](lab::Laboratory& laboratory) { return lab::trail(laboratory, query); };
    m_client.run(
        job, this, [this, before, request = ++m_request](const Result<std::vector<records::TrailEntry>>& entries) {
            if (request != m_request) {
                return;
            }
            if (!entries) {
                return m_detail->setText(entries.error().message());
            }
            before ? m_table->append(lab::trailTable(*entries)) : m_table->display(lab::trailTable(*entries));
            m_oldest = std::ssize(*entries) == m_query.limit ? std::optional(entries->back().id) : std::nullopt;
            explain(m_table->currentRow());
        });
}

void TrailView::explain(int row) {
    constexpr int whatColumn = 4;
    QStringList lines;
    for (int column = whatColumn; row >= 0 && column < m_table->columnCount(); ++column) {
        if (const QTableWidgetItem* cell = m_table->item(row, column); cell != nullptr && !cell->text().isEmpty()) {
            lines.append(m_table->horizontalHeaderItem(column)->text() + ": " + cell->text());
        }
    }
    const QString hint =
        m_table->rowCount() == 0 ? tr("Nothing has been recorded yet.") : tr("Choose an entry to read it whole.");
    m_detail->setText(lines.isEmpty() ? hint : lines.join(u'\n'));
}

void TrailView::showEvent(QShowEvent* event) {
    QWidget::showEvent(event);
    fetch(std::nullopt);
}

} // namespace chromapad::ui
