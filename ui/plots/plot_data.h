#pragma once

#include "core/lab/evaluation/pad_result.h"

namespace chromapad::ui {

/// One side of one pad. Only the pieces that count and have a colour are plotted.
struct PlotGroup {
    QString name;
    /// Chooses the colour and the marker.
    std::size_t look = 0;
    std::vector<lab::PieceResult> pieces;
    lab::SideSummary summary;
    std::optional<colorimetry::Spectrum> meanSpectrum;
    Side side = Side::Top;
};

struct PlotData {
    colorimetry::Viewing viewing;
    colorimetry::WhitePoint white = colorimetry::nominalWhitePoint({});
    std::vector<PlotGroup> groups;
    /// Chromaticity as u′, v′ instead of x, y.
    bool uniformChromaticity = false;
    /// Whose tolerance is drawn. Null unless it judges every pad.
    std::shared_ptr<const Specification> specification;

    /// Those to draw it for: each that is shown and differs from the other.
    [[nodiscard]] std::vector<Side> sidesOfTolerance() const;
};

/// More pads could not be told apart on a plot.
inline constexpr std::size_t mostOverlaid = 4;

/// One pad, or several overlaid.
[[nodiscard]] PlotData plotDataOf(std::span<const lab::PadResult> pads);

} // namespace chromapad::ui
