#include "core/lab/evaluation/doubtful_pieces.h"

#include "core/model/presentation.h"

#include <algorithm>
#include <cmath>
#include <numeric>

namespace chromapad::lab {
namespace {

struct DoubtsText {
    Q_DECLARE_TR_FUNCTIONS(Doubts)
};

/// In percent, from 400 to 700 nm.
std::vector<double> visibleFactors(const Measurement& measurement) {
    if (!measurement.spectrum) {
        return {measurement.directColour->colour().xyz.Y};
    }
    std::vector<double> factors;
    const auto wavelengths = measurement.spectrum->grid().wavelengths();
    for (std::size_t band = 0; band < wavelengths.size(); ++band) {
        if (wavelengths[band] >= 400 && wavelengths[band] <= 700) {
            factors.push_back(100 * measurement.spectrum->fractions()[band]);
        }
    }
    return factors;
}

double levelOf(const Reading& reading) {
    const std::vector<double> factors = visibleFactors(reading.measurement);
    return std::accumulate(factors.begin(), factors.end(), 0.0) / static_cast<double>(factors.size());
}

/// The blackest papers reflect some 3 %, and no brightened one averages 130 %.
bool isImplausible(const Reading& reading) {
    return reading.measurement.hasColour() && (levelOf(reading) < 1.5 || levelOf(reading) > 130);
}

/// Thin paper that reads the same alone as on its pad was probably never taken off it.
bool readsAsOnItsPad(const Reading& piece) {
    const Reading* alone = piece.takenOn(Backing::BlackCavity);
    const Reading* backed = alone ? piece.takenOn(Backing::Pad, alone->measurement.conditions.optics.uv) : nullptr;
    return backed != nullptr && levelOf(*backed) > 70 && levelOf(*alone) > levelOf(*backed) - 0.1;
}

} // namespace

std::optional<Doubt> ownDoubt(const Reading& piece) {
    if (isImplausible(piece) || std::ranges::any_of(piece.companions, isImplausible)) {
        return Doubt::Implausible;
    }
    return readsAsOnItsPad(piece) ? std::optional(Doubt::StillBacked) : std::nullopt;
}

void markDoubts(SideResult& side) {
    std::vector<PieceResult*> counted;
    std::vector<colorimetry::Lab> colours;
    for (PieceResult& piece : side.pieces) {
        if (piece.counts() && piece.colour) {
            counted.push_back(&piece);
            colours.push_back(piece.colour->lab);
        }
    }
    for (const std::size_t stray : paper::strayPieces(colours)) {
        counted[stray]->doubt = Doubt::Stray;
    }
    for (PieceResult* piece : counted) {
        if (const auto own = ownDoubt(piece->reading)) {
            piece->doubt = own;
        }
    }
}

QString adviceOn(const PieceResult& piece) {
    if (!piece.doubt) {
        return {};
    }
    const std::array sentences{
        DoubtsText::tr("Piece %1 lies far from the others. Is there dirt or a watermark, or is it upside down?"),
        DoubtsText::tr("Piece %1 does not read like paper. Was the port open?"),
        DoubtsText::tr("Piece %1 reads the same over the black cavity as on its pad. Was the pad still behind it?")};
    return sentences.at(static_cast<std::size_t>(*piece.doubt)).arg(piece.reading.piece);
}

QString DoublingCheck::description() const {
    return (passed()
                ? DoubtsText::tr(
                      "Doubling the pad changed the radiance factor by at most %1 %, so the pad is thick enough")
                : DoubtsText::tr("Doubling the pad changed the radiance factor by up to %1 %, so the pad was too thin"))
        .arg(shownNumber(change, 2));
}

std::optional<DoublingCheck> doublingCheckOf(const Pad& pad) {
    std::optional<DoublingCheck> latest;
    Id latestId = -1;
    for (const Reading& piece : pad.readings) {
        const Reading* doubled = piece.takenOn(Backing::DoubledPad);
        const Reading* single =
            doubled ? piece.takenOn(Backing::Pad, doubled->measurement.conditions.optics.uv) : nullptr;
        if (single != nullptr && doubled->id > latestId) {
            const std::vector<double> before = visibleFactors(single->measurement);
            const std::vector<double> after = visibleFactors(doubled->measurement);
            latestId = doubled->id;
            latest = DoublingCheck{};
            for (std::size_t band = 0; band < std::min(before.size(), after.size()); ++band) {
                latest->change = std::max(latest->change, std::abs(after[band] - before[band]));
            }
        }
    }
    return latest;
}

} // namespace chromapad::lab
