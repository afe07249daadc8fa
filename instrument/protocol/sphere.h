#pragma once

#include "instrument/simulation/paper_model.h"

namespace chromapad::instrument {

/// What a simulated sphere instrument gets from one piece.
struct SphereReading {
    colorimetry::Spectrum included;
    colorimetry::Spectrum excluded;
};

/// With and without gloss, using up only one piece of the pad.
[[nodiscard]] inline SphereReading measureInSphere(SimulatedPad& pad, const colorimetry::Grid& grid) {
    SimulatedPad samePiece = pad;
    return {.included = samePiece.measureNextPiece(grid, {.glossIncluded = true}),
            .excluded = pad.measureNextPiece(grid, {.glossIncluded = false})};
}

} // namespace chromapad::instrument
