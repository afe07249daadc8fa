#pragma once

#include <optional>
#include <string>
#include <string_view>

/// The standard streams. Text is UTF-8 here, and in pipes and files, whatever a console's code page.
namespace chromapad::os {

enum class Stream { Output, Errors };

[[nodiscard]] bool write(Stream stream, std::string_view text);
/// Without its line end. Absent at the end of the input.
[[nodiscard]] std::optional<std::string> readLine();

[[nodiscard]] bool inputIsTerminal();
void setEcho(bool on);
/// Forgets keys pressed at a terminal and not yet read. Piped input is left alone.
void discardTypeAhead();

} // namespace chromapad::os
