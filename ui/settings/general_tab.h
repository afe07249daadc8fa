#pragma once

#include "core/lab/workstation.h"
#include "core/model/report.h"
#include "ui/widgets/fields.h"

class QLineEdit;

namespace chromapad::ui {

class PadSession;
class LabClient;

/// The laboratory's letterhead, which is in the database, and this workstation's own settings.
/// Each field is saved as soon as it is left.
class GeneralTab final : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(GeneralTab)

public:
    GeneralTab(LabClient& client, const PadSession& session, lab::Workstation workstation);

    void useLogo(const QString& path);
    void useDatabase(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* makeLaboratoryCard();
    [[nodiscard]] QWidget* makeWorkstationCard();
    void loadLetterhead();
    void changeLetterhead(const std::function<void(Letterhead&)>& change, QLineEdit* edited = nullptr);
    void displayLogo(const QByteArray& png);
    /// Shows the outcome.
    bool saveSetting(const char* key, const QString& value);
    void displayOutcome(const Result<void>& outcome);

    LabClient& m_client;
    const PadSession& m_session;
    lab::Workstation m_workstation;

    QLineEdit* m_name;
    QLineEdit* m_address;
    QLineEdit* m_place;
    QLabel* m_logo;
    QPushButton* m_removeLogo;
    TermBox<PaperSize>* m_paperSize;
    TermBox<Language>* m_reportLanguage;
    QLineEdit* m_database;
    QLineEdit* m_reportFolder;
    QLabel* m_outcome;
};

} // namespace chromapad::ui
