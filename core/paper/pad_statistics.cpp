#include "pad_statistics.h"

#include "../colorimetry/differences.h"

#include <stdexcept>

namespace chromapad::paper {

SideStatistics sideStatistics(std::span<const colorimetry::Lab> pieces) {
    if (pieces.empty()) {
        throw std::invalid_argument("a side needs at least one piece");
    }
    const auto count = static_cast<double>(pieces.size());
    colorimetry::Lab sum;
    for (const colorimetry::Lab& piece : pieces) {
        sum = {.L = sum.L + piece.L, .a = sum.a + piece.a, .b = sum.b + piece.b};
    }
    SideStatistics side{.mean = {.L = sum.L / count, .a = sum.a / count, .b = sum.b / count}};
    side.deltaE.reserve(pieces.size());
    for (const colorimetry::Lab& piece : pieces) {
        side.deltaE.push_back(colorimetry::deltaEab(piece, side.mean));
        side.mcdm += side.deltaE.back();
    }
    side.mcdm /= count;
    return side;
}

} // namespace chromapad::paper
