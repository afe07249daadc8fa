#include "ui/plots/lab_plots.h"

#include "core/lab/grades/targets.h"

#include <QPen>
#include <QScatterSeries>

#include <cmath>
#include <numbers>

namespace chromapad::ui {
namespace {

QPointF abOf(const colorimetry::Lab& lab) {
    return {lab.a, lab.b};
}

QList<QPointF> circle(const QPointF& centre, double radius) {
    constexpr int segments = 90;
    QList<QPointF> points;
    for (int i = 0; i <= segments; ++i) {
        const double angle = 2 * std::numbers::pi * i / segments;
        points.append(centre + radius * QPointF(std::cos(angle), std::sin(angle)));
    }
    return points;
}

} // namespace

void AbPlot::addTolerance(QList<QPointF>& all) {
    QString limitName = Plot::tr("Limit");
    QString targetName = Plot::tr("Target");
    for (const Side side : plotData().sidesOfTolerance()) {
        const auto target = plotData().specification->target.of(side);
        for (const lab::Outline& outline : lab::outlinesOf(*plotData().specification, side)) {
            QList<QPointF> edge;
            std::ranges::transform(outline.points, std::back_inserter(edge),
                                   [](const auto& point) { return QPointF(point.first, point.second); });
            addLine(edge, limitPen(outline.ofWarning), outline.ofWarning ? QString() : std::exchange(limitName, {}));
            // An open end lies far outside the view.
            std::ranges::copy_if(edge, std::back_inserter(all), [](const QPointF& point) {
                return std::abs(point.x()) < 100 && std::abs(point.y()) < 100;
            });
        }
        if (target) {
            addStar(all.emplace_back(abOf(*target)), Plot::tr("Target") + ", " + labelOf(side),
                    std::exchange(targetName, {}));
        }
    }
}

QRectF AbPlot::populate() {
    nameAxes({.x = "a*", .y = "b*"});
    QList<QPointF> all;
    addTolerance(all);
    for (const PlotGroup& group : plotData().groups) {
        const QList<QPointF> mcdm = circle(abOf(group.summary.mean), group.summary.mcdm);
        all += mcdm;
        addLine(mcdm, mcdmPen(plotStyle().colour(group.look)));
        addPieces(group, [&all](const lab::PieceResult& piece) { return all.emplace_back(abOf(piece.colour->lab)); });
        if (group.pieces.size() > 1) {
            addMean(group, abOf(group.summary.mean));
        }
    }
    if (!plotData().specification) {
        explainMean();
        addLine({}, mcdmPen(plotStyle().text), "MCDM");
    }
    return all.isEmpty() ? QRectF(-5, -5, 10, 10) : rangeAround(all, {0.3, 0.3});
}

QRectF LightnessPlot::populate() {
    nameAxes({.x = Plot::tr("Piece"), .y = "L*", .xDecimals = 0});
    int lastPiece = paper::minimumPieces;
    for (const PlotGroup& group : plotData().groups) {
        lastPiece = std::max(lastPiece, group.pieces.back().reading.piece);
    }
    const double right = lastPiece + 1;
    QList<QPointF> all;
    for (const PlotGroup& group : plotData().groups) {
        const QColor colour = plotStyle().colour(group.look);
        for (const int sign : {-1, 0, 1}) {
            const double level = group.summary.mean.L + sign * group.summary.mcdm;
            addLine({{0, level}, {right, level}}, sign == 0 ? QPen(colour, 1.2) : mcdmPen(colour));
            all.append({0, level});
        }
        addPieces(group, [&all](const lab::PieceResult& piece) {
            return all.emplace_back(piece.reading.piece, piece.colour->lab.L);
        });
    }
    for (const Side side : plotData().sidesOfTolerance()) {
        const Limit* limit = plotData().specification->limitOn(Property::L, side);
        const auto& [low, warnLow, warnHigh, high, guardBand] = limit ? limit->tolerance : paper::Tolerance();
        for (const auto& [level, inwards, ofWarning] :
             {std::tuple(low, guardBand, false), {high, -guardBand, false}, {warnLow, 0, true}, {warnHigh, 0, true}}) {
            if (level) {
                addLine({all.emplace_back(0, *level + inwards), {right, *level + inwards}}, limitPen(ofWarning));
            }
        }
    }
    leaveGroupsOutOfLegend();
    addLine({}, mcdmPen(plotStyle().text), Plot::tr("Mean ± MCDM"));
    const QRectF range = all.isEmpty() ? QRectF(0, 0, right, 100) : rangeAround(all, {0, 0.3});
    return {0, range.top(), right, range.height()};
}

} // namespace chromapad::ui
