#pragma once

#include "spaces.h"
#include "spectrum.h"
#include "viewing.h"

#include <memory>
#include <span>
#include <string>

namespace chromapad::colorimetry {

namespace internal {
struct WeightSet;
}

/// Whether the instrument has already corrected its data for its bandpass (ISO 5631-2, A.2.2 and A.2.3).
enum class Bandpass { Corrected, Uncorrected };

/// How 10 and 20 nm data are treated. On other grids all three do the same.
enum class Practice {
    /// Tables A.1 to A.4 for D65/10°. Otherwise E2022 weights for corrected data, and least-squares weights for others.
    Iso5631,
    /// The 2022 edition: rectify uncorrected data, interpolate 20 nm data to 10 nm, then E2022 weights.
    E308,
    /// Weights for the grid itself, with the Stearns correction for uncorrected data.
    E2022,
};

/// What a set of weights rests on that has not been compared with a printed standard.
enum class Caveat { TableRecomputed, RectificationUnverified };

/// A colour in three forms, all from the same weights and their own white point.
struct Colour {
    Xyz xyz;
    Chromaticity xy;
    Lab lab;
};

/// Tristimulus weights for one grid. Build them once and apply them to any number of spectra, from any thread.
/// Copies share their storage.
class Weights {
public:
    /// Throws InvalidSpectrum if the grid does not cover 420 to 680 nm or has a gap there of more than 40 nm, and if
    /// the light gives no white.
    Weights(const Grid& grid, Bandpass bandpass, const Viewing& viewing = {}, Practice practice = Practice::Iso5631);

    /// For uncorrected data on any even grid, of the kind of ISO 5631-2, Tables A.1 and A.2.
    [[nodiscard]] static Weights leastSquares(const Grid& grid, const Viewing& viewing = {});

    /// Throws InvalidSpectrum if the spectrum is on another grid.
    [[nodiscard]] Colour colourOf(const Spectrum& spectrum) const;

    /// These give the very figures of colourOf(), one for each spectrum, and allocate nothing. They throw
    /// InvalidSpectrum for another grid, a wrong number of results, or a value that is not finite.
    void xyzOf(const SpectraView& spectra, std::span<Xyz> results) const;
    void labOf(const SpectraView& spectra, std::span<Lab> results) const;

    [[nodiscard]] const Grid& grid() const { return m_grid; }
    /// One triple for each wavelength of the grid, with any rectification and interpolation folded in.
    [[nodiscard]] std::span<const Xyz> factors() const;
    [[nodiscard]] const WhitePoint& white() const { return m_reference.point(); }
    [[nodiscard]] const ReferenceWhite& referenceWhite() const { return m_reference; }
    /// Such as "ISO 5631-2 Table A.3".
    [[nodiscard]] const std::string& name() const;
    [[nodiscard]] std::span<const Caveat> caveats() const;

private:
    class Kernel;

    Weights(Grid grid, const Viewing& viewing, internal::WeightSet set);

    Grid m_grid;
    ReferenceWhite m_reference;
    std::shared_ptr<const Kernel> m_kernel;
};

} // namespace chromapad::colorimetry
