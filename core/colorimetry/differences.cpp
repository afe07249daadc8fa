#include "differences.h"

#include <algorithm>
#include <cmath>
#include <numbers>
#include <numeric>
#include <stdexcept>

namespace chromapad::colorimetry {
namespace {

constexpr double radiansPerDegree = std::numbers::pi / 180;

double sinDegrees(double angle) {
    return std::sin(angle * radiansPerDegree);
}

double cosDegrees(double angle) {
    return std::cos(angle * radiansPerDegree);
}

void requirePositive(std::initializer_list<double> values, const char* text) {
    if (!std::ranges::all_of(values, [](double value) { return value > 0; })) {
        throw std::invalid_argument(text);
    }
}

void requirePositive(const ParametricFactors& factors) {
    requirePositive({factors.lightness, factors.chroma, factors.hue}, "a colour-difference factor is not positive");
}

/// From -180° to 180°: the short way round from one hue to the other.
double hueStep(const Polar& from, const Polar& to) {
    const double step = to.hue - from.hue;
    return std::abs(step) <= 180 + 1e-9 ? step : step - std::copysign(360, step);
}

double hueDifference(const Polar& from, const Polar& to) {
    return 2 * std::sqrt(from.chroma * to.chroma) * sinDegrees(hueStep(from, to) / 2);
}

/// √(C⁷ / (C⁷ + 25⁷)), which CIEDE2000 uses twice.
double chromaticness(double chroma) {
    const double power = std::pow(chroma, 7);
    return std::sqrt(power / (power + std::pow(25, 7)));
}

} // namespace

LabDifference difference(const Lab& standard, const Lab& sample) {
    const Polar from = toPolar(standard);
    const Polar to = toPolar(sample);
    return {.L = sample.L - standard.L,
            .a = sample.a - standard.a,
            .b = sample.b - standard.b,
            .C = to.chroma - from.chroma,
            .H = hueDifference(from, to)};
}

double deltaEab(const Lab& first, const Lab& second) {
    return std::hypot(first.L - second.L, first.a - second.a, first.b - second.b);
}

double deltaE94(const Lab& standard, const Lab& sample, const ParametricFactors& factors) {
    requirePositive(factors);
    const double chroma = toPolar(standard).chroma;
    const LabDifference delta = difference(standard, sample);
    return std::hypot(delta.L / factors.lightness, delta.C / (factors.chroma * (1 + 0.045 * chroma)),
                      delta.H / (factors.hue * (1 + 0.015 * chroma)));
}

double deltaECmc(const Lab& standard, const Lab& sample, const CmcRatio& ratio) {
    requirePositive({.lightness = ratio.lightness, .chroma = ratio.chroma});
    const auto [chroma, hue] = toPolar(standard);
    const double sl = standard.L < 16 ? 0.511 : 0.040975 * standard.L / (1 + 0.01765 * standard.L);
    const double sc = 0.0638 * chroma / (1 + 0.0131 * chroma) + 0.638;
    const double f = std::sqrt(std::pow(chroma, 4) / (std::pow(chroma, 4) + 1900));
    const double t = hue >= 164 && hue <= 345 ? 0.56 + std::abs(0.2 * cosDegrees(hue + 168))
                                              : 0.36 + std::abs(0.4 * cosDegrees(hue + 35));
    const double sh = sc * (f * t + 1 - f);
    const LabDifference delta = difference(standard, sample);
    return std::hypot(delta.L / (ratio.lightness * sl), delta.C / (ratio.chroma * sc), delta.H / sh);
}

double deltaE2000(const Lab& first, const Lab& second, const ParametricFactors& factors) {
    requirePositive(factors);
    const double g = (1 - chromaticness(std::midpoint(toPolar(first).chroma, toPolar(second).chroma))) / 2;
    const Polar from = toPolar(Lab{.a = (1 + g) * first.a, .b = first.b});
    const Polar to = toPolar(Lab{.a = (1 + g) * second.a, .b = second.b});

    // If either colour is neutral there is no hue difference, so its arbitrary hue has no effect on the result.
    const double meanHue = std::fmod(from.hue + hueStep(from, to) / 2 + 360, 360);
    const double meanChroma = std::midpoint(from.chroma, to.chroma);
    const double fromMidGrey = std::pow(std::midpoint(first.L, second.L) - 50, 2);
    const double t = 1 - 0.17 * cosDegrees(meanHue - 30) + 0.24 * cosDegrees(2 * meanHue) +
                     0.32 * cosDegrees(3 * meanHue + 6) - 0.20 * cosDegrees(4 * meanHue - 63);
    const double rotation =
        -2 * chromaticness(meanChroma) * sinDegrees(60 * std::exp(-std::pow((meanHue - 275) / 25, 2)));

    const double lightness =
        (second.L - first.L) / (factors.lightness * (1 + 0.015 * fromMidGrey / std::sqrt(20 + fromMidGrey)));
    const double chroma = (to.chroma - from.chroma) / (factors.chroma * (1 + 0.045 * meanChroma));
    const double hue = hueDifference(from, to) / (factors.hue * (1 + 0.015 * meanChroma * t));
    return std::sqrt(lightness * lightness + chroma * chroma + hue * hue + rotation * chroma * hue);
}

double metamerismIndex(const ColourPair& underReference, const ColourPair& underTest, MetamerismCorrection correction) {
    const auto mismatch = [](const ColourPair& pair) {
        return difference(toLab(pair.standard, pair.white), toLab(pair.sample, pair.white));
    };
    if (correction == MetamerismCorrection::Additive) {
        const LabDifference before = mismatch(underReference);
        const LabDifference after = mismatch(underTest);
        return std::hypot(after.L - before.L, after.a - before.a, after.b - before.b);
    }
    const auto& [standard, sample, white] = underReference;
    requirePositive({sample.X, sample.Y, sample.Z}, "the multiplicative correction needs positive X, Y and Z");
    const Xyz corrected{.X = underTest.sample.X * standard.X / sample.X,
                        .Y = underTest.sample.Y * standard.Y / sample.Y,
                        .Z = underTest.sample.Z * standard.Z / sample.Z};
    return deltaEab(toLab(underTest.standard, underTest.white), toLab(corrected, underTest.white));
}

} // namespace chromapad::colorimetry
