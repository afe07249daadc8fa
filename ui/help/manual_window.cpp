#include "ui/help/manual_window.h"

#include "ui/widgets/builders.h"

#include <QAbstractTextDocumentLayout>
#include <QDialog>
#include <QFile>
#include <QHBoxLayout>
#include <QImage>
#include <QLineEdit>
#include <QListWidget>
#include <QRegularExpression>
#include <QRegularExpressionMatch>
#include <QScrollBar>
#include <QTextBlock>
#include <QTextBlockFormat>
#include <QTextBrowser>
#include <QTextCursor>
#include <QTextFrame>
#include <QTextTable>
#include <QTextTableFormat>
#include <QUrl>
#include <QVBoxLayout>
#include <QWidget>

#include <algorithm>

namespace chromapad::ui {
namespace {

constexpr int textWidth = 760;

QString contentOf(const QString& page) {
    QFile file(":/manual/" + page);
    return file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
}

/// As a link names it.
QString anchorOf(const QString& heading) {
    static const QRegularExpression punctuation(R"([^\w\- ])");
    return heading.toLower().remove(punctuation).replace(u' ', u'-');
}

class Page final : public QTextBrowser {
public:
    Page() {
        setOpenLinks(false);
        setFrameShape(QFrame::NoFrame);
    }

    void display(const QString& markdown, const QString& anchor) {
        setMarkdown(markdown);
        document()->setDocumentMargin(20);
        for (QTextFrame* frame : document()->rootFrame()->childFrames()) {
            if (auto* table = qobject_cast<QTextTable*>(frame)) {
                QTextTableFormat format = table->format();
                format.setCellPadding(5);
                format.setCellSpacing(0);

                format.setBorder(0.5);
                format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
                format.setTopMargin(8);
                format.setBorderBrush(palette().mid());
                format.setBottomMargin(10);
                table->setFormat(format);
            }
        }
        QTextBlock wanted;
        for (QTextBlock block = document()->begin(); block.isValid(); block = block.next()) {
            if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
                format.setTopMargin(18);
                format.setBottomMargin(6);
                QTextCursor(block).setBlockFormat(format);
                wanted = anchorOf(block.text()) == anchor ? block : wanted;
            }
        }
        // Laying the last block out gives the scroll bar its range.
        std::ignore = document()->size();
        verticalScrollBar()->setValue(
            wanted.isValid() ? static_cast<int>(document()->documentLayout()->blockBoundingRect(wanted).top()) - 10
                             : 0);
    }

    QVariant loadResource(int /*type*/, const QUrl& name) override {
        // Qt 6.4 can crash while smoothing a picture that has a palette.
        QImage picture = QImage(":/manual/" + name.path()).convertToFormat(QImage::Format_ARGB32_Premultiplied);
        picture.setDevicePixelRatio(std::max(1.0, static_cast<double>(picture.width()) / (textWidth - 60)));
        if (const int pixels = qRound((textWidth - 60) * devicePixelRatioF()); picture.width() > pixels) {
            picture = picture.scaledToWidth(pixels, Qt::SmoothTransformation);
            picture.setDevicePixelRatio(devicePixelRatioF());
        }
        return picture;
    }
};

class ManualWindow final : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(ManualWindow)
public:
    explicit ManualWindow(QWidget* parent) : QDialog(parent) {
        setObjectName("manual");
        setWindowTitle(tr("Chromapad's manual"));
        resize(textWidth + 260, std::max(480, parent->height() - 40));
        m_contents->setAccessibleName(tr("Pages"));
        m_page->setAccessibleName(windowTitle());
        // Before it has entries, whose height the style sheet decides.
        m_contents->ensurePolished();
        // The index lists the pages in their order.
        static const QRegularExpression entry(R"(^\| \[(.+?)\]\((\w[\w-]*\.md)\))",
                                              QRegularExpression::MultilineOption);
        for (const QRegularExpressionMatch& match : entry.globalMatch(contentOf("README.md"))) {
            (new QListWidgetItem(match.captured(1), m_contents))->setData(Qt::UserRole, match.captured(2));
        }
        auto* search = new QLineEdit;
        search->setPlaceholderText(tr("Find on this page"));
        search->setAccessibleName(search->placeholderText());
        auto* left = new QVBoxLayout;
        left->addWidget(search);
        left->addWidget(m_contents);
        auto* row = new QHBoxLayout(this);
        row->addLayout(left, 1);
        row->addWidget(m_page, 3);
        connect(search, &QLineEdit::returnPressed, this, [this, search] {
            if (!m_page->find(search->text())) {
                m_page->moveCursor(QTextCursor::Start);
                m_page->find(search->text());
            }
        });
        connect(m_contents, &QListWidget::currentItemChanged, this,
                [this](const QListWidgetItem* item) { go(QUrl(item->data(Qt::UserRole).toString())); });
        connect(m_page, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) { go(link); });
    }

    void go(const QUrl& link) {
        const QString page = link.path().isEmpty() ? m_shown : link.path();
        const QString content = contentOf(page);
        if (content.isEmpty()) {
            return;
        }
        m_shown = page;
        m_page->display(page.endsWith(".md") ? content : "```\n" + content + "```", link.fragment());
        const QSignalBlocker quiet(m_contents);
        for (int row = 0; row < m_contents->count(); ++row) {
            if (m_contents->item(row)->data(Qt::UserRole) == page) {
                m_contents->setCurrentRow(row);
            }
        }
    }

private:
    QListWidget* m_contents = new QListWidget;
    Page* m_page = new Page;
    QString m_shown;
};

} // namespace

void showManual(QWidget* parent, const QString& page) {
    auto* known = dynamic_cast<ManualWindow*>(parent->findChild<QDialog*>("manual"));
    ManualWindow* window = known ? known : new ManualWindow(parent);
    window->show();
    window->raise();
    window->activateWindow();
    window->go(QUrl(page));
}

} // namespace chromapad::ui
