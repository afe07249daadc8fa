#pragma once

#include "core/model/history.h"
#include "core/model/pad.h"

#include <QFrame>

class QLabel;
class QLineEdit;
class QListWidget;

namespace chromapad::ui {

class FilterBar;
class LabClient;

/// The stored pads, newest first, with a search. Older ones are fetched as the list is scrolled.
class HistoryList final : public QFrame {
    Q_OBJECT

public:
    enum class Selection { One, Several };

    HistoryList(LabClient& client, const QList<QAction*>& fileActions, Selection selection = Selection::Several);

    /// Fetches the list afresh. The selection becomes `select` if given, or stays, or falls on the newest pad.
    void reload(std::optional<Id> select = std::nullopt);
    /// Searches for its sample, so that even a pad of years ago is in the list.
    void find(Id padId, const QString& sample);
    void clearSelection();
    [[nodiscard]] std::vector<Id> selectedPads() const;

signals:
    void selectionChanged();

private:
    void fetch(const HistoryQuery& query, const std::function<void()>& shown);
    [[nodiscard]] HistoryQuery query() const;
    void fetchOlderIfAtEnd();
    void select(const std::vector<Id>& padIds);

    LabClient& m_client;
    QLineEdit* m_search;
    FilterBar* m_filter;
    QListWidget* m_list;
    QLabel* m_message;
    /// Only the answer to the latest request is shown.
    int m_request = 0;
    bool m_hasOlder = false;
    /// Nothing is selected on purpose, while a file is shown.
    bool m_cleared = false;
};

} // namespace chromapad::ui
