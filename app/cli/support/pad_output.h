#pragma once

#include "app/cli/support/console.h"
#include "app/cli/support/file_options.h"
#include "core/lab/evaluation/pad_result.h"

namespace chromapad::cli {

void printPad(const lab::PadResult& result, Format format);
/// One pad or a list of them, and in JSON what was not used.
void printFilePads(std::span<const lab::PadResult> results, const PadsOfFile& file, Format format);

} // namespace chromapad::cli
