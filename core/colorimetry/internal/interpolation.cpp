#include "interpolation.h"

#include <algorithm>
#include <numeric>

namespace chromapad::colorimetry::internal {
namespace {

/// The band that begins the interval holding `nm`, which must lie below the last band.
std::size_t intervalOf(std::span<const double> bands, double nm) {
    return static_cast<std::size_t>(std::ranges::upper_bound(bands, nm) - bands.begin()) - 1;
}

/// ASTM E2022, Equation 1.
Stencil lagrange(std::span<const double> bands, std::size_t first, std::size_t last, double nm) {
    Stencil stencil{.firstBand = first};
    for (std::size_t j = first; j <= last; ++j) {
        double coefficient = 1;
        for (std::size_t i = first; i <= last; ++i) {
            if (i != j) {
                coefficient *= (nm - bands[i]) / (bands[j] - bands[i]);
            }
        }
        stencil.coefficients.push_back(coefficient);
    }
    return stencil;
}

/// The mean, from `from` to `to`, of the straight lines between the bands.
Stencil mean(std::span<const double> bands, double from, double to) {
    Stencil stencil{.firstBand = intervalOf(bands, from), .coefficients = {0}};
    for (std::size_t i = stencil.firstBand; bands[i] < to; ++i) {
        const double left = std::max(from, bands[i]);
        const double right = std::min(to, bands[i + 1]);
        const double share = (right - left) / (to - from);
        const double towardsNext = (std::midpoint(left, right) - bands[i]) / (bands[i + 1] - bands[i]);
        stencil.coefficients.back() += share * (1 - towardsNext);
        stencil.coefficients.push_back(share * towardsNext);
    }
    return stencil;
}

} // namespace

double Stencil::appliedTo(std::span<const double> values) const {
    return std::inner_product(coefficients.begin(), coefficients.end(), values.subspan(firstBand).begin(), 0.0);
}

Stencil stencilAt(std::span<const double> bands, double nm) {
    if (nm <= bands.front() || nm >= bands.back()) {
        return {.firstBand = nm <= bands.front() ? 0 : bands.size() - 1, .coefficients = {1}};
    }
    const std::size_t below = intervalOf(bands, nm);
    const std::size_t above = below + 1;
    const double width = bands[above] - bands[below];
    if (width < 0.999) {
        return mean(bands, std::max(nm - 0.5, bands.front()), std::min(nm + 0.5, bands.back()));
    }
    // A slope taken from two close bands and carried across a wide gap would magnify their noise.
    const double closest = width / 5;
    const bool bandBefore = below > 0 && bands[below] - bands[below - 1] >= closest;
    const bool bandAfter = above + 1 < bands.size() && bands[above + 1] - bands[above] >= closest;
    return lagrange(bands, bandBefore ? below - 1 : below, bandAfter ? above + 1 : above, nm);
}

} // namespace chromapad::colorimetry::internal
