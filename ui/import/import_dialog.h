#pragma once

#include "core/lab/evaluation/pad_result.h"
#include "core/lab/files/file_pads.h"
#include "core/lab/workstation.h"
#include "core/model/progress.h"
#include "ui/import/import_source.h"

#include <QDialog>

class QLabel;
class QProgressBar;
class QPushButton;

class QTimer;

namespace chromapad::ui {

class FilePanel;
class ImportForm;
class LabClient;
class LayoutBar;
class SampleModel;

/// Shows a file and what is made of it, lets the user correct that, and stores all of its pads or none.
/// It deletes itself when closed.
class ImportDialog final : public QDialog {
    Q_OBJECT

public:
    /// The workstation's method is for a file that names none.
    ImportDialog(QWidget* parent, LabClient& client, ImportSource source, lab::Workstation workstation);

    /// Keeps what was taught and stores the pads, or does so as soon as they are ready.
    void accept() override;
    /// While storing, only calls that off.
    void reject() override;

signals:
    void stored(chromapad::Id newestPad);
    /// Of a feed. Empty if it needs none.
    void layoutChosen(const QString& name);
    /// The user wants to see these pads without storing them.
    void viewRequested(const std::vector<chromapad::lab::PadResult>& pads);

private:
    enum class Stage { Reading, Grouping, Ready, Refused, Storing };

    [[nodiscard]] QLayout* makeButtons();
    void read();
    void takeReading(const ImportSource::Read& read);
    void takeFile(const std::shared_ptr<const exchange::SampleFile>& file);
    void makePads();
    void store();
    void editDetails();
    void view();
    void displayNotes();
    void enter(Stage stage, const QString& message = {});
    /// Calls off whatever is under way, and gives the number that the next answer must have.
    int beginJob();

    LabClient& m_client;
    ImportSource m_source;
    lab::Workstation m_workstation;
    lab::PadStatement m_statement;
    std::shared_ptr<const lab::FilePads> m_pads;
    Stage m_stage = Stage::Reading;
    Progress m_progress;
    int m_job = 0;
    bool m_firstReading = true;
    bool m_storeWhenReady = false;
    bool m_lookingUp = false;
    std::optional<Id> m_importedBefore;

    ImportForm* m_form;
    SampleModel* m_model;
    LayoutBar* m_layout;
    FilePanel* m_panel;
    QLabel* m_notes;
    QLabel* m_duplicate;
    QLabel* m_message;
    QProgressBar* m_bar;
    QTimer* m_ticker;
    QPushButton* m_details;
    QPushButton* m_view;
    QPushButton* m_store;
};

} // namespace chromapad::ui
