#pragma once

#include "core/model/error.h"
#include "core/model/report.h"

#include <QBuffer>
#include <QDialog>

class QLabel;
class QPdfDocument;
class QPrinter;

namespace chromapad::ui {

/// Shows a report's PDF, the very bytes that are kept and sent, and prints or saves it. Deletes itself when closed.
class ReportDialog final : public QDialog {
    Q_OBJECT

public:
    struct Document {
        QByteArray pdf;
        QString title;
        QString note;
        /// Suggested for a copy. Empty for a preview.
        QString fileName;
        /// For a preview that offers to issue.
        QString issueText;
    };

    ReportDialog(QWidget* parent, const Document& document);
    ~ReportDialog() override;
    Q_DISABLE_COPY_MOVE(ReportDialog)

    /// Says where the report was filed, or why it was not.
    void setNote(const QString& text, bool isWarning);

    /// False if the printer could not be started.
    [[nodiscard]] Result<void> printOn(QPrinter& printer);

signals:
    void issueRequested();
    /// A barcode scanner has typed this and Enter, which closes the dialog.
    void scanned(const QString& text);

private:
    [[nodiscard]] bool paintPagesOn(QPrinter& printer);
    void askAndPrint();
    void askAndSave(const QString& suggestion);

    QBuffer m_bytes;
    QPdfDocument* m_document;
    QLabel* m_note;
};

[[nodiscard]] QString titleOf(const ReportNumber& number);
/// `subject` is its sample or its lot. Without a `note`, it says when it was issued.
ReportDialog* showIssued(QWidget* parent, const IssuedDocument& document, const QString& subject,
                         const QString& note = {});

} // namespace chromapad::ui
