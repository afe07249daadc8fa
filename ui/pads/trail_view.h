#pragma once

#include "core/records/trail.h"

#include <QWidget>

class QLabel;
class QShowEvent;

namespace chromapad::ui {

class LabClient;
class TableView;

/// The audit trail, newest first. Older entries are fetched as it is scrolled, and the chosen one is shown whole.
class TrailView final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TrailView)
public:
    explicit TrailView(LabClient& client);
    /// The fetching waits until the view is shown.
    void follow(const records::TrailQuery& query);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void fetch(std::optional<Id> before);
    void explain(int row);

    LabClient& m_client;
    records::TrailQuery m_query;
    /// The last one shown, while there may be older ones.
    std::optional<Id> m_oldest;
    int m_request = 0;
    TableView* m_table;
    QLabel* m_detail;
};

} // namespace chromapad::ui
