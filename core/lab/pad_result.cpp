#include "core/lab/pad_result.h"

#include "core/lab/calculator.h"
#include "core/lab/methods.h"
#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

const QString noFigure = "–";

void summarise(SideResult& side, const colorimetry::WhitePoint& white) {
    std::vector<colorimetry::Lab> counted;
    for (const PieceResult& piece : side.pieces) {
        if (piece.counts()) {
            counted.push_back(piece.colour.lab);
        }
    }
    if (counted.empty()) {
        return;
    }
    const paper::SideStatistics statistics = paper::sideStatistics(counted);
    auto deltaE = statistics.deltaE.begin();
    for (PieceResult& piece : side.pieces) {
        if (piece.counts()) {
            piece.deltaE = *deltaE++;
        }
    }
    side.summary = {.pieces = static_cast<int>(counted.size()),
                    .mean = statistics.mean,
                    .mcdm = statistics.mcdm,
                    .reported = paper::reported(statistics),
                    .xy = colorimetry::chromaticity(colorimetry::toXyz(statistics.mean, white), white)};
}

} // namespace

const SideResult* PadResult::side(Side wanted) const {
    const auto found = std::ranges::find(sides, wanted, &SideResult::side);
    return found == sides.end() ? nullptr : &*found;
}

Result<PadResult> evaluate(Pad pad) {
    const Calculation calculation = calculationOf(pad.details.method);
    return evaluate(std::move(pad), calculation);
}

Result<PadResult> evaluate(Pad pad, const Calculation& calculation) {
    PadResult result{.calculation = calculation, .departures = departuresOf(pad, calculation)};
    Calculator calculator(calculation);
    if (pad.readings.empty()) {
        result.white = colorimetry::nominalWhitePoint(calculation.viewing);
    }
    for (const Side side : {Side::Top, Side::Wire}) {
        SideResult sideResult{.side = side};
        for (const Reading& reading : pad.readings) {
            if (reading.side != side) {
                continue;
            }
            const auto weighed = calculator.weigh(reading.measurement);
            if (!weighed) {
                return fail(weighed.error());
            }
            result.white = weighed->basis->white.point();
            sideResult.pieces.push_back({.reading = reading,
                                         .colour = weighed->colour,
                                         .weights = weighed->basis->name,
                                         .caveat = weighed->basis->caveat});
        }
        if (!sideResult.pieces.empty()) {
            std::ranges::stable_sort(sideResult.pieces, {},
                                     [](const PieceResult& piece) { return piece.reading.piece; });
            summarise(sideResult, result.white);
            result.sides.push_back(std::move(sideResult));
        }
    }
    result.pad = std::move(pad);
    return result;
}

std::optional<colorimetry::Spectrum> meanSpectrum(const SideResult& side) {
    std::optional<colorimetry::Grid> grid;
    std::vector<double> mean;
    for (const PieceResult& piece : side.pieces) {
        if (!piece.counts()) {
            continue;
        }
        const auto& spectrum = piece.reading.measurement.spectrum;
        if (!spectrum || (grid && *grid != spectrum->grid())) {
            return std::nullopt;
        }
        grid = spectrum->grid();
        mean.resize(grid->size());
        for (std::size_t band = 0; band < mean.size(); ++band) {
            mean[band] += spectrum->fractions()[band] / side.summary->pieces;
        }
    }
    return grid ? std::optional(colorimetry::Spectrum::fromFractions(*grid, mean)) : std::nullopt;
}

QStringList reportedFigures(const SideSummary& summary) {
    const paper::ReportedSide& reported = summary.reported;
    return {QString::fromStdString(reported.L), QString::fromStdString(reported.a), QString::fromStdString(reported.b),
            summary.pieces > 1 ? QString::fromStdString(reported.mcdm) : noFigure};
}

QStringList pieceFigures(const PieceResult& piece) {
    const auto& [xyz, xy, lab] = piece.colour;
    QStringList figures;
    for (const double value : {xyz.X, xyz.Y, xyz.Z, lab.L, lab.a, lab.b}) {
        figures.append(fixedText(value, 2));
    }
    return figures << (piece.deltaE ? fixedText(*piece.deltaE, 3) : noFigure);
}

QStringList pieceFigureHeadings() {
    return {"X", "Y", "Z", "L*", "a*", "b*", "ΔE*ab"};
}

} // namespace chromapad::lab
