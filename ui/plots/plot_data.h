#pragma once

#include "core/lab/pad_result.h"

namespace chromapad::ui {

/// One side of one pad. Only the pieces that count are plotted.
struct PlotGroup {
    QString name;
    /// Chooses the colour and the marker.
    std::size_t look = 0;
    std::vector<lab::PieceResult> pieces;
    lab::SideSummary summary;
    std::optional<colorimetry::Spectrum> meanSpectrum;
};

struct PlotData {
    colorimetry::Viewing viewing;
    colorimetry::WhitePoint white = colorimetry::nominalWhitePoint({});
    std::vector<PlotGroup> groups;
    /// Chromaticity as u′, v′ instead of x, y.
    bool uniformChromaticity = false;
};

/// One pad, or several overlaid.
[[nodiscard]] PlotData plotDataOf(std::span<const lab::PadResult> pads);

} // namespace chromapad::ui
