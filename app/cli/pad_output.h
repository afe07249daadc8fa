#pragma once

#include "app/cli/arguments.h"
#include "app/cli/console.h"
#include "core/lab/pad_result.h"

namespace chromapad::cli {

void printPad(const lab::PadResult& result, Format format);
/// One pad, or a list of them if the options asked for grouping.
void printFilePads(std::span<const lab::PadResult> results, const Arguments& arguments);

} // namespace chromapad::cli
