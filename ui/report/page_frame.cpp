#include "ui/report/page_frame.h"

#include <QPainter>

namespace chromapad::ui::report {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

constexpr Type small{.size = 15, .colour = ink::muted};

QString numberOf(const lab::ReportContent& content) {
    return content.draft ? Text::tr("Preview") : Text::tr("No. %1").arg(content.number.text());
}

Strips banner(const QString& text) {
    const auto paint = [text](QPainter& painter, const QRectF& box) {
        painter.setPen(QPen(ink::warning, 1.5));
        painter.setBrush(QColor(0xFFF4EC));
        painter.drawRect(box);
        drawLineOfText(painter, box, text, {.size = 17, .weight = QFont::Bold, .colour = ink::warning},
                       Qt::AlignHCenter);
    };
    return {{.height = 10}, {.height = 32, .paint = paint}};
}

Strips letterhead(const lab::ReportContent& content, double width) {
    constexpr double titleWidth = 300;
    constexpr double spacing = 22;
    const QImage logo = QImage::fromData(content.letterhead.logoPng);
    const QSizeF logoSize = logo.isNull() ? QSizeF(0, 0) : QSizeF(logo.size()).scaled(210, 80, Qt::KeepAspectRatio);
    const double indent = logo.isNull() ? 0 : logoSize.width() + spacing;
    const double nameWidth = width - titleWidth - indent;

    Strips name = paragraph(content.letterhead.name, {.size = 23, .weight = QFont::Medium}, nameWidth);
    name += paragraph(content.letterhead.address.split(u'\n', Qt::SkipEmptyParts).join(", "), small, nameWidth);
    Strips title = paragraph(Text::tr("Test report"), {.size = 34, .weight = QFont::Medium, .colour = ink::accent},
                             titleWidth, Qt::AlignRight);
    title += paragraph(numberOf(content), {.size = 19, .weight = QFont::Medium}, titleWidth, Qt::AlignRight);

    const auto paint = [=](QPainter& painter, const QRectF& box) {
        if (!logo.isNull()) {
            painter.setRenderHint(QPainter::LosslessImageRendering);
            painter.drawImage(QRectF(QPointF(box.left(), box.center().y() - logoSize.height() / 2), logoSize), logo);
        }
        paintStrips(painter, name, box.adjusted(indent, (box.height() - heightOf(name)) / 2, 0, 0));
        paintStrips(painter, title, box);
    };
    return {{.height = std::max({logoSize.height(), heightOf(name), heightOf(title)}), .paint = paint}, {.height = 12}};
}

/// One line, shortened if need be. The full text is on the first page.
Strips runningLine(const QString& left, const QString& right, double width) {
    const QFontMetricsF metrics(small.font());
    const QString shortened =
        metrics.elidedText(left.simplified(), Qt::ElideRight, width - metrics.horizontalAdvance(right) - 40);
    const auto paint = [=](QPainter& painter, const QRectF& box) {
        drawLineOfText(painter, box, shortened, small);
        drawLineOfText(painter, box, right, small, Qt::AlignRight);
    };
    return {{.height = 30, .paint = paint}};
}

} // namespace

Strips pageHead(const lab::ReportContent& content, double width, bool firstPage) {
    Strips head =
        firstPage ? letterhead(content, width)
                  : runningLine(content.letterhead.name, Text::tr("Test report") + "  ·  " + numberOf(content), width);
    head += rule(ink::accent, firstPage ? 3 : 1);
    if (content.result.pad.isSimulated()) {
        head += banner(Text::tr("SIMULATED DATA – NOT A REAL TEST"));
    }
    if (content.draft) {
        head += banner(Text::tr("PREVIEW – NOT ISSUED"));
    }
    return head += gap(18);
}

Strips pageFoot(const lab::ReportContent& content, double width, std::size_t page, std::size_t pages) {
    const Pad& pad = content.result.pad;
    Strips foot = gap(10);
    foot += rule(ink::rule, 1);
    return foot += runningLine(labelOf(pad.details.method) + "  ·  " + pad.details.sample,
                               Text::tr("Page %1 of %2").arg(page).arg(pages), width);
}

} // namespace chromapad::ui::report
