#pragma once

#include "core/model/progress.h"

#include <QWidget>

namespace chromapad::ui {

class LabClient;
class TrailView;

/// The whole audit trail, and its verification.
class TrailTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(TrailTab)
public:
    explicit TrailTab(LabClient& client);
    ~TrailTab() override { m_progress.cancel(); }
    Q_DISABLE_COPY_MOVE(TrailTab)

private:
    void verify();

    LabClient& m_client;
    Progress m_progress;
    TrailView* m_trail;
};

} // namespace chromapad::ui
