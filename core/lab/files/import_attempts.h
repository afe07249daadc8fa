#pragma once

#include "core/lab/laboratory.h"
#include "core/lab/workstation.h"
#include "core/model/progress.h"

namespace chromapad::lab {

struct Imported {
    std::vector<Id> padIds;
    /// An earlier try had stored them, though it was never told so.
    bool wereThere = false;
};

/// Laboratory::import(), safe to try again. If the server leaves the outcome unknown, the workstation keeps a note of
/// the try, and the next one of the same pads first looks for what that stored.
[[nodiscard]] Result<Imported> importOnce(Laboratory& laboratory, const Workstation& workstation,
                                          std::span<const Pad> pads, const Progress& progress = {});

} // namespace chromapad::lab
