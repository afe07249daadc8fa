#include "core/lab/evaluation/pad_result.h"

#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/doubtful_pieces.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/evaluation/properties.h"
#include "core/model/presentation.h"

#include <algorithm>

namespace chromapad::lab {
namespace {

const QString noFigure = "–";

/// Where every piece was also read under the method's own UV, those readings give the colour.
std::optional<Pad> underMethodsUv(const Pad& pad) {
    const UvMode wanted = uvModeOf(pad.details.method);
    const std::vector<const Reading*> counted = pad.counted();
    const auto hasItBeside = [wanted](const Reading* piece) {
        const Reading* found = piece->takenOn(Backing::Pad, wanted);
        return found != nullptr && found != piece;
    };
    if (counted.empty() || !std::ranges::all_of(counted, hasItBeside)) {
        return std::nullopt;
    }
    Pad swapped = pad;
    for (Reading& piece : swapped.readings) {
        if (hasItBeside(&piece)) {
            Reading& other = piece.companions.at(piece.takenOn(Backing::Pad, wanted) - piece.companions.data());
            std::swap(piece.measurement, other.measurement);
            std::swap(piece.rawSpectrum, other.rawSpectrum);
            std::swap(piece.calibration, other.calibration);
        }
    }
    return swapped;
}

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

std::span<const Term<Doubt>> termsOf(Doubt /*tag*/) {
    static constexpr Term<Doubt> terms[] = {
        {Doubt::Stray, "stray", QT_TRANSLATE_NOOP("Terms", "far from the others")},
        {Doubt::Implausible, "implausible", QT_TRANSLATE_NOOP("Terms", "not like paper")},
        {Doubt::StillBacked, "still-backed", QT_TRANSLATE_NOOP("Terms", "as if on its pad")},
    };
    return terms;
}

std::optional<paper::Placing> PropertyResult::placing() const {
    return tolerance && estimate ? std::optional(paper::place(estimate->mean, *tolerance)) : std::nullopt;
}

std::optional<Verdict> PropertyResult::verdict() const {
    if (const auto placed = placing()) {
        return std::array{Verdict::Pass, Verdict::Warning, Verdict::Fail, Verdict::Fail}.at(
            static_cast<std::size_t>(placed->zone));
    }
    return tolerance ? std::optional(Verdict::Undecided) : std::nullopt;
}

const PropertyResult* SideResult::property(Property wanted) const {
    const auto found = std::ranges::find(properties, wanted, &PropertyResult::property);
    return found == properties.end() ? nullptr : &*found;
}

const Specification* PadResult::applicableSpecification() const {
    return pad.specification && calculationOf(pad.specification->method).viewing == calculation.viewing
               ? pad.specification.get()
               : nullptr;
}

const SideResult* PadResult::side(Side wanted) const {
    const auto found = std::ranges::find(sides, wanted, &SideResult::side);
    return found == sides.end() ? nullptr : &*found;
}

Result<PadResult> evaluate(Pad pad) {
    const Calculation calculation = calculationOf(pad.details.method);
    return evaluate(std::move(pad), calculation);
}

Result<PadResult> evaluate(Pad pad, const Calculation& calculation) {
    const std::optional<Pad> swapped = underMethodsUv(pad);
    const Pad& used = swapped ? *swapped : pad;
    PadResult result{.calculation = calculation, .departures = departuresOf(used, calculation)};
    Calculator calculator(calculation);
    if (pad.readings.empty()) {
        result.white = colorimetry::nominalWhitePoint(calculation.viewing);
    }
    for (const Side side : {Side::Top, Side::Wire}) {
        SideResult sideResult{.side = side};
        for (const Reading& reading : used.readings) {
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
            markDoubts(sideResult);
            result.sides.push_back(std::move(sideResult));
        }
    }
    result.pad = std::move(pad);
    addProperties(result);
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
    return {localised(reported.L.c_str()), localised(reported.a.c_str()), localised(reported.b.c_str()),
            summary.pieces > 1 ? localised(reported.mcdm.c_str()) : noFigure};
}

QStringList pieceFigures(const PieceResult& piece) {
    const auto& [xyz, xy, lab] = piece.colour;
    QStringList figures;
    for (const double value : {xyz.X, xyz.Y, xyz.Z, lab.L, lab.a, lab.b}) {
        figures.append(shownNumber(value, 2));
    }
    return figures << (piece.deltaE ? shownNumber(*piece.deltaE, 3) : noFigure);
}

QStringList pieceFigureHeadings() {
    return {"X", "Y", "Z", "L*", "a*", "b*", "ΔE*ab"};
}

} // namespace chromapad::lab
