#pragma once

#include "core/colorimetry/srgb.h"
#include "ui/plots/product_font.h"

#include <QColor>
#include <QFont>

#include <array>

namespace chromapad::ui {

struct PlotStyle {
    QColor background;
    QColor text;
    QColor grid;
    /// Distinct for colour-blind eyes too. Each goes with its own marker shape.
    std::array<QColor, 6> series;
    int fontPixels = 12;
    /// Of a specification's limits.
    QColor limit;

    [[nodiscard]] static PlotStyle light();
    [[nodiscard]] static PlotStyle dark();

    [[nodiscard]] QColor colour(std::size_t group) const { return series.at(group % series.size()); }
};

[[nodiscard]] QColor toQColor(const colorimetry::Srgb& colour);

/// `share` of the way from one colour to the other.
[[nodiscard]] QColor blend(const QColor& from, const QColor& to, float share);

} // namespace chromapad::ui
