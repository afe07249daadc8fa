#pragma once

#include "core/lab/handoff.h"
#include "ui/widgets/fields.h"

#include <QWidget>

class QLineEdit;
class QShowEvent;

namespace chromapad::ui {

class LabClient;
class TableView;
class BackgroundJobs;

/// Where each finished pad's file goes, and the files that are still waiting.
class HandoffTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(HandoffTab)
public:
    HandoffTab(LabClient& client, BackgroundJobs& backgroundJobs);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void loadSettings();
    void save();
    void display();

    LabClient& m_client;
    BackgroundJobs& m_backgroundJobs;
    QLineEdit* m_folder;
    TermBox<lab::HandoffFormat>* m_format;
    QLabel* m_state;
    TableView* m_queue;
};

} // namespace chromapad::ui
