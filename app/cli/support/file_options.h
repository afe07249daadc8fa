#pragma once

#include "app/cli/support/calculation_options.h"
#include "app/cli/support/options.h"
#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"

namespace chromapad::cli {

[[nodiscard]] Options fileOptions();
/// `choice` also states the illuminant and observer of a colour without a spectrum.
[[nodiscard]] lab::FileStatement statementOf(const Arguments& arguments, const CalculationChoice& choice);
/// Fails if --column names a heading that it does not have.
[[nodiscard]] exchange::SampleFile readAsTaught(const QString& path, const lab::FileStatement& statement,
                                                const Arguments& arguments, lab::Fingerprint fingerprint);

enum class PadsFor { Showing, Storing };

struct PadsOfFile {
    lab::FilePads made;
    exchange::Layout layout;
    /// Whether the options ask for a list of pads, and not for exactly one.
    bool isList = false;
};

/// The options of `pad` and `import`, and the pads that they make of the file, its notes already printed.
[[nodiscard]] Options filePadOptions();
[[nodiscard]] PadsOfFile filePadsOf(const Arguments& arguments, const CalculationChoice& choice, PadsFor purpose);

[[nodiscard]] lab::PadStatement padStatementOf(const Arguments& arguments);

} // namespace chromapad::cli
