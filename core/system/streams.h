#pragma once

#include "core/system/terminal.h"

#include <cstdio>
#include <iostream>

/// Pipes, files and POSIX terminals, which take the bytes as they are. For this folder alone.
namespace chromapad::os {

inline bool writeBytes(Stream stream, std::string_view bytes) {
    std::FILE* file = stream == Stream::Output ? stdout : stderr;
    return std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size() && std::fflush(file) == 0;
}

inline std::optional<std::string> readLineOfBytes() {
    std::string line;
    return std::getline(std::cin, line) ? std::optional(line) : std::nullopt;
}

} // namespace chromapad::os
