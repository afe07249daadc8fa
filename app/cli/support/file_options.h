#pragma once

#include "app/cli/support/calculation_options.h"
#include "app/cli/support/options.h"
#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"

namespace chromapad::cli {

[[nodiscard]] Options fileOptions();
/// `choice` also states the illuminant and observer of XYZ or CIELAB without a spectrum.
[[nodiscard]] lab::FileStatement statementOf(const Arguments& arguments, const CalculationChoice& choice);

/// The options of `pad` and `import`, and the pads that they make of the file, its notes already printed.
/// Without --group there is exactly one.
[[nodiscard]] Options filePadOptions();
[[nodiscard]] std::vector<Pad> filePadsOf(const Arguments& arguments, const CalculationChoice& choice);

[[nodiscard]] lab::PadStatement padStatementOf(const Arguments& arguments);

} // namespace chromapad::cli
