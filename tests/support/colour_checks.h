#pragma once

#include "core/colorimetry/weights.h"
#include "tests/support/fixtures.h"

#define CHECK_XYZ(actual, expected, tolerance)                                                                         \
    CHECK_NEAR((actual).X, (expected).X, tolerance);                                                                   \
    CHECK_NEAR((actual).Y, (expected).Y, tolerance);                                                                   \
    CHECK_NEAR((actual).Z, (expected).Z, tolerance)

namespace chromapad::test {

/// The rows of a CSV file beneath its headings.
[[nodiscard]] inline std::vector<std::vector<double>> numbersIn(const QString& path) {
    std::vector<std::vector<double>> rows;
    for (const QByteArray& line : contentOf(path).trimmed().split('\n').mid(1)) {
        rows.emplace_back();
        for (const QByteArray& cell : line.split(',')) {
            rows.back().push_back(cell.toDouble());
        }
    }
    return rows;
}

/// The largest difference from a table of nm, Wx, Wy and Wz, up to `lastNm`. Infinite if the wavelengths differ.
[[nodiscard]] inline double distanceFromTable(const colorimetry::Weights& weights, const QString& path,
                                              double lastNm = 830) {
    const auto rows = numbersIn(path);
    double worst = rows.size() == weights.grid().size() ? 0 : INFINITY;
    for (std::size_t band = 0; std::isfinite(worst) && band < rows.size() && rows[band][0] <= lastNm; ++band) {
        const auto& [x, y, z] = weights.factors()[band];
        worst = std::max({worst, std::abs(weights.grid().wavelengths()[band] - rows[band][0]),
                          std::abs(x - rows[band][1]), std::abs(y - rows[band][2]), std::abs(z - rows[band][3])});
    }
    return worst;
}

[[nodiscard]] inline colorimetry::Spectrum spectrumOn(const colorimetry::Grid& grid,
                                                      const std::function<double(double)>& factorAt) {
    std::vector<double> fractions(grid.size());
    std::ranges::transform(grid.wavelengths(), fractions.begin(), factorAt);
    return colorimetry::Spectrum::fromFractions(grid, fractions);
}

[[nodiscard]] inline std::optional<colorimetry::InvalidSpectrum::Cause>
refusalOf(const std::function<void()>& attempt) {
    try {
        attempt();
    } catch (const colorimetry::InvalidSpectrum& invalid) {
        return invalid.cause();
    }
    return std::nullopt;
}

} // namespace chromapad::test
