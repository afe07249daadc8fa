#pragma once

#include <filesystem>
#include <system_error>

namespace chromapad::os {

/// In one step, replacing whatever has the new name.
[[nodiscard]] std::error_code replaceFile(const std::filesystem::path& from, const std::filesystem::path& to);
/// Whether that is how replacing fails while another program has the file open, here or on a Windows share.
[[nodiscard]] bool meansHeldOpen(const std::error_code& error);

/// For the temporary files of a C library, which on Windows can open no path beyond the code page. It is `usual` if
/// that will do.
[[nodiscard]] std::filesystem::path temporaryFolderForC(const std::filesystem::path& usual);

} // namespace chromapad::os
