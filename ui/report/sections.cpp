#include "ui/report/sections.h"

#include "core/model/numbers.h"
#include "ui/plots/chromaticity_plot.h"
#include "ui/plots/lab_plots.h"
#include "ui/plots/spectra_plot.h"

#include <QPainter>

namespace chromapad::ui::report {
namespace {

constexpr Type body;
constexpr Type label{.colour = ink::muted};
constexpr Type note{.size = 15, .colour = ink::muted};
constexpr Type strong{.weight = QFont::Medium};
constexpr double sectionGap = 20;

/// A label in the first column, then figures right-aligned in columns of equal width.
void drawFigures(QPainter& painter, const QRectF& box, const QStringList& cells, double labelWidth,
                 const Type& labelType, const Type& figureType) {
    constexpr double padding = 14;
    const QRectF inner = box.adjusted(padding, 0, -padding, 0);
    drawLineOfText(painter, inner, cells.first(), labelType);
    const double columnWidth = (inner.width() - labelWidth) / static_cast<double>(cells.size() - 1);
    for (qsizetype column = 1; column < cells.size(); ++column) {
        const QRectF cell(inner.left() + labelWidth + columnWidth * static_cast<double>(column - 1), box.top(),
                          columnWidth, box.height());
        drawLineOfText(painter, cell, cells[column], figureType, Qt::AlignRight);
    }
}

class Sections {
    Q_DECLARE_TR_FUNCTIONS(Report)

public:
    Sections(const lab::ReportContent& content, double width)
        : m_content(content), m_result(content.result), m_width(width) {}

    [[nodiscard]] Strips title() const {
        Strips strips =
            paragraph(m_result.pad.details.sample,
                      {.size = m_result.pad.details.sample.size() > 50 ? 22 : 32, .weight = QFont::Medium}, m_width);
        strips += paragraph(lab::standardOf(m_result.pad.details.method) + "  ·  " +
                                lab::subjectOf(m_result.pad.details.method),
                            body, m_width);
        return strips += paragraph(m_content.replaces, {.weight = QFont::Medium, .colour = ink::warning}, m_width);
    }

    [[nodiscard]] Strips results() const {
        constexpr double labelWidth = 330;
        Strips strips = gap(sectionGap);
        const auto paintHeadings = [](QPainter& painter, const QRectF& box) {
            painter.fillRect(box, ink::panel);
            drawFigures(painter, box.adjusted(0, 6, 0, 0), {tr("Mean colour"), "L*", "a*", "b*", "MCDM"}, labelWidth,
                        label, label);
        };
        strips.push_back({.height = 36, .paint = paintHeadings, .keepWithNext = true});
        for (const lab::SideResult& side : m_result.sides) {
            if (!side.summary) {
                continue;
            }
            const auto paint = [&side](QPainter& painter, const QRectF& box) {
                painter.fillRect(box.adjusted(0, -1, 0, 0), ink::panel);
                painter.setPen(QPen(ink::rule, 1));
                painter.setBrush(toQColor(colorimetry::toSrgb(side.summary->mean)));
                painter.drawRect(QRectF(box.left() + 14, box.top() + 6, 48, box.height() - 18));
                const QRectF line = box.adjusted(0, 0, 0, -6);
                const QString pieces = side.summary->pieces == 1
                                           ? tr("%1, 1 piece").arg(labelOf(side.side))
                                           : tr("%1, %2 pieces").arg(labelOf(side.side)).arg(side.summary->pieces);
                drawFigures(painter, line.adjusted(62, 0, 0, 0),
                            QStringList{pieces} + lab::reportedFigures(*side.summary), labelWidth - 62,
                            {.size = 19, .weight = QFont::Medium}, {.size = 30, .weight = QFont::Medium});
            };
            strips.push_back({.height = 54, .paint = paint});
        }
        strips += gap(4);
        return strips += paragraph(tr("MCDM is the pieces' mean colour difference (ΔE*ab) from their mean. The swatch "
                                      "is only an impression."),
                                   note, m_width);
    }

    [[nodiscard]] Strips facts() const {
        std::vector<lab::Fact> test = lab::testFacts(m_result);
        test.insert(test.begin() + 1, {tr("Place of testing"), m_content.letterhead.place});
        const double leftWidth = m_width * 0.41;
        Strips left = heading(tr("Sample"));
        left += factList(lab::sampleFacts(m_result), 146, leftWidth - 24);
        Strips right = heading(tr("Test"));
        right += factList(test, 140, m_width - leftWidth);
        return beside(left, right, leftWidth);
    }

    [[nodiscard]] Strips departures() const {
        Strips strips = heading(tr("Departures from the standard"));
        if (m_result.departures.empty()) {
            strips += paragraph(tr("The record of this test shows none."), body, m_width);
        }
        std::vector<lab::Fact> facts;
        facts.reserve(m_result.departures.size() + 1);
        for (const lab::Departure& departure : m_result.departures) {
            facts.push_back({labelOf(departure.code), departure.text});
        }
        if (!m_result.pad.details.remarks.isEmpty()) {
            facts.push_back({tr("Remarks"), m_result.pad.details.remarks});
        }
        return strips += factList(facts, 164, m_width);
    }

