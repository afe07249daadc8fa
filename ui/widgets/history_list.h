#pragma once

#include "core/model/pad.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QListWidget;

namespace chromapad::ui {

class Records;

/// The stored pads, newest first, with a search. Older ones are fetched as the list is scrolled.
class HistoryList final : public QFrame {
    Q_OBJECT

public:
    HistoryList(Records& records, const QList<QAction*>& fileActions);

    /// Fetches the list afresh. The selection becomes `select` if given, or stays, or falls on the newest pad.
    void reload(std::optional<Id> select = std::nullopt);
    void clearSelection();
    [[nodiscard]] std::vector<Id> selectedPads() const;

signals:
    void selectionChanged();

private:
    void fetch(const HistoryQuery& query, const std::function<void()>& shown);
    void fetchOlderIfAtEnd();
    void select(const std::vector<Id>& padIds);

    Records& m_records;
    QLineEdit* m_search;
    QListWidget* m_list;
    QLabel* m_message;
    /// Only the answer to the latest request is shown.
    int m_request = 0;
    bool m_hasOlder = false;
    /// Nothing is selected on purpose, while a file is shown.
    bool m_cleared = false;
};

} // namespace chromapad::ui
