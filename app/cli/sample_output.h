#pragma once

#include "app/cli/console.h"
#include "core/lab/figures.h"

namespace chromapad::cli {

struct Sample {
    QString name;
    colorimetry::Colour colour;
    const colorimetry::Weights* weights = nullptr;
    bool bandpassAssumed = false;
    /// The same ones for every sample.
    std::vector<lab::Figure> figures;
};

/// There must be at least one.
void printSamples(const std::vector<Sample>& samples, const Calculation& calculation, Format format);

} // namespace chromapad::cli
