#include "weights.h"

#include "internal/cielab.h"
#include "internal/practices.h"
#include "internal/weight_table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numeric>

namespace chromapad::colorimetry {
namespace {

using Cause = InvalidSpectrum::Cause;

void requireMatch(const SpectraView& spectra, const Grid& grid, std::size_t results) {
    if (spectra.grid() != grid) {
        throw InvalidSpectrum(Cause::NoWeightsForGrid, "the weights were built for other wavelengths");
    }
    if (spectra.size() != results) {
        throw InvalidSpectrum(Cause::CountMismatch, "there is room for " + std::to_string(results) + " results of " +
                                                        std::to_string(spectra.size()) + " spectra");
    }
}

[[noreturn]] void refuseNotFinite(std::size_t index) {
    throw InvalidSpectrum(Cause::NotFinite, "the spectrum at index " + std::to_string(index) +
                                                " has a value that is not a finite number, or is absurdly large");
}

} // namespace

/// The weights, laid out for speed. Every result passes through here, so one spectrum and a batch cannot differ.
class Weights::Kernel {
public:
    explicit Kernel(internal::WeightSet set) : m_set(std::move(set)) {
        for (std::size_t band = 0; band + lanes <= m_set.factors.size(); band += lanes) {
            Group& group = m_groups.emplace_back();
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                const Xyz& factor = m_set.factors[band + lane];
                group.x[lane] = factor.X;
                group.y[lane] = factor.Y;
                group.z[lane] = factor.Z;
            }
        }
    }

    [[nodiscard]] const internal::WeightSet& set() const { return m_set; }

    /// Of the spectra from `first` on.
    void tristimulus(const SpectraView& spectra, std::size_t first, std::span<Xyz> results) const {
        const std::size_t bands = m_set.factors.size();
        const double toFraction = 1 / spectra.fullScale();
        for (std::size_t i = 0; i < results.size(); ++i) {
            const Xyz sum = weigh(spectra.values().subspan((first + i) * bands, bands));
            // Whatever is not finite, even under a weight of zero, makes the sums so. The bound keeps CIELAB finite.
            if (const bool sane = std::abs(sum.X) + std::abs(sum.Y) + std::abs(sum.Z) < 1e100; !sane) {
                refuseNotFinite(first + i);
            }
            results[i] = {.X = sum.X * toFraction, .Y = sum.Y * toFraction, .Z = sum.Z * toFraction};
        }
    }

private:
    /// Neighbouring bands have sums of their own, so that they can share a vector register without any reordering.
    static constexpr std::size_t lanes = 2;
    using Lanes = std::array<double, lanes>;
    struct alignas(sizeof(Lanes)) Group {
        Lanes x{}, y{}, z{};
    };

    [[nodiscard]] Xyz weigh(std::span<const double> values) const {
        Group sums;
        const double* value = values.data();
        for (const Group& group : m_groups) {
            for (std::size_t lane = 0; lane < lanes; ++lane) {
                sums.x[lane] += group.x[lane] * value[lane];
                sums.y[lane] += group.y[lane] * value[lane];
                sums.z[lane] += group.z[lane] * value[lane];
            }
            value += lanes;
        }
        Xyz xyz{.X = sums.x[0] + sums.x[1], .Y = sums.y[0] + sums.y[1], .Z = sums.z[0] + sums.z[1]};
        if (values.size() % lanes != 0) {
            internal::addScaled(xyz, m_set.factors.back(), values.back());
        }
        for (const internal::Midpoint& midpoint : m_set.midpoints) {
            const double interpolated =
                std::inner_product(values.begin(), values.end(), midpoint.coefficients.begin(), 0.0);
            internal::addScaled(xyz, midpoint.factor, -std::min(interpolated, 0.0));
        }
        return xyz;
    }

    internal::WeightSet m_set;
    std::vector<Group> m_groups;
};

Weights::Weights(Grid grid, const Viewing& viewing, internal::WeightSet set)
    : m_grid(std::move(grid)), m_reference(viewing, set.white),
      m_kernel(std::make_shared<const Kernel>(std::move(set))) {}

Weights::Weights(const Grid& grid, Bandpass bandpass, const Viewing& viewing, Practice practice)
    : Weights(grid, viewing, internal::weightsByPractice(grid, bandpass, viewing, practice)) {}

Weights Weights::leastSquares(const Grid& grid, const Viewing& viewing) {
    return {grid, viewing, internal::weightsByLeastSquares(grid, viewing)};
}

Colour Weights::colourOf(const Spectrum& spectrum) const {
    Xyz xyz;
    xyzOf(SpectraView::ofFractions(spectrum.grid(), spectrum.fractions()), {&xyz, 1});
    return {.xyz = xyz, .xy = chromaticity(xyz, white()), .lab = toLab(xyz, white())};
}

void Weights::xyzOf(const SpectraView& spectra, std::span<Xyz> results) const {
    requireMatch(spectra, m_grid, results.size());
    m_kernel->tristimulus(spectra, 0, results);
}

void Weights::labOf(const SpectraView& spectra, std::span<Lab> results) const {
    requireMatch(spectra, m_grid, results.size());
    constexpr std::size_t blockSize = 16;
    std::array<Xyz, blockSize> block;
    for (std::size_t first = 0; first < results.size(); first += blockSize) {
        const std::span<Xyz> xyz(block.data(), std::min(blockSize, results.size() - first));
        m_kernel->tristimulus(spectra, first, xyz);
        internal::blockToLab<blockSize>(xyz, white(), results.subspan(first));
    }
}

std::span<const Xyz> Weights::factors() const {
    return m_kernel->set().factors;
}

const std::string& Weights::name() const {
    return m_kernel->set().name;
}

std::span<const Caveat> Weights::caveats() const {
    return m_kernel->set().caveats;
}

} // namespace chromapad::colorimetry
