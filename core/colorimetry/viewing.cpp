#include "viewing.h"

#include "internal/illuminants.h"
#include "internal/tables.h"
#include "internal/weight_table.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <tuple>

namespace chromapad::colorimetry {
namespace {

using Cause = InvalidSpectrum::Cause;
using internal::Curve;

/// At every whole wavelength that both the grid and the CIE's tables have.
Curve<double> perNanometre(const Grid& grid, std::vector<double> values) {
    const Spectrum given = Spectrum::fromFractions(grid, std::move(values));
    if (!grid.covers(420, 680)) {
        throw InvalidSpectrum(Cause::RangeTooNarrow, "the table does not cover 420 to 680 nm");
    }
    const double first = std::ceil(std::max<double>(grid.first(), firstCieWavelength));
    const double last = std::floor(std::min<double>(grid.last(), lastCieWavelength));
    const Spectrum fine = given.resampled(Grid::regular(first, 1, static_cast<std::size_t>(last - first) + 1));
    return {.firstNm = static_cast<int>(first), .values = {fine.fractions().begin(), fine.fractions().end()}};
}

std::shared_ptr<const Curve<Xyz>> tabulated(Observer observer, std::span<const tables::Row> rows) {
    Curve<Xyz> curve{.name = std::to_string(fieldDegrees(observer)) + "°"};
    for (const tables::Row& row : rows) {
        curve.values.push_back({.X = row.x, .Y = row.y, .Z = row.z});
    }
    return std::make_shared<const Curve<Xyz>>(std::move(curve));
}

} // namespace

int fieldDegrees(Observer observer) {
    return observer == Observer::Cie1931 ? 2 : 10;
}

Light::Light(Curve<double> curve) : m_curve(std::make_shared<const Curve<double>>(std::move(curve))) {}

Light::Light(Illuminant illuminant) : m_illuminant(illuminant), m_curve(internal::powerOf(illuminant)) {}

Light Light::lamp(std::string name, const Grid& grid, std::span<const double> power) {
    Curve<double> curve = perNanometre(grid, {power.begin(), power.end()});
    curve.name = std::move(name);
    // Only the given values are judged, since a cubic swings below zero beside a sharp line; and only the visible
    // ones, since array spectrometers are noisy at both ends.
    double lowest = 0;
    const double highest = *std::ranges::max_element(curve.values);
    for (std::size_t band = 0; band < grid.size(); ++band) {
        if (const double nm = grid.wavelengths()[band]; nm >= 380 && nm <= 780) {
            lowest = std::min(lowest, power[band]);
        }
    }
    if (highest <= 0) {
        throw InvalidSpectrum(Cause::NoPower, "the lamp has no power between 360 and 830 nm");
    }
    if (constexpr double noise = 0.05; lowest < -noise * highest) {
        throw InvalidSpectrum(Cause::NegativePower, "the lamp's power is negative by more than 5 % of its peak");
    }
    for (double& value : curve.values) {
        value /= highest;
    }
    Light light(std::move(curve));
    // Now, rather than when weights are first built, refuses a lamp that gives no white.
    std::ignore = nominalWhitePoint({light, Observer::Cie1964});
    return light;
}

bool Light::operator==(const Light& other) const {
    return m_illuminant == other.m_illuminant && (m_curve == other.m_curve || *m_curve == *other.m_curve);
}

MatchingFunctions::MatchingFunctions(Curve<Xyz> curve)
    : m_curve(std::make_shared<const Curve<Xyz>>(std::move(curve))) {}

MatchingFunctions::MatchingFunctions(Observer observer) : m_standard(observer) {
    static const auto cie1931 = tabulated(Observer::Cie1931, tables::cie1931());
    static const auto cie1964 = tabulated(Observer::Cie1964, tables::cie1964());
    m_curve = observer == Observer::Cie1931 ? cie1931 : cie1964;
}

MatchingFunctions MatchingFunctions::custom(std::string name, const Grid& grid, std::span<const Xyz> values) {
    Curve<Xyz> curve{.name = std::move(name)};
    for (const auto component : {&Xyz::X, &Xyz::Y, &Xyz::Z}) {
        std::vector<double> given(values.size());
        std::ranges::transform(values, given.begin(), component);
        const Curve<double> fine = perNanometre(grid, std::move(given));
        curve.firstNm = fine.firstNm;
        curve.values.resize(fine.values.size());
        for (std::size_t i = 0; i < fine.values.size(); ++i) {
            curve.values[i].*component = fine.values[i];
        }
    }
    return MatchingFunctions(std::move(curve));
}

bool MatchingFunctions::operator==(const MatchingFunctions& other) const {
    return m_standard == other.m_standard && (m_curve == other.m_curve || *m_curve == *other.m_curve);
}

std::string name(const Viewing& viewing) {
    return viewing.light.name() + '/' + viewing.observer.name();
}

std::optional<WhitePoint> printedWhitePoint(const Viewing& viewing) {
    struct Printed {
        Illuminant illuminant;
        double x2, z2, x10, z10;
    };
    static constexpr std::array<Printed, 9> whites{{
        {Illuminant::A, 109.850, 35.585, 111.144, 35.200},
        {Illuminant::C, 98.074, 118.232, 97.285, 116.145},
        {Illuminant::D50, 96.422, 82.521, 96.720, 81.427},
        {Illuminant::D55, 95.682, 92.149, 95.799, 90.926},
        {Illuminant::D65, 95.047, 108.883, 94.811, 107.304},
        {Illuminant::D75, 94.972, 122.638, 94.416, 120.641},
        {Illuminant::Fl2, 99.186, 67.393, 103.279, 69.027},
        {Illuminant::Fl7, 95.041, 108.747, 95.792, 107.686},
        {Illuminant::Fl11, 100.962, 64.350, 103.863, 65.607},
    }};
    for (const Printed& white : whites) {
        if (viewing.light.illuminant() == white.illuminant && viewing.observer.standard()) {
            return viewing.observer.standard() == Observer::Cie1931 ? WhitePoint{{white.x2, 100, white.z2}}
                                                                    : WhitePoint{{white.x10, 100, white.z10}};
        }
    }
    return std::nullopt;
}

WhitePoint nominalWhitePoint(const Viewing& viewing) {
    if (const auto printed = printedWhitePoint(viewing)) {
        return *printed;
    }
    const Xyz sum = internal::products(viewing, 1, lastCieWavelength).sum();
    return {{.X = sum.X, .Y = 100, .Z = sum.Z}};
}

} // namespace chromapad::colorimetry
