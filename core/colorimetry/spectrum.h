#pragma once

#include <cstddef>
#include <memory>
#include <optional>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

namespace chromapad::colorimetry {

/// Spectral data that no colour can be computed from. what() gives the cause in English.
class InvalidSpectrum : public std::invalid_argument {
public:
    enum class Cause {
        Empty,
        Unordered,
        NotFinite,
        CountMismatch,
        RangeTooNarrow,
        NoWeightsForGrid,
        NoPower,
        NegativePower
    };

    InvalidSpectrum(Cause cause, const std::string& text) : std::invalid_argument(text), m_cause(cause) {}
    [[nodiscard]] Cause cause() const noexcept { return m_cause; }

private:
    Cause m_cause;
};

/// Rising wavelengths in nanometres. Copies share their storage, so many spectra can have one grid.
class Grid {
public:
    /// Throws InvalidSpectrum unless the wavelengths are finite and strictly rising.
    explicit Grid(std::vector<double> wavelengths);
    [[nodiscard]] static Grid regular(double first, double step, std::size_t count);

    [[nodiscard]] std::span<const double> wavelengths() const { return *m_wavelengths; }
    [[nodiscard]] std::size_t size() const { return m_wavelengths->size(); }
    [[nodiscard]] double first() const { return m_wavelengths->front(); }
    [[nodiscard]] double last() const { return m_wavelengths->back(); }
    /// Absent when the spacing is uneven.
    [[nodiscard]] std::optional<double> step() const { return m_step; }
    [[nodiscard]] bool covers(double from, double to) const { return first() <= from && last() >= to; }
    /// Whether the steps are even, of this width, and on a course through 400 nm.
    [[nodiscard]] bool liesOn(int step) const;
    /// Of the steps that reach into this range.
    [[nodiscard]] double widestStep(double from, double to) const;

    [[nodiscard]] bool operator==(const Grid& other) const;

private:
    std::shared_ptr<const std::vector<double>> m_wavelengths;
    std::optional<double> m_step;
};

/// Reflectance, transmittance or radiance factors on a grid, as fractions: 1 is the perfect diffuser, or no sample.
/// Brightened paper exceeds 1 and noise on a black goes below 0, so nothing is clipped.
class Spectrum {
public:
    /// Both throw InvalidSpectrum unless there is one finite value for each wavelength.
    [[nodiscard]] static Spectrum fromFractions(Grid grid, std::vector<double> fractions);
    [[nodiscard]] static Spectrum fromPercent(Grid grid, std::vector<double> percent);

    [[nodiscard]] const Grid& grid() const { return m_grid; }
    [[nodiscard]] std::span<const double> fractions() const { return m_fractions; }

    /// By the Lagrange interpolation of ASTM E2022. Beyond the measured range, the end value stands in.
    [[nodiscard]] Spectrum resampled(const Grid& grid) const;

    [[nodiscard]] bool operator==(const Spectrum& other) const = default;

private:
    Spectrum(Grid grid, std::vector<double> fractions);

    Grid m_grid;
    std::vector<double> m_fractions;
};

/// Many spectra on one grid, one after another in the caller's memory, which must outlive the view.
class SpectraView {
public:
    /// Both throw InvalidSpectrum unless the values make whole spectra.
    [[nodiscard]] static SpectraView ofFractions(const Grid& grid, std::span<const double> fractions);
    [[nodiscard]] static SpectraView ofPercent(const Grid& grid, std::span<const double> percent);

    [[nodiscard]] const Grid& grid() const { return m_grid; }
    /// The number of spectra.
    [[nodiscard]] std::size_t size() const { return m_values.size() / m_grid.size(); }
    [[nodiscard]] std::span<const double> values() const { return m_values; }
    /// 1 or 100.
    [[nodiscard]] double fullScale() const { return m_fullScale; }

private:
    SpectraView(Grid grid, std::span<const double> values, double fullScale);

    Grid m_grid;
    std::span<const double> m_values;
    double m_fullScale;
};

} // namespace chromapad::colorimetry
