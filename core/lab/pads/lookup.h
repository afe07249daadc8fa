#pragma once

#include "core/lab/evaluation/pad_result.h"
#include "core/lab/laboratory.h"
#include "core/model/history.h"
#include "core/model/report.h"

/// Finding stored pads.
namespace chromapad::lab {

[[nodiscard]] Result<PadResult> padResult(Laboratory& laboratory, Id padId);
[[nodiscard]] Result<std::vector<PadSummary>> history(Laboratory& laboratory, const HistoryQuery& query);
[[nodiscard]] Result<NamesInUse> namesInUse(Laboratory& laboratory);
[[nodiscard]] Result<std::optional<Id>> padImportedFrom(Laboratory& laboratory, const SourceFile& file);
/// Every revision, oldest first.
[[nodiscard]] Result<std::vector<IssuedReport>> reportsOf(Laboratory& laboratory, Id padId);

} // namespace chromapad::lab
