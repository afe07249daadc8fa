#include "core/system/files.h"

#include <windows.h>

#include <algorithm>
#include <array>

namespace chromapad::os {
namespace {

using PathBuffer = std::array<wchar_t, 1024>;

/// Empty if the call that filled the buffer failed.
std::wstring textIn(const PathBuffer& buffer, DWORD length) {
    return {buffer.data(), length < buffer.size() ? length : 0};
}

std::wstring shortNameOf(const std::filesystem::path& path) {
    PathBuffer buffer{};
    return textIn(buffer, GetShortPathNameW(path.c_str(), buffer.data(), static_cast<DWORD>(buffer.size())));
}

std::wstring variable(const wchar_t* name) {
    PathBuffer buffer{};
    return textIn(buffer, GetEnvironmentVariableW(name, buffer.data(), static_cast<DWORD>(buffer.size())));
}

} // namespace

std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to) {
    const bool moved = MoveFileExW(from.c_str(), to.c_str(), MOVEFILE_REPLACE_EXISTING | MOVEFILE_WRITE_THROUGH) != 0;
    return {moved ? 0 : static_cast<int>(GetLastError()), std::system_category()};
}

bool meansHeldOpen(const std::error_code& error) {
    return error.value() == ERROR_ACCESS_DENIED || error.value() == ERROR_SHARING_VIOLATION;
}

std::filesystem::path temporaryFolderForC(const std::filesystem::path& usual) {
    // ASCII is the same in every code page. A volume may have no short names; any user may make a folder in the last.
    for (const std::wstring& folder : {usual.wstring(), shortNameOf(usual), variable(L"ProgramData")}) {
        if (!folder.empty() && std::ranges::all_of(folder, [](wchar_t character) { return character < 128; })) {
            return folder;
        }
    }
    return usual;
}

} // namespace chromapad::os
