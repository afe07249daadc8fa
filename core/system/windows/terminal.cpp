#include "core/system/terminal.h"

#include "core/system/streams.h"

#include <windows.h>

#include <algorithm>

namespace chromapad::os {
namespace {

/// isatty() would take NUL and a serial port for one too.
bool isConsole(HANDLE handle) {
    DWORD mode = 0;
    return GetConsoleMode(handle, &mode) != 0;
}

HANDLE input() {
    return GetStdHandle(STD_INPUT_HANDLE);
}

std::wstring toUtf16(std::string_view text) {
    std::wstring wide(text.size(), L'\0');
    const auto room = static_cast<int>(text.size());
    wide.resize(MultiByteToWideChar(CP_UTF8, 0, text.data(), room, wide.data(), room));
    return wide;
}

std::string toUtf8(std::wstring_view wide) {
    constexpr std::size_t mostBytesOfUnit = 3;
    std::string text(mostBytesOfUnit * wide.size(), '\0');
    text.resize(WideCharToMultiByte(CP_UTF8, 0, wide.data(), static_cast<int>(wide.size()), text.data(),
                                    static_cast<int>(text.size()), nullptr, nullptr));
    return text;
}

} // namespace

bool write(Stream stream, std::string_view text) {
    HANDLE handle = GetStdHandle(stream == Stream::Output ? STD_OUTPUT_HANDLE : STD_ERROR_HANDLE);
    if (!isConsole(handle)) {
        return writeBytes(stream, text);
    }
    // Older consoles refuse a long text.
    constexpr std::size_t mostAtOnce = 8192;
    const std::wstring wide = toUtf16(text);
    for (std::wstring_view rest = wide; !rest.empty();) {
        const bool splitsPair = rest.size() > mostAtOnce && IS_LOW_SURROGATE(rest[mostAtOnce]);
        const auto count =
            static_cast<DWORD>(std::min<std::size_t>(rest.size(), splitsPair ? mostAtOnce - 1 : mostAtOnce));
        DWORD written = 0;
        if (WriteConsoleW(handle, rest.data(), count, &written, nullptr) == 0 || written == 0) {
            return false;
        }
        rest.remove_prefix(written);
    }
    return true;
}

std::optional<std::string> readLine() {
    if (!inputIsTerminal()) {
        return readLineOfBytes();
    }
    std::wstring line;
    while (!line.ends_with(L'\n')) {
        std::wstring part(256, L'\0');
        DWORD count = 0;
        if (ReadConsoleW(input(), part.data(), static_cast<DWORD>(part.size()), &count, nullptr) == 0 || count == 0) {
            return std::nullopt;
        }
        line.append(part, 0, count);
    }
    constexpr wchar_t controlZ = 0x1A;
    return line.starts_with(controlZ) ? std::nullopt
                                      : std::optional(toUtf8(line.substr(0, line.find_first_of(L"\r\n"))));
}

bool inputIsTerminal() {
    return isConsole(input());
}

void setEcho(bool on) {
    DWORD mode = 0;
    GetConsoleMode(input(), &mode);
    SetConsoleMode(input(), on ? mode | ENABLE_ECHO_INPUT : mode & ~ENABLE_ECHO_INPUT);
}

void discardTypeAhead() {
    FlushConsoleInputBuffer(input());
}

} // namespace chromapad::os
