#include "core/system/terminal.h"

#include "core/system/streams.h"

#include <termios.h>
#include <unistd.h>

namespace chromapad::os {

bool write(Stream stream, std::string_view text) {
    return writeBytes(stream, text);
}

std::optional<std::string> readLine() {
    return readLineOfBytes();
}

bool inputIsTerminal() {
    return isatty(STDIN_FILENO) != 0;
}

void setEcho(bool on) {
    termios settings{};
    tcgetattr(STDIN_FILENO, &settings);
    settings.c_lflag = on ? settings.c_lflag | ECHO : settings.c_lflag & ~static_cast<tcflag_t>(ECHO);
    tcsetattr(STDIN_FILENO, TCSANOW, &settings);
}

void discardTypeAhead() {
    tcflush(STDIN_FILENO, TCIFLUSH);
}

} // namespace chromapad::os
