#include "ui/issuing/report_dialog.h"

#include "core/lab/reports/report_issue.h"
#include "core/model/files.h"
#include "core/model/pending_file.h"
#include "ui/widgets/builders.h"
#include "ui/widgets/prompts.h"
#include "ui/widgets/scan_listener.h"

#include <QAction>
#include <QBoxLayout>
#include <QFileDialog>
#include <QPainter>
#include <QPdfDocument>
#include <QPdfPageRenderer>
#include <QPdfView>
#include <QPrintDialog>
#include <QPrinter>
#include <QPushButton>
#include <QRegularExpression>

namespace chromapad::ui {
namespace {

/// Qt's PDF engine ignores failed writes. It counts them all the same, so after one the file does not end in the true
/// place of its index.
bool isWholePdf(const QString& path) {
    constexpr qint64 tailSize = 64;
    static const QRegularExpression end(R"(startxref\s+(\d+)\s+%%EOF\n\z)");
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly) || !file.seek(std::max<qint64>(0, file.size() - tailSize))) {
        return false;
    }
    const auto match = end.match(QString::fromLatin1(file.readAll()));
    return match.hasMatch() && file.seek(match.captured(1).toLongLong()) && file.read(4) == "xref";
}

} // namespace

ReportDialog::ReportDialog(QWidget* parent, const Document& document)
    : QDialog(parent), m_document(new QPdfDocument(this)), m_note(makeWrappingLabel(document.note, "muted")) {
    const bool isPreview = document.fileName.isEmpty();
    setObjectName(isPreview ? "previewDialog" : "reportDialog");
    setWindowTitle(document.title);
    setAttribute(Qt::WA_DeleteOnClose);
    const QWidget* main = parent->window();
    while (main->parentWidget()) {
        main = main->parentWidget()->window();
    }
    resize(std::min(940, main->width()), std::max(480, main->height() - 50));

    m_bytes.setData(document.pdf);
    m_bytes.open(QIODevice::ReadOnly);
    m_document->load(&m_bytes);
    auto* view = new QPdfView(this);
    view->setAccessibleName(document.title);
    view->setFrameShape(QFrame::NoFrame);
    view->setDocument(m_document);
    view->setPageMode(QPdfView::PageMode::MultiPage);
    view->setZoomMode(QPdfView::ZoomMode::FitToWidth);
    view->setDocumentMargins({16, 16, 16, 16});
    view->setPageSpacing(12);
    view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    m_note->setObjectName("note");
    auto* text = new QVBoxLayout;
    text->setSpacing(2);
    text->addWidget(makeLabel(document.title, "heading"));
    text->addWidget(m_note);
    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(16, 10, 16, 10);
    bar->setSpacing(8);
    bar->addLayout(text, 1);

    const auto addButton = [this, bar](const QString& name, const QKeySequence& key, const char* role,
                                       const auto& slot) {
        QAction* action = addAction(name, key, this, slot);
        action->setAutoRepeat(false);
        bar->addWidget(makeButton(action, role));
    };
    if (!document.issueText.isEmpty()) {
        addButton(document.issueText, Qt::Key_F9, "primary", [this] {
            accept();
            emit issueRequested();
        });
    } else if (!isPreview) {
        addButton(tr("Save a copy"), QKeySequence::Save, "", [this, name = document.fileName] { askAndSave(name); });
        addButton(tr("Print"), QKeySequence::Print, "primary", [this] { askAndPrint(); });
    }
    addButton(tr("Close"), Qt::Key_Escape, "", [this] { reject(); });

    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(bar);
    column->addWidget(view, 1);
    new ScanListener(this, [this](const QString& sample) {
        reject();
        emit scanned(sample);
    });
    view->setFocus();
}

