#pragma once

#include "core/exchange/samples.h"

namespace chromapad::lab {

/// Joins the samples of one side of one pad into its pieces: by the file's numbers where it repeats them, and otherwise
/// in the order in which they come. Throws Failure.
[[nodiscard]] std::vector<Reading> piecesOf(const exchange::SampleFile& file,
                                            std::span<const exchange::Sample* const> samples, Side side);

} // namespace chromapad::lab
