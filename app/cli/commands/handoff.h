#pragma once

#include "core/lab/laboratory.h"

namespace chromapad::cli {

/// After a pad was finished or changed. What cannot be written waits, with a warning.
void handOff(lab::Laboratory& laboratory);

} // namespace chromapad::cli
