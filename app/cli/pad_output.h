#pragma once

#include "app/cli/console.h"
#include "core/lab/pad_result.h"

namespace chromapad::cli {

void printPad(const lab::PadResult& result, Format format);

} // namespace chromapad::cli
