#pragma once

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
        /// Suggested for a copy. Empty for a preview, which offers to issue instead.
        QString fileName;
    };

    ReportDialog(QWidget* parent, const Document& document);
    ~ReportDialog() override;
    Q_DISABLE_COPY_MOVE(ReportDialog)

    /// Says where the report was filed, or why it was not.
    void setNote(const QString& text, bool isWarning);

    /// False if the printer could not be started.
    [[nodiscard]] bool printOn(QPrinter& printer);

signals:
    void issueRequested();

private:
    void askAndPrint();
    void askAndSave(const QString& suggestion);

    QBuffer m_bytes;
    QPdfDocument* m_document;
    QLabel* m_note;
};

} // namespace chromapad::ui
