#pragma once

#include "core/colorimetry/weights.h"
#include "core/model/error.h"
#include "core/model/pad.h"

#include <deque>

namespace chromapad::lab {

/// Chooses the weights for each measurement, and builds each set only once.
class Calculator {
    Q_DECLARE_TR_FUNCTIONS(Calculator)

public:
    explicit Calculator(const colorimetry::Viewing& viewing) : m_viewing(viewing) {}

    /// Data whose bandpass state nobody gave count as corrected. The weights live as long as the calculator.
    [[nodiscard]] Result<const colorimetry::Weights*> weightsFor(const Measurement& measurement);

private:
    colorimetry::Viewing m_viewing;
    std::deque<std::pair<colorimetry::Bandpass, colorimetry::Weights>> m_built;
};

/// The illuminant and observer that a method prescribes.
[[nodiscard]] colorimetry::Viewing viewingOf(Method method);

/// Whether the result rests on the assumption that the data are bandpass-corrected.
[[nodiscard]] bool bandpassIsAssumed(const Measurement& measurement);

/// "360 to 700 nm in steps of 10 nm"
[[nodiscard]] QString describe(const colorimetry::Grid& grid);

/// The sentence for a grid that does not cover the recommended range.
[[nodiscard]] QString shortRangeWarning(const colorimetry::Grid& grid);

} // namespace chromapad::lab
