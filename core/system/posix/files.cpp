#include "core/system/files.h"

#include <cerrno>
#include <cstdio>

namespace chromapad::os {

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to) {
    return {std::rename(from.c_str(), to.c_str()) == 0 ? 0 : errno, std::generic_category()};
}

bool meansHeldOpen(const std::error_code& error) {
    return error == std::errc::permission_denied || error == std::errc::device_or_resource_busy;
}

std::filesystem::path temporaryFolderForC(const std::filesystem::path& usual) {
    return usual;
}

} // namespace chromapad::os
