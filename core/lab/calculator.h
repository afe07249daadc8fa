#pragma once

#include "core/model/calculation.h"
#include "core/model/pad.h"

#include <deque>

namespace chromapad::lab {

/// Chooses the weights for each measurement, and builds each set only once.
class Calculator {
    Q_DECLARE_TR_FUNCTIONS(Calculator)

public:
    explicit Calculator(Calculation calculation) : m_calculation(std::move(calculation)) {}

    /// Data whose bandpass state nobody gave count as corrected. The weights live as long as the calculator.
    [[nodiscard]] Result<const colorimetry::Weights*> weightsFor(const colorimetry::Grid& grid, BandpassState state);
    [[nodiscard]] Result<const colorimetry::Weights*> weightsFor(const Measurement& measurement) {
        return weightsFor(measurement.spectrum.grid(), measurement.conditions.bandpass);
    }

    [[nodiscard]] const Calculation& calculation() const { return m_calculation; }

private:
    Calculation m_calculation;
    std::deque<std::pair<colorimetry::Bandpass, colorimetry::Weights>> m_built;
};

/// Whether the result rests on the assumption that the data are bandpass-corrected.
[[nodiscard]] bool bandpassIsAssumed(const Measurement& measurement);

/// "360 to 700 nm in steps of 10 nm"
[[nodiscard]] QString describe(const colorimetry::Grid& grid);

/// Sentences for a range that is short, or steps that the standards have no weights for. Otherwise empty.
[[nodiscard]] QString gridWarning(const colorimetry::Grid& grid);

/// A sentence, or empty for Caveat::None.
[[nodiscard]] QString describe(colorimetry::Caveat caveat);

} // namespace chromapad::lab
