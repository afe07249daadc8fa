#pragma once

#include "app/cli/command.h"
#include "app/cli/support/options.h"

/// The commands and their options for people, for man and for the shell, all from the same definitions.
namespace chromapad::cli {

/// Those that every command takes.
[[nodiscard]] Options generalOptions();

/// `form` is "text", "man" or "bash".
void printOverview(std::span<const Command> commands, const QString& form);

} // namespace chromapad::cli
