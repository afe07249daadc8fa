#include "brightness.h"

#include <array>

namespace chromapad::paper {
namespace {

/// The relative spectral distribution F(λ), from 400 to 510 nm in steps of 5 nm.
constexpr std::array distribution{1.0,   2.9,  6.7,  12.1, 18.2, 25.8, 34.5, 44.9, 57.6, 70.0, 82.5, 94.1,
                                  100.0, 99.3, 88.7, 72.5, 53.1, 34.0, 20.3, 11.1, 5.6,  2.2,  0.3};

} // namespace

Rated brightness(const colorimetry::Spectrum& spectrum) {
    using colorimetry::InvalidSpectrum;
    const colorimetry::Grid& grid = spectrum.grid();
    if (!grid.covers(420, 510)) {
        throw InvalidSpectrum(InvalidSpectrum::Cause::RangeTooNarrow, "the spectrum does not cover 420 to 510 nm");
    }
    const std::size_t stride =
        grid.liesOn(10) || grid.liesOn(20) ? static_cast<std::size_t>(*grid.step() / 5 + 0.1) : 1;
    const std::size_t count = (distribution.size() - 1) / stride + 1;
    const colorimetry::Spectrum blue =
        spectrum.resampled(colorimetry::Grid::regular(400, 5 * static_cast<double>(stride), count));
    double weighted = 0;
    double total = 0;
    for (std::size_t band = 0; band < count; ++band) {
        weighted += distribution.at(band * stride) * blue.fractions()[band];
        total += distribution.at(band * stride);
    }
    return {.value = 100 * weighted / total,
            .withinLimits = grid.covers(400, 510) && grid.widestStep(400, 510) <= 20.5};
}

} // namespace chromapad::paper
