#pragma once

#include "core/lab/files/questions.h"

/// Signs that the rows of one side of a pad are not all pieces of it, read in the same way.
namespace chromapad::lab {

/// Empty unless the names fall into a few kinds, of which one recurs: "1, 2, Aim", or "R∞, R0, R∞, R0".
[[nodiscard]] QStringList oddWordsInNames(const exchange::SampleFile& file,
                                          std::span<const exchange::Sample* const> side);

/// Throws Failure with a question.
void requireOnlyPieces(const exchange::SampleFile& file, std::span<const exchange::Sample* const> side,
                       const Questions& questions);

} // namespace chromapad::lab
