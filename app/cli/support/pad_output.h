#pragma once

#include "app/cli/support/arguments.h"
#include "app/cli/support/console.h"
#include "core/lab/evaluation/pad_result.h"

namespace chromapad::cli {

void printPad(const lab::PadResult& result, Format format);
/// One pad, or a list of them if the options asked for grouping.
void printFilePads(std::span<const lab::PadResult> results, const Arguments& arguments);

} // namespace chromapad::cli
