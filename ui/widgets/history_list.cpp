#include "ui/widgets/history_list.h"

#include "core/model/numbers.h"
#include "ui/control/records.h"
#include "ui/widgets/parts.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QScrollBar>
#include <QTreeWidget>

#include <algorithm>

namespace chromapad::ui {
namespace {

Id idOf(const QTreeWidgetItem* item) {
    return item->data(0, Qt::UserRole).toLongLong();
}

QTreeWidgetItem* itemFor(const PadSummary& pad) {
    QStringList flags;
    if (pad.status == PadStatus::Incomplete) {
        flags.append(labelOf(pad.status));
    }
    if (pad.simulated) {
        flags.append(labelOf(Origin::Simulated));
    }
    // A line separator gives each cell a second line.
    const auto twoLines = [](const QString& first, const QString& second) {
        return first.simplified() + QChar::LineSeparator + second.simplified();
    };
    auto* item =
        new QTreeWidgetItem({twoLines(pad.sample, pad.grade), twoLines(localText(pad.createdAt), flags.join(", "))});
    item->setData(0, Qt::UserRole, pad.id);
    item->setToolTip(0, plainToolTip(HistoryList::tr("Pad %1: %2").arg(pad.id).arg(pad.sample)));
    item->setForeground(1, QColor(0x7D848C));
    return item;
}

} // namespace

HistoryList::HistoryList(Records& records, QAction* openFile)
    : m_records(records), m_search(new QLineEdit), m_list(new QTreeWidget), m_message(makeWrappingLabel({}, "muted")) {
    setRole(this, "card");
    setFixedWidth(322);
    m_search->setObjectName("search");
    m_search->setPlaceholderText(tr("Search reel, grade, machine, lot…"));
    m_search->setAccessibleName(tr("Search"));
    m_search->setClearButtonEnabled(true);
    setFocusProxy(m_search);

    m_list->setObjectName("history");
    m_list->setAccessibleName(tr("Stored pads"));
    m_list->setHeaderLabels({tr("Sample"), tr("Stored")});
    m_list->setRootIsDecorated(false);
    m_list->setUniformRowHeights(true);
    m_list->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_list->header()->setStretchLastSection(false);
    m_list->header()->setSectionResizeMode(0, QHeaderView::Stretch);
    m_list->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(10, 10, 10, 10);
    column->addWidget(m_search);
    column->addWidget(m_list, 1);
    column->addWidget(m_message);
    column->addWidget(makeButton(openFile));

    connect(m_search, &QLineEdit::textEdited, this, [this] { reload(); });
    connect(m_search, &QLineEdit::returnPressed, m_list, qOverload<>(&QWidget::setFocus));
    connect(m_list, &QTreeWidget::itemSelectionChanged, this, [this] {
        m_cleared = false;
        emit selectionChanged();
    });
    connect(m_list->verticalScrollBar(), &QScrollBar::valueChanged, this, &HistoryList::fetchOlderIfAtEnd);
}

void HistoryList::reload(std::optional<Id> select) {
    if (select) {
        m_search->clear();
        m_cleared = false;
    }
    HistoryQuery query{.text = m_search->text().trimmed()};
    query.limit = std::max(query.limit, m_list->topLevelItemCount());
    const std::vector<Id> wanted = select ? std::vector{*select} : selectedPads();
    fetch(query, [this, wanted] {
        if (!m_cleared) {
            this->select(wanted);
            emit selectionChanged();
        }
    });
}

void HistoryList::fetchOlderIfAtEnd() {
    const QScrollBar* bar = m_list->verticalScrollBar();
    if (m_hasOlder && bar->value() == bar->maximum()) {
        fetch(
            {.text = m_search->text().trimmed(), .before = idOf(m_list->topLevelItem(m_list->topLevelItemCount() - 1))},
            [] {});
    }
}

void HistoryList::fetch(const HistoryQuery& query, const std::function<void()>& shown) {
    m_hasOlder = false;
    m_records.run(
        [query](lab::Laboratory& laboratory) { return laboratory.history(query); }, this,
        [this, query, shown, request = ++m_request](const Result<std::vector<PadSummary>>& pads) {
            if (request != m_request) {
                return;
            }
            if (!pads) {
                return m_message->setText(pads.error().message());
            }
            if (!query.before) {
                const QSignalBlocker quiet(m_list);
                m_list->clear();
            }
            for (const PadSummary& pad : *pads) {
                m_list->addTopLevelItem(itemFor(pad));
            }
            m_hasOlder = std::ssize(*pads) == query.limit;
            const QString none = query.text.isEmpty() ? tr("No pad is stored yet.") : tr("No pad matches the search.");
            m_message->setText(m_list->topLevelItemCount() == 0 ? none : tr("Ctrl+click overlays several pads."));
            shown();
        });
}

void HistoryList::select(const std::vector<Id>& padIds) {
    const QSignalBlocker quiet(m_list);
    for (int row = 0; row < m_list->topLevelItemCount(); ++row) {
        QTreeWidgetItem* item = m_list->topLevelItem(row);
        if (std::ranges::count(padIds, idOf(item)) > 0) {
            m_list->setCurrentItem(item, 0, QItemSelectionModel::Select | QItemSelectionModel::Rows);
        }
    }
    if (m_list->selectedItems().isEmpty()) {
        m_list->setCurrentItem(m_list->topLevelItem(0));
    }
}

void HistoryList::clearSelection() {
    const QSignalBlocker quiet(m_list);
    m_list->clearSelection();
    m_cleared = true;
}

std::vector<Id> HistoryList::selectedPads() const {
    std::vector<Id> padIds;
    std::ranges::transform(m_list->selectedItems(), std::back_inserter(padIds), idOf);
    std::ranges::sort(padIds, std::greater<>{});
    return padIds;
}

} // namespace chromapad::ui
