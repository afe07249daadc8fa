#pragma once

#include "core/lab/grades/trends.h"
#include "ui/plots/plot.h"

class QPainter;

namespace chromapad::ui {

/// The base of the plots that show a trend instead of pads.
class TrendPlot : public Plot {
public:
    /// Shown at the next display().
    void setTrend(std::shared_ptr<const lab::Trend> trend) { m_trend = std::move(trend); }

protected:
    explicit TrendPlot(Scales scales) : Plot(scales) {}

    [[nodiscard]] const lab::Trend& trend() const { return *m_trend; }
    /// The day of the reel at that place.
    [[nodiscard]] QString tickName(int place) const override;
    /// The reels as a line, those that `isSignal` picks marked apart. Each answers the pointer.
    void addReels(const std::function<std::optional<double>(const lab::TrendPoint&)>& value,
                  const std::function<bool(const lab::TrendPoint&)>& isSignal, QList<QPointF>& all);
    /// From the first reel to the last.
    void addLevel(double level, const QPen& pen, const QString& name, QList<QPointF>& all);
    [[nodiscard]] QRectF rangeOfReels(const QList<QPointF>& all) const;

private:
    std::shared_ptr<const lab::Trend> m_trend = std::make_shared<lab::Trend>();
};

/// Each reel's value, with the control limits and those of the specification.
class IndividualsPlot final : public TrendPlot {
public:
    IndividualsPlot() : TrendPlot(Scales::Named) {}

private:
    [[nodiscard]] QRectF populate() override;
};

class MovingRangePlot final : public TrendPlot {
public:
    MovingRangePlot() : TrendPlot(Scales::Named) {}

private:
    [[nodiscard]] QRectF populate() override;
};

class HistogramPlot final : public TrendPlot {
public:
    HistogramPlot() : TrendPlot(Scales::Free) {}

private:
    [[nodiscard]] QRectF populate() override;
    void paintBackdrop(QPainter& painter) const override;
};

/// Across the reel: each position's distance from its reel's mean.
class ProfilePlot final : public TrendPlot {
public:
    ProfilePlot() : TrendPlot(Scales::Named) {}

private:
    [[nodiscard]] QRectF populate() override;
    [[nodiscard]] QString tickName(int place) const override;
};

} // namespace chromapad::ui
