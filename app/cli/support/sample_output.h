#pragma once

#include "app/cli/support/console.h"
#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/coordinates_and_indices.h"

namespace chromapad::cli {

struct Sample {
    QString name;
    colorimetry::Colour colour;
    const lab::Basis* basis = nullptr;
    bool transmittance = false;
    bool simulated = false;
    /// The same ones for every sample.
    std::vector<lab::Figure> figures;
};

/// There must be at least one.
void printSamples(const std::vector<Sample>& samples, const Calculation& calculation, Format format);

} // namespace chromapad::cli
