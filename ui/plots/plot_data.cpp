#include "ui/plots/plot_data.h"

#include <algorithm>

namespace chromapad::ui {
namespace {

QString overlayName(const lab::PadResult& pad, Side side) {
    constexpr qsizetype longest = 16;
    const QString sample = pad.pad.details.sample.simplified();
    const QString name = sample.size() > longest ? sample.left(longest - 1) + "…" : sample;
    return pad.sides.size() > 1 ? name + ", " + labelOf(side) : name;
}

} // namespace

std::vector<Side> PlotData::sidesOfTolerance() const {
    if (!specification) {
        return {};
    }
    const auto isOwn = [](const Limit& limit) { return limit.side.has_value(); };
    if (!specification->target.wire && std::ranges::none_of(specification->limits, isOwn)) {
        return {Side::Top};
    }
    std::vector sides{Side::Top, Side::Wire};
    std::erase_if(sides, [this](Side side) {
        return !groups.empty() && std::ranges::count(groups, side, &PlotGroup::side) == 0;
    });
    return sides;
}

PlotData plotDataOf(std::span<const lab::PadResult> pads) {
    PlotData data;
    const auto isJudgedAlike = [pads](const lab::PadResult& pad) {
        return pad.applicableSpecification() != nullptr &&
               pad.pad.specification->id == pads.front().pad.specification->id;
    };
    if (!pads.empty() && std::ranges::all_of(pads, isJudgedAlike)) {
        data.specification = pads.front().pad.specification;
    }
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
                            .meanSpectrum = lab::meanSpectrum(side),
                            .side = side.side};
            std::ranges::copy_if(side.pieces, std::back_inserter(group.pieces),
                                 [](const lab::PieceResult& piece) { return piece.counts() && piece.colour; });
            data.groups.push_back(std::move(group));
        }
    }
    return data;
}

} // namespace chromapad::ui
