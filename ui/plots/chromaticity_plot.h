#pragma once

#include "ui/plots/plot.h"

namespace chromapad::ui {

/// The CIE chromaticity diagram for the observer in use, in x, y or u′, v′.
class ChromaticityPlot final : public Plot {
    Q_DECLARE_TR_FUNCTIONS(ChromaticityPlot)

public:
    /// A pad is a speck about 0.001 wide, so the whole diagram is shown beside a view around the samples.
    enum class Extent { Whole, AroundSamples };

    explicit ChromaticityPlot(Extent extent) : Plot(Scales::Equal), m_extent(extent) {}

private:
    [[nodiscard]] QRectF populate() override;
    void paintBackdrop(QPainter& painter) const override;
    void paintInterior(QPainter& painter) const;
    void paintWavelengths(QPainter& painter) const;
    void paintMagnifiedRegion(QPainter& painter) const;

    [[nodiscard]] QPointF pointOf(const colorimetry::Chromaticity& xy) const;
    [[nodiscard]] QPointF locusAt(int nm) const;
    [[nodiscard]] QColor tintAt(const QPointF& point) const;

    Extent m_extent;
    QList<QPointF> m_locus;
    QPointF m_white;
    QRectF m_aroundSamples;
};

} // namespace chromapad::ui
