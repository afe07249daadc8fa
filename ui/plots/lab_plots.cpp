#include "ui/plots/lab_plots.h"

#include <QPen>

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

QRectF AbPlot::populate() {
    nameAxes({.x = "a*", .y = "b*"});
    QList<QPointF> all;
    for (const PlotGroup& group : plotData().groups) {
        const QList<QPointF> mcdm = circle(abOf(group.summary.mean), group.summary.mcdm);
        all += mcdm;
        addLine(mcdm, mcdmPen(plotStyle().colour(group.look)));
        addPieces(group, [&all](const lab::PieceResult& piece) { return all.emplace_back(abOf(piece.colour.lab)); });
        if (group.pieces.size() > 1) {
            addMean(group, abOf(group.summary.mean));
        }
    }
    explainMean();
    addLine({}, mcdmPen(plotStyle().text), "MCDM");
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
            return all.emplace_back(piece.reading.piece, piece.colour.lab.L);
        });
    }
    leaveGroupsOutOfLegend();
    addLine({}, mcdmPen(plotStyle().text), Plot::tr("Mean ± MCDM"));
    const QRectF range = all.isEmpty() ? QRectF(0, 0, right, 100) : rangeAround(all, {0, 0.3});
    return {0, range.top(), right, range.height()};
}

} // namespace chromapad::ui