    [[nodiscard]] Strips pieces(const lab::SideResult& side, const Layout& layout) const {
        constexpr double labelWidth = 120;
        const auto paintHeadings = [](QPainter& painter, const QRectF& box) {
            painter.fillRect(box, ink::panel);
            drawFigures(painter, box, QStringList{tr("Piece")} + lab::pieceFigureHeadings(), labelWidth, strong,
                        strong);
        };
        const auto headings =
            std::make_shared<const Strip>(Strip{.height = 27, .paint = paintHeadings, .keepWithNext = true});
        Strips strips = heading(tr("%1: the test pieces").arg(labelOf(side.side)));
        strips.push_back(*headings);
        const bool staysWhole = layout.whole != Layout::Whole::Nothing && side.pieces.size() <= 12;
        for (const lab::PieceResult& piece : side.pieces) {
            const auto paint = [&piece](QPainter& painter, const QRectF& box) {
                const auto& exclusion = piece.reading.exclusion;
                const QString number = QString::number(piece.reading.piece) +
                                       (exclusion ? "  (" + labelOf(exclusion->kind) + ')' : QString());
                drawFigures(painter, box, QStringList{number} + lab::pieceFigures(piece), labelWidth,
                            exclusion ? label : body, exclusion ? label : body);
                painter.fillRect(QRectF(box.left(), box.bottom() - 0.6, box.width(), 0.6), ink::rule);
            };
            strips.push_back({.height = 24,
                              .paint = paint,
                              .keepWithNext = staysWhole && &piece != &side.pieces.back(),
                              .continuation = headings});
        }
        return strips;
    }

    [[nodiscard]] Strips plots(const Layout& layout) const {
        const double height = layout.plotHeight;
        using Extent = ChromaticityPlot::Extent;
        const QString observer = QString::fromStdString(m_result.calculation.viewing.observer.name());
        Strips strips;
        if (m_result.pad.hasSpectra()) {
            constexpr double roomForAxisTitle = 236;
            strips += heading(tr("Spectra"));
            strips += plot<SpectraPlot>(std::max(height * 0.82, roomForAxisTitle));
        }
        strips += beside(heading(tr("Chromaticity diagram, %1 observer").arg(observer)),
                         heading(tr("Magnified around the sample")), m_width / 2);
        strips += beside(plot<ChromaticityPlot>(height * 1.22, Extent::Whole),
                         plot<ChromaticityPlot>(height * 1.22, Extent::AroundSamples), m_width / 2);
        strips += heading(tr("Scatter of the test pieces"));
        if (layout.whole == Layout::Whole::PlotsAndTables) {
            strips = keptWithNext(strips);
        }
        return strips += beside(plot<AbPlot>(height * 0.96), plot<LightnessPlot>(height * 0.96), m_width * 0.62);
    }

    [[nodiscard]] Strips calculation() const {
        Strips strips = heading(tr("Calculation"));
        strips +=
            keptWithNext(paragraph(lab::calculationNote(m_result) + u' ' +
                                       tr("Means are of unrounded values, given to three significant figures and MCDM "
                                          "to two%1.")
                                           .arg(lab::citation(m_result.pad.details.method, "10")),
                                   {.size = 15}, m_width));
        strips.back().keepWithNext = false;
        return strips;
    }

    [[nodiscard]] Strips ending() const {
        const QString when = zonedText(m_content.issuedAt);
        const QString issued = m_content.issuedBy.isEmpty() ? tr("Issued on %1.").arg(when)
                                                            : tr("Issued on %1 by %2.").arg(when, m_content.issuedBy);
        Strips strips = keptWithNext(gap(14));
        strips += keptWithNext(paragraph(m_content.draft ? QString() : issued, strong, m_width));
        return strips +=
               paragraph(tr("The results relate only to the sample tested. Computed by Chromapad %1. End of report.")
                             .arg(QCoreApplication::applicationVersion()),
                         note, m_width);
    }

private:
    [[nodiscard]] Strips heading(const QString& text) const {
        Strips strips = gap(sectionGap);
        strips += paragraph(text, {.size = 19, .weight = QFont::Medium, .colour = ink::accent}, m_width);
        return keptWithNext(strips += gap(4));
    }

    [[nodiscard]] static Strips factList(const std::vector<lab::Fact>& facts, double labelWidth, double width) {
        Strips strips;
        for (const lab::Fact& fact : facts) {
            strips += beside(paragraph(fact.label, label, labelWidth), paragraph(fact.value, body, width - labelWidth),
                             labelWidth);
        }
        return strips;
    }

    template <typename Kind, typename... Arguments>
    [[nodiscard]] Strips plot(double height, Arguments... arguments) const {
        const auto paint = [&result = m_result, arguments...](QPainter& painter, const QRectF& box) {
            auto chart = std::make_unique<Kind>(arguments...);
            chart->display(plotDataOf({&result, 1}), PlotStyle::light());
            paintPlot(std::move(chart), painter, box, 1.2);
        };
        return {{.height = height, .paint = paint}};
    }

    const lab::ReportContent& m_content;
    const lab::PadResult& m_result;
    double m_width;
};

} // namespace

Strips reportBody(const lab::ReportContent& content, double width, const Layout& layout) {
    const Sections sections(content, width);
    Strips strips = sections.title();
    strips += sections.results();
    strips += sections.facts();
    strips += sections.departures();
    for (const lab::SideResult& side : content.result.sides) {
        strips += sections.pieces(side, layout);
    }
    strips += sections.calculation();
    strips += sections.plots(layout);
    // The end mark never stands alone on a page.
    strips.back().keepWithNext = true;
    return strips += sections.ending();
}

} // namespace chromapad::ui::report
