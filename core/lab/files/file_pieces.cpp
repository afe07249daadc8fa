#include "core/lab/files/file_pieces.h"

#include "core/exchange/companions.h"
#include "core/exchange/layout/words.h"
#include "core/lab/evaluation/joining.h"

#include <algorithm>
#include <map>
#include <set>

namespace chromapad::lab {
namespace {

using exchange::Sample;
using exchange::SampleFile;

Reading readingOf(const SampleFile& file, const Sample& sample, Side side) {
    Reading reading{.side = side,
                    .measurement = file.measurementOf(sample),
                    .backing = file.seriesOf(sample).description.backing.value_or(Backing::Pad)};
    auto companions = exchange::companionsIn(file.particularsOf(sample).companions, reading);
    if (!companions) {
        refuse(file.placeOf(sample) + companions.error().cause, companions.error().remedy);
    }
    reading.companions = std::move(*companions);
    return reading;
}

/// Empty where the numbers only count the rows.
std::vector<int> numbersOf(const SampleFile& file, std::span<const Sample* const> samples) {
    std::vector<int> numbers;
    for (const Sample* sample : samples) {
        numbers.push_back(sample->piece > 0 ? sample->piece : exchange::partsOfName(sample->name, file.layout).piece);
    }
    const bool repeat = std::set(numbers.begin(), numbers.end()).size() < numbers.size();
    return repeat && std::ranges::count(numbers, 0) == 0 ? numbers : std::vector<int>();
}

/// A single row of results with no number may be one piece or the mean of ten, so it must not claim to be either.
void markIfLoneResult(std::vector<Reading>& pieces, const SampleFile& file, const Sample& first) {
    const exchange::NameParts name = exchange::partsOfName(first.name, file.layout);
    const bool isNumbered = first.piece > 0 || (name.piece > 0 && name.namesOnlyPiece() && !name.stem.isEmpty()) ||
                            file.particularsOf(first).count;
    const auto isSpectral = [](const Reading* reading) { return reading->measurement.spectrum.has_value(); };
    if (pieces.size() == 1 && !isNumbered && std::ranges::none_of(pieces.front().withCompanions(), isSpectral)) {
        pieces.front().measurement.meanOf = 0;
    }
}

} // namespace

std::vector<Reading> piecesOf(const SampleFile& file, std::span<const Sample* const> samples, Side side) {
    const std::vector<int> numbers = numbersOf(file, samples);
    std::map<int, std::size_t> byNumber;
    std::vector<Reading> pieces;
    std::size_t latest = 0;
    for (std::size_t index = 0; index < samples.size(); ++index) {
        Reading reading = readingOf(file, *samples[index], side);
        const auto hasRoom = [&](std::size_t piece) { return hasRoomFor(pieces[piece], reading); };
        std::optional<std::size_t> joined;
        if (numbers.empty() && !file.seriesOf(*samples[index]).description.literal) {
            joined = pieceToJoin({.count = pieces.size(), .latest = latest}, hasRoom);
        } else if (!numbers.empty() && byNumber.contains(numbers[index]) && hasRoom(byNumber[numbers[index]])) {
            joined = byNumber[numbers[index]];
        }
        latest = joined.value_or(pieces.size());
        if (!numbers.empty()) {
            byNumber[numbers[index]] = latest;
        }
        reading.piece = static_cast<int>(latest) + 1;
        for (Reading& companion : reading.companions) {
            companion.piece = reading.piece;
        }
        (joined ? pieces[latest].companions : pieces).push_back(std::move(reading));
    }
    markIfLoneResult(pieces, file, *samples.front());
    for (Reading& piece : pieces) {
        for (Reading& companion : piece.companions) {
            companion.measurement.meanOf = piece.measurement.meanOf;
        }
    }
    return pieces;
}

} // namespace chromapad::lab
