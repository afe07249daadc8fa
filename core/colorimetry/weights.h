#pragma once

#include "spaces.h"
#include "spectrum.h"
#include "viewing.h"

#include <string>
#include <vector>

namespace chromapad::colorimetry {

/// Whether the instrument has already corrected its data for its bandpass (ISO 5631-2, A.2.2 and A.2.3).
enum class Bandpass { Corrected, Uncorrected };

/// A colour in every form, all from the same weights and their own white point.
struct Colour {
    Xyz xyz;
    Chromaticity xy;
    Lab lab;
};

/// Tristimulus weights for one grid. Build them once and apply them to any number of spectra.
class Weights {
public:
    /// ISO 5631-2, 9.1: Tables A.1 to A.4 at 10 and 20 nm, and the CIE's sums at 1 and 5 nm.
    /// Throws InvalidSpectrum for any other grid, and for one that does not cover 420 to 680 nm.
    [[nodiscard]] static Weights iso5631(const Grid& grid, Bandpass bandpass, const Viewing& viewing = {});

    /// Throws InvalidSpectrum if the spectrum is on another grid.
    [[nodiscard]] Colour colourOf(const Spectrum& spectrum) const;

    [[nodiscard]] const Grid& grid() const { return m_grid; }
    /// One triple for each wavelength of the grid.
    [[nodiscard]] std::span<const Xyz> factors() const { return m_factors; }
    [[nodiscard]] const WhitePoint& white() const { return m_white; }
    /// Such as "ISO 5631-2 Table A.3".
    [[nodiscard]] const std::string& name() const { return m_name; }

private:
    Weights(Grid grid, std::vector<Xyz> factors, const WhitePoint& white, std::string name);

    Grid m_grid;
    std::vector<Xyz> m_factors;
    WhitePoint m_white;
    std::string m_name;
};

/// False for steps of 5 nm and less, where the weights are the same with and without bandpass correction.
[[nodiscard]] bool bandpassMatters(const Grid& grid);

/// Whether the grid covers 400 to 700 nm. A shorter range is computed, but deserves a warning.
[[nodiscard]] bool coversRecommendedRange(const Grid& grid);

} // namespace chromapad::colorimetry
