#include "ui/report/blocks.h"

#include <QFontMetricsF>
#include <QPainter>

#include <numeric>

namespace chromapad::ui::report {
namespace {

struct BlockText {
    Q_DECLARE_TR_FUNCTIONS(Report)
};

constexpr double cellPadding = 9;
constexpr Type cellType{.size = 16};

std::vector<double> columnWidths(const lab::TextTable& content, double width) {
    const QFontMetricsF metrics(Type{.size = cellType.size, .weight = QFont::Medium}.font());
    std::vector<double> widths;
    for (qsizetype column = 0; column < content.alignment.size(); ++column) {
        // A heading may wrap, but not within a word.
        QStringList texts = content.headings.value(column).split(u' ');
        std::ranges::transform(content.rows, std::back_inserter(texts),
                               [column](const lab::TextTable::Row& row) { return row.cells.at(column); });
        const QString widest =
            std::ranges::max(texts, {}, [&metrics](const QString& text) { return metrics.horizontalAdvance(text); });
        widths.push_back(metrics.horizontalAdvance(widest) + 2 * cellPadding + 2);
    }
    const auto spare = [&] { return width - std::accumulate(widths.begin(), widths.end(), 0.0); };
    while (spare() < 0) {
        *std::ranges::max_element(widths) -= 4;
    }
    const double share = spare() / static_cast<double>(widths.size());
    std::ranges::for_each(widths, [share](double& column) { column += share; });
    return widths;
}

Strip tableRow(const QStringList& cells, const QByteArray& alignment, const std::vector<double>& widths,
               const Type& type, bool shaded) {
    constexpr double above = 1.5;
    std::vector<Strips> columns;
    double height = type.lineHeight();
    for (qsizetype column = 0; column < cells.size(); ++column) {
        columns.push_back(paragraph(cells[column], type, widths[column] - 2 * cellPadding,
                                    alignment[column] == 'r' ? Qt::AlignRight : Qt::AlignLeft));
        height = std::max(height, heightOf(columns.back()));
    }
    const auto paint = [=](QPainter& painter, const QRectF& box) {
        if (shaded) {
            painter.fillRect(box, ink::panel);
        }
        double left = box.left();
        for (std::size_t column = 0; column < columns.size(); ++column) {
            paintStrips(painter, columns[column],
                        {left + cellPadding, box.top() + above, widths[column] - 2 * cellPadding, height});
            left += widths[column];
        }
        painter.fillRect(QRectF(box.left(), box.bottom() - 0.6, box.width(), 0.6), ink::rule);
    };
    return {.height = height + 2 * above, .paint = paint};
}

QString issueSentence(const lab::DocumentContent& content) {
    const QString when = zonedText(content.issuedAt);
    if (content.approval == lab::Approval::Given) {
        return BlockText::tr("Approved and issued on %1 by %2, supervisor.").arg(when, content.issuedBy);
    }
    if (content.approval == lab::Approval::Pending) {
        return BlockText::tr("Issued on %1 by %2. No supervisor has approved it.").arg(when, content.issuedBy);
    }
    return content.issuedBy.isEmpty() ? BlockText::tr("Issued on %1.").arg(when)
                                      : BlockText::tr("Issued on %1 by %2.").arg(when, content.issuedBy);
}

} // namespace

Strips heading(const QString& text, double width) {
    Strips strips = gap(sectionGap);
    strips += paragraph(text, {.size = 19, .weight = QFont::Medium, .colour = ink::accent}, width);
    return keptWithNext(strips += gap(4));
}

Strips factList(const std::vector<lab::Fact>& facts, double labelWidth, double width) {
    // Another language may have longer words.
    const QFontMetricsF metrics(label.font());
    for (const lab::Fact& fact : facts) {
        for (const QString& word : fact.label.split(u' ')) {
            labelWidth = std::max(labelWidth, metrics.horizontalAdvance(word) + 12);
        }
    }
    Strips strips;
    for (const lab::Fact& fact : facts) {
        strips += beside(paragraph(fact.label, label, labelWidth - 6), paragraph(fact.value, body, width - labelWidth),
                         labelWidth);
    }
    return strips;
}

Strips factColumns(const QString& leftTitle, const std::vector<lab::Fact>& left, const std::vector<lab::Fact>& right,
                   double width) {
    const double leftWidth = width * 0.41;
    Strips first = heading(leftTitle, width);
    Strips second = heading(BlockText::tr("Test"), width);
    return beside(first += factList(left, 146, leftWidth - 24), second += factList(right, 140, width - leftWidth),
                  leftWidth);
}

Strips departureList(const std::vector<lab::Fact>& departures, double width) {
    Strips strips = heading(BlockText::tr("Departures from the standard"), width);
    if (std::ranges::all_of(departures, &lab::Fact::isRemark)) {
        strips += paragraph(BlockText::tr("The record of this test shows none."), body, width);
    }
    return strips += factList(departures, 164, width);
}

Strips table(const lab::TextTable& content, double width) {
    const std::vector<double> widths = columnWidths(content, width);
    Strip top =
        tableRow(content.headings, content.alignment, widths, {.size = cellType.size, .weight = QFont::Medium}, true);
    top.keepWithNext = true;
    const auto headings = std::make_shared<const Strip>(top);
    Strips strips{top};
    for (const lab::TextTable::Row& row : content.rows) {
        const Type type =
            row.stressed ? Type{.size = cellType.size, .weight = QFont::Medium, .colour = ink::warning} : cellType;
        strips.back().keepWithNext = strips.back().keepWithNext || row.summarises;
        strips.push_back(tableRow(row.cells, content.alignment, widths, type, row.summarises));
        strips.back().continuation = headings;
    }
    return strips;
}

Strips verdictBlock(Verdict verdict, const QStringList& sentences, double width) {
    const Type word{
        .size = 24, .weight = QFont::Bold, .colour = verdict <= Verdict::Warning ? ink::accepted : ink::warning};
    const QString text = labelOf(verdict).toUpper();
    const double frameWidth = std::max(120.0, QFontMetricsF(word.font()).horizontalAdvance(text) + 36);
    const auto paint = [=](QPainter& painter, const QRectF& box) {
        const QRectF frame(box.left() + 1, box.top() + 2, frameWidth, 42);
        painter.setPen(QPen(word.colour, 2));
        painter.drawRoundedRect(frame, 5, 5);
        drawLineOfText(painter, frame, text, word, Qt::AlignHCenter);
    };
    // The frame is two lines high.
    const Strips frame{{.height = body.lineHeight(), .paint = paint, .keepWithNext = true},
                       {.height = body.lineHeight()}};
    Strips strips = gap(14);
    return strips += beside(frame, paragraph(sentences.join(u' '), body, width - frameWidth - 20), frameWidth + 20);
}

Strips ending(const lab::DocumentContent& content, const QString& fingerprint, double width) {
    Strips strips = gap(10);
    strips += paragraph(content.draft ? QString() : issueSentence(content), strong, width);
    strips += paragraph(BlockText::tr("Fingerprint of the data (SHA-256): %1").arg(fingerprint), note, width);
    const QString end =
        content.number.ofCertificate ? BlockText::tr("End of certificate.") : BlockText::tr("End of report.");
    strips +=
        paragraph(BlockText::tr("The results relate only to the sample tested, as received. Reproduce only in full. "
                                "Computed by Chromapad %1.")
                          .arg(QCoreApplication::applicationVersion()) +
                      u' ' + end,
                  note, width);
    strips = keptWithNext(strips);
    strips.back().keepWithNext = false;
    return strips;
}

} // namespace chromapad::ui::report
