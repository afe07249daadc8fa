#include "ui/plots/plot_data.h"

#include <algorithm>

namespace chromapad::ui {
namespace {

QString overlayName(const lab::PadResult& pad, Side side) {
    constexpr qsizetype longest = 16;
    const QString sample = pad.pad.details.sample.simplified();
    const QString name = sample.size() > longest ? sample.left(longest - 1) + "…" : sample;
    return pad.sides.size() > 1 ? name + ", " + labelOf(side).toLower() : name;
}

} // namespace

PlotData plotDataOf(std::span<const lab::PadResult> pads) {
    PlotData data;
    for (const lab::PadResult& pad : pads) {
        data.viewing = pad.calculation.viewing;
        data.white = pad.white;
        for (const lab::SideResult& side : pad.sides) {
            if (!side.summary) {
                continue;
            }
            const bool alone = pads.size() == 1;
            PlotGroup group{.name = alone ? labelOf(side.side) : overlayName(pad, side.side),
                            .look = alone ? static_cast<std::size_t>(side.side) : data.groups.size(),
                            .summary = *side.summary,
                            .meanSpectrum = lab::meanSpectrum(side)};
            std::ranges::copy_if(side.pieces, std::back_inserter(group.pieces), &lab::PieceResult::counts);
            data.groups.push_back(std::move(group));
        }
    }
    return data;
}

} // namespace chromapad::ui
