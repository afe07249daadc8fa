#pragma once

#include "spaces.h"

/// Colour differences. Both colours must be for the same illuminant and observer.
namespace chromapad::colorimetry {

/// ΔL*, Δa*, Δb*, ΔC*ab and ΔH*ab: the sample less the standard.
struct LabDifference {
    double L = 0;
    double a = 0;
    double b = 0;
    double C = 0;
    /// Positive if the sample's hue lies anticlockwise of the standard's.
    double H = 0;
};

[[nodiscard]] LabDifference difference(const Lab& standard, const Lab& sample);

/// ΔE*ab, ISO 5631-2, 9.3.
[[nodiscard]] double deltaEab(const Lab& first, const Lab& second);

/// kL, kC and kH. The formulas throw std::invalid_argument unless each is positive.
struct ParametricFactors {
    double lightness = 1;
    double chroma = 1;
    double hue = 1;
};

/// ΔE*94, CIE 116-1995, weighted by the standard's chroma, so the order matters.
[[nodiscard]] double deltaE94(const Lab& standard, const Lab& sample, const ParametricFactors& factors = {});

/// The l and c of CMC(l:c): 2:1 for acceptability, 1:1 for perceptibility. Each must be positive.
struct CmcRatio {
    double lightness = 2;
    double chroma = 1;
};

/// CMC(l:c), by Clarke, McDonald and Rigg (1984). The order matters.
[[nodiscard]] double deltaECmc(const Lab& standard, const Lab& sample, const CmcRatio& ratio = {});

/// CIEDE2000, as Sharma, Wu and Dalal (2005) set it out. The formula jumps where two hues are 180° apart; hues within
/// 10⁻⁹° of that count as exactly 180° apart, so that rounding cannot choose the side.
[[nodiscard]] double deltaE2000(const Lab& first, const Lab& second, const ParametricFactors& factors = {});

/// A standard and a sample under one illuminant.
struct ColourPair {
    Xyz standard;
    Xyz sample;
    WhitePoint white;
};

/// How a mismatch under the reference illuminant is removed first.
enum class MetamerismCorrection {
    /// Its ΔL*, Δa* and Δb* are subtracted.
    Additive,
    /// The sample's X, Y and Z are scaled by the ratios of standard to sample.
    Multiplicative,
};

/// The metamerism index for a change of illuminant, in ΔE*ab. The multiplicative form throws std::invalid_argument
/// unless the sample's X, Y and Z are positive.
[[nodiscard]] double metamerismIndex(const ColourPair& underReference, const ColourPair& underTest,
                                     MetamerismCorrection correction = MetamerismCorrection::Additive);

} // namespace chromapad::colorimetry
