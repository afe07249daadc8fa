#pragma once

#include "spaces.h"
#include "spectrum.h"

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <string_view>

namespace chromapad::colorimetry {

/// The illuminants of ASTM E308-22 and CIE 015:2018.
enum class Illuminant {
    A,
    C,
    D50,
    D55,
    D65,
    D75,
    Fl2,
    Fl7,
    Fl11,
    LedB1,
    LedB2,
    LedB3,
    LedB4,
    LedB5,
    LedBh1,
    LedRgb1,
    LedV1,
    LedV2,
};

/// The 2° and the 10° observer.
enum class Observer { Cie1931, Cie1964 };

/// The range of the CIE's tables.
inline constexpr int firstCieWavelength = 360;
inline constexpr int lastCieWavelength = 830;

[[nodiscard]] std::span<const Illuminant> allIlluminants();
/// "D65", "FL11", "LED-B1"
[[nodiscard]] std::string name(Illuminant illuminant);
/// The inverse of name(), whatever the case. "F11" is taken for "FL11".
[[nodiscard]] std::optional<Illuminant> illuminantNamed(std::string_view text);
[[nodiscard]] int fieldDegrees(Observer observer);

namespace internal {

/// A function of whole wavelengths.
template <typename Value>
struct Curve {
    std::string name;
    int firstNm = firstCieWavelength;
    std::vector<Value> values;

    [[nodiscard]] int lastNm() const { return firstNm + static_cast<int>(values.size()) - 1; }
    [[nodiscard]] Value at(int nm) const {
        return nm < firstNm || nm > lastNm() ? Value{} : values[static_cast<std::size_t>(nm - firstNm)];
    }
    [[nodiscard]] bool operator==(const Curve&) const = default;
};

} // namespace internal

/// The relative spectral power of an illuminant or a lamp, at every nanometre. Copies share their storage.
class Light {
public:
    /// A from its formula, D65 by linear interpolation and the others by cubic interpolation of the 5 nm tables.
    Light(Illuminant illuminant);

    /// A measured lamp, on any grid and scale. Throws InvalidSpectrum unless there is a finite power for each
    /// wavelength, the grid covers 420 to 680 nm, the lamp has power, and from 380 to 780 nm none is below zero by
    /// more than 5 % of its peak.
    [[nodiscard]] static Light lamp(std::string name, const Grid& grid, std::span<const double> power);

    /// Absent for a lamp.
    [[nodiscard]] std::optional<Illuminant> illuminant() const { return m_illuminant; }
    [[nodiscard]] const std::string& name() const { return m_curve->name; }
    [[nodiscard]] int firstNm() const { return m_curve->firstNm; }
    [[nodiscard]] int lastNm() const { return m_curve->lastNm(); }
    /// On no particular scale. Zero outside the range.
    [[nodiscard]] double at(int nm) const { return m_curve->at(nm); }

    [[nodiscard]] bool operator==(const Light& other) const;

private:
    explicit Light(internal::Curve<double> curve);

    std::optional<Illuminant> m_illuminant;
    std::shared_ptr<const internal::Curve<double>> m_curve;
};

/// An observer's x̄, ȳ and z̄ at every nanometre. Copies share their storage.
class MatchingFunctions {
public:
    MatchingFunctions(Observer observer);

    /// Throws InvalidSpectrum unless there are finite values for each wavelength, and the grid covers 420 to 680 nm.
    [[nodiscard]] static MatchingFunctions custom(std::string name, const Grid& grid, std::span<const Xyz> values);

    /// Absent for a custom observer.
    [[nodiscard]] std::optional<Observer> standard() const { return m_standard; }
    /// "2°" or "10°" for the CIE's, in UTF-8.
    [[nodiscard]] const std::string& name() const { return m_curve->name; }
    [[nodiscard]] int firstNm() const { return m_curve->firstNm; }
    [[nodiscard]] int lastNm() const { return m_curve->lastNm(); }
    /// Zero outside the range.
    [[nodiscard]] Xyz at(int nm) const { return m_curve->at(nm); }

    [[nodiscard]] bool operator==(const MatchingFunctions& other) const;

private:
    explicit MatchingFunctions(internal::Curve<Xyz> curve);

    std::optional<Observer> m_standard;
    std::shared_ptr<const internal::Curve<Xyz>> m_curve;
};

/// The light and the eye that a colour is computed for, as in `Viewing{Illuminant::C, Observer::Cie1931}`.
struct Viewing {
    Light light = Illuminant::D65;
    MatchingFunctions observer = Observer::Cie1964;

    [[nodiscard]] bool operator==(const Viewing&) const = default;
};

/// "D65/10°", in UTF-8.
[[nodiscard]] std::string name(const Viewing& viewing);

/// The white point that ASTM E308 prints, for XYZ that came without a spectrum. Absent for the LED illuminants and for
/// custom tables. For a colour from a spectrum, use the white of its Weights.
[[nodiscard]] std::optional<WhitePoint> printedWhitePoint(const Viewing& viewing);

/// The printed white point, or else the 1 nm sum.
[[nodiscard]] WhitePoint nominalWhitePoint(const Viewing& viewing);

/// A white point together with the viewing that it belongs to, for formulas that need both.
/// For a colour from a spectrum, take that of its Weights.
class ReferenceWhite {
public:
    /// With the nominal white point.
    explicit ReferenceWhite(const Viewing& viewing) : ReferenceWhite(viewing, nominalWhitePoint(viewing)) {}

    [[nodiscard]] const Viewing& viewing() const { return m_viewing; }
    [[nodiscard]] const WhitePoint& point() const { return m_point; }

private:
    friend class Weights;
    ReferenceWhite(Viewing viewing, const WhitePoint& point) : m_viewing(std::move(viewing)), m_point(point) {}

    Viewing m_viewing;
    WhitePoint m_point;
};

} // namespace chromapad::colorimetry
