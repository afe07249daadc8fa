#pragma once

#include "core/model/calculation.h"
#include "core/model/pad.h"

#include <deque>

namespace chromapad::lab {

/// What a colour was computed with.
struct Basis {
    /// Absent for a colour that came without a spectrum.
    std::optional<colorimetry::Weights> weights;
    /// Such as "ISO 5631-2 Table A.3". It never holds a comma.
    QString name;
    colorimetry::ReferenceWhite white;
    /// Nobody said whether the data are bandpass-corrected, and it matters.
    bool bandpassAssumed = false;
    /// Sentences on what was not compared with a printed standard, or nothing.
    QString caveat;
};

struct Weighed {
    colorimetry::Colour colour;
    /// It lives as long as the calculator.
    const Basis* basis = nullptr;
};

/// Chooses the weights for each measurement, and builds each set only once.
class Calculator {
    Q_DECLARE_TR_FUNCTIONS(Calculator)

public:
    explicit Calculator(Calculation calculation) : m_calculation(std::move(calculation)) {}

    /// Data whose bandpass state nobody gave count as corrected.
    [[nodiscard]] Result<const Basis*> basisFor(const colorimetry::Grid& grid, BandpassState state);

    [[nodiscard]] Result<Weighed> weigh(const colorimetry::Spectrum& spectrum, BandpassState state);
    /// Fails unless it is for the calculation's own illuminant and observer.
    [[nodiscard]] Result<Weighed> weigh(const DirectColour& direct);
    /// It must have a colour.
    [[nodiscard]] Result<Weighed> weigh(const Measurement& measurement);

    [[nodiscard]] const Calculation& calculation() const { return m_calculation; }

private:
    Calculation m_calculation;
    std::deque<std::pair<BandpassState, Basis>> m_built;
    std::optional<Basis> m_direct;
};

/// Whether the result rests on the assumption that the data are bandpass-corrected.
[[nodiscard]] bool bandpassIsAssumed(const Measurement& measurement);

/// "360 to 700 nm in steps of 10 nm"
[[nodiscard]] QString describe(const colorimetry::Grid& grid);

/// Sentences for a range that is short, or steps that the standards have no weights for. Otherwise empty.
[[nodiscard]] QString gridWarning(const colorimetry::Grid& grid);

/// A sentence for a lamp or an observer whose table is short of 400 to 700 nm. Otherwise empty.
[[nodiscard]] QString viewingWarning(const colorimetry::Viewing& viewing);

} // namespace chromapad::lab
