#pragma once

#include "core/lab/laboratory.h"
#include "core/model/report.h"

/// The laboratory's name, place and choices for its documents.
namespace chromapad::lab {

[[nodiscard]] Result<Letterhead> letterhead(Laboratory& laboratory);
/// Applies `change` to the stored letterhead, so that what another workstation changed meanwhile is kept.
[[nodiscard]] Result<Letterhead> changeLetterhead(Laboratory& laboratory,
                                                  const std::function<void(Letterhead&)>& change);

} // namespace chromapad::lab
