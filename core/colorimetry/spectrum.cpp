#include "spectrum.h"

#include "internal/interpolation.h"

#include <algorithm>
#include <cmath>
#include <functional>

namespace chromapad::colorimetry {
namespace {

using Cause = InvalidSpectrum::Cause;

constexpr double toleranceNm = 1e-6;

bool allFinite(std::span<const double> values) {
    return std::ranges::all_of(values, [](double value) { return std::isfinite(value); });
}

std::optional<double> evenStep(std::span<const double> wavelengths) {
    if (wavelengths.size() < 2) {
        return std::nullopt;
    }

    const double step = (wavelengths.back() - wavelengths.front()) / static_cast<double>(wavelengths.size() - 1);
    for (std::size_t i = 1; i < wavelengths.size(); ++i) {
        if (std::abs(wavelengths[i] - wavelengths[i - 1] - step) > toleranceNm) {
            return std::nullopt;
        }
    }
    return step;
}

} // namespace

Grid::Grid(std::vector<double> wavelengths) {
    if (wavelengths.empty()) {
        throw InvalidSpectrum(Cause::Empty, "the spectrum has no wavelengths");
    }
    if (!allFinite(wavelengths)) {
        throw InvalidSpectrum(Cause::NotFinite, "a wavelength is not a finite number");
    }
    if (std::ranges::adjacent_find(wavelengths, std::greater_equal<>{}) != wavelengths.end()) {
        throw InvalidSpectrum(Cause::Unordered, "the wavelengths repeat or are out of order");
    }
    m_step = evenStep(wavelengths);
    m_wavelengths = std::make_shared<const std::vector<double>>(std::move(wavelengths));
}

Grid Grid::regular(double first, double step, std::size_t count) {
    std::vector<double> wavelengths(count);
    for (std::size_t i = 0; i < count; ++i) {
        wavelengths[i] = first + step * static_cast<double>(i);
    }
    return Grid(std::move(wavelengths));
}

bool Grid::liesOn(int step) const {
    return m_step && std::abs(*m_step - step) < toleranceNm &&
           std::abs(std::remainder(first() - 400, step)) < toleranceNm;
}

double Grid::widestStep(double from, double to) const {
    const auto nm = wavelengths();
    double widest = 0;
    for (std::size_t i = 1; i < nm.size(); ++i) {
        if (nm[i] > from && nm[i - 1] < to) {
            widest = std::max(widest, nm[i] - nm[i - 1]);
        }
    }
    return widest;
}

bool Grid::operator==(const Grid& other) const {
    return m_wavelengths == other.m_wavelengths || *m_wavelengths == *other.m_wavelengths;
}

Spectrum::Spectrum(Grid grid, std::vector<double> fractions)
    : m_grid(std::move(grid)), m_fractions(std::move(fractions)) {
    if (m_fractions.size() != m_grid.size()) {
        throw InvalidSpectrum(Cause::CountMismatch, "the spectrum has " + std::to_string(m_fractions.size()) +
                                                        " values for " + std::to_string(m_grid.size()) +
                                                        " wavelengths");
    }
    if (!allFinite(m_fractions)) {
        throw InvalidSpectrum(Cause::NotFinite, "a spectral value is not a finite number");
    }
}

Spectrum Spectrum::fromFractions(Grid grid, std::vector<double> fractions) {
    return {std::move(grid), std::move(fractions)};
}

Spectrum Spectrum::fromPercent(Grid grid, std::vector<double> percent) {
    for (double& value : percent) {
        value /= 100;
    }
    return {std::move(grid), std::move(percent)};
}

Spectrum Spectrum::resampled(const Grid& grid) const {
    std::vector<double> fractions;
    fractions.reserve(grid.size());
    for (const double nm : grid.wavelengths()) {
        fractions.push_back(internal::stencilAt(m_grid.wavelengths(), nm).appliedTo(m_fractions));
    }
    return {grid, std::move(fractions)};
}

SpectraView::SpectraView(Grid grid, std::span<const double> values, double fullScale)
    : m_grid(std::move(grid)), m_values(values), m_fullScale(fullScale) {
    if (values.size() % m_grid.size() != 0) {
        throw InvalidSpectrum(Cause::CountMismatch, std::to_string(values.size()) +
                                                        " values are not whole spectra of " +
                                                        std::to_string(m_grid.size()) + " wavelengths");
    }
}

SpectraView SpectraView::ofFractions(const Grid& grid, std::span<const double> fractions) {
    return {grid, fractions, 1};
}

SpectraView SpectraView::ofPercent(const Grid& grid, std::span<const double> percent) {
    return {grid, percent, 100};
}

} // namespace chromapad::colorimetry
