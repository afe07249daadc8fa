#include "dominant_wavelength.h"

#include <algorithm>
#include <cmath>

namespace chromapad::colorimetry {
namespace {

/// Beyond it the locus stands still or, for the 10° observer, turns back on itself.
constexpr int lastLocusNm = 700;

/// From the white point.
struct Offset {
    double x, y;
};

double cross(const Offset& first, const Offset& second) {
    return first.x * second.y - first.y * second.x;
}

/// Where the line through the white point and the sample meets a segment.
struct Crossing {
    /// From 0 at the segment's start to 1 at its end.
    double along;
    /// The sample's distance as a share of the crossing's. Negative if the white point lies between them.
    double purity;
};

std::optional<Crossing> crossing(const Offset& sample, const Offset& start, const Offset& end) {
    const double before = cross(sample, start);
    const double after = cross(sample, end);
    if (before * after > 0 || before == after) {
        return std::nullopt;
    }
    return Crossing{.along = before / (before - after), .purity = (after - before) / cross(start, end)};
}

} // namespace

std::optional<DominantWavelength> dominantWavelength(const Xyz& sample, const ReferenceWhite& reference) {
    const WhitePoint& white = reference.point();
    const MatchingFunctions& observer = reference.viewing().observer;
    const auto offsetOf = [&white, origin = chromaticity(white)](const Xyz& xyz) {
        const Chromaticity point = chromaticity(xyz, white);
        return Offset{point.x - origin.x, point.y - origin.y};
    };
    const Offset ray = offsetOf(sample);
    if (std::hypot(ray.x, ray.y) < 1e-9) {
        return std::nullopt;
    }
    // A custom observer may be zero at its ends, where it then has no chromaticity.
    std::optional<Offset> violet;
    Offset previous{};
    std::optional<double> opposite;
    for (int nm = observer.firstNm(); nm <= std::min(observer.lastNm(), lastLocusNm); ++nm) {
        const Xyz matching = observer.at(nm);
        if (matching.X + matching.Y + matching.Z <= 0) {
            continue;
        }
        const Offset point = offsetOf(matching);
        if (!violet) {
            violet = point;
        } else if (const auto hit = crossing(ray, previous, point); hit && hit->purity > 0) {
            return DominantWavelength{.nm = nm - 1 + hit->along, .purity = hit->purity};
        } else if (hit) {
            opposite = nm - 1 + hit->along;
        }
        previous = point;
    }
    const auto purple = violet ? crossing(ray, previous, *violet) : std::nullopt;
    if (!opposite || !purple) {
        return std::nullopt;
    }
    return DominantWavelength{.nm = *opposite, .complementary = true, .purity = purple->purity};
}

} // namespace chromapad::colorimetry