ReportDialog::~ReportDialog() {
    // Qt 6.4's view does not free its drawing thread by itself.
    auto* view = findChild<QPdfView*>();
    if (auto* renderer = view->findChild<QPdfPageRenderer*>()) {
        renderer->setRenderMode(QPdfPageRenderer::RenderMode::SingleThreaded);
    }
    // The view draws from the document, which reads from m_bytes: they must go in this order.
    delete view;
    delete m_document;
}

QString titleOf(const ReportNumber& number) {
    return (number.ofCertificate ? ReportDialog::tr("Certificate %1") : ReportDialog::tr("Test report %1"))
        .arg(number.text());
}

ReportDialog* showIssued(QWidget* parent, const IssuedDocument& document, const QString& subject, const QString& note) {
    auto* dialog = new ReportDialog(
        parent, {.pdf = document.pdf,
                 .title = titleOf(document.number),
                 .note = note.isEmpty() ? ReportDialog::tr("As issued on %1.").arg(localText(document.issuedAt)) : note,
                 .fileName = lab::reportFileName(document.number, subject)});
    dialog->open();
    return dialog;
}

void ReportDialog::setNote(const QString& text, bool isWarning) {
    m_note->setText(withBreakablePaths(text));
    setRole(m_note, isWarning ? "warning" : "muted");
}

Result<void> ReportDialog::printOn(QPrinter& printer) {
    const QString path = printer.outputFileName();
    return catchFailure([&] {
        if (path.isEmpty()) {
            return require(paintPagesOn(printer), tr("The printer did not take the report."),
                           tr("Check the printer, or save a copy and print that."));
        }
        PendingFile file(path);
        const auto nameAgain = qScopeGuard([&] { printer.setOutputFileName(path); });
        printer.setOutputFileName(file.handOver());
        printer.setOutputFormat(QPrinter::PdfFormat);
        if (!paintPagesOn(printer) || !isWholePdf(file.handOver())) {
            file.giveUp(tr("the disk did not take all of it"));
        }
        file.commit();
    });
}

bool ReportDialog::paintPagesOn(QPrinter& printer) {
    constexpr double dotsPerPoint = 400.0 / 72;
    printer.setFullPage(true);
    QPainter painter;
    if (!painter.begin(&printer)) {
        return false;
    }
    const int first = std::max(1, printer.fromPage());
    const int last =
        printer.toPage() > 0 ? std::min(printer.toPage(), m_document->pageCount()) : m_document->pageCount();
    for (int page = first; page <= last; ++page) {
        if (page > first) {
            printer.newPage();
        }
        const QSizeF points = m_document->pagePointSize(page - 1);
        // Some printers cannot blend, so the page is laid on white first.
        QImage sheet((points * dotsPerPoint).toSize(), QImage::Format_RGB32);
        sheet.fill(Qt::white);
        QPainter(&sheet).drawImage(0, 0, m_document->render(page - 1, sheet.size()));
        painter.setRenderHint(QPainter::LosslessImageRendering);
        painter.drawImage(
            QRectF({}, points.scaled(printer.paperRect(QPrinter::DevicePixel).size(), Qt::KeepAspectRatio)), sheet);
    }
    return painter.end();
}

void ReportDialog::askAndPrint() {
    QPrinter printer(QPrinter::HighResolution);
    printer.setDocName(windowTitle());
    printer.setPageSize(QPageSize(m_document->pagePointSize(0), QPageSize::Point));
    QPrintDialog dialog(&printer, this);
    dialog.setMinMax(1, m_document->pageCount());
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    if (const auto printed = printOn(printer); !printed) {
        showError(this, printed.error());
    }
}

void ReportDialog::askAndSave(const QString& suggestion) {
    const QString path = QFileDialog::getSaveFileName(this, tr("Save a copy"), suggestion, "PDF (*.pdf)");
    if (path.isEmpty()) {
        return;
    }
    if (const auto saved = writeFile(path, m_bytes.data()); !saved) {
        showError(this, saved.error());
    }
}

} // namespace chromapad::ui
