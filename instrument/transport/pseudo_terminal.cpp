#include "instrument/transport/pseudo_terminal.h"

#include <QCoreApplication>

#ifdef Q_OS_UNIX
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

#include <array>
#include <cstdlib>
#endif

namespace chromapad::instrument {
namespace {

tl::unexpected<Error> unavailable() {
    return fail(Error::Code::Instrument,
                QCoreApplication::translate("PseudoTerminal", "This system gives no pseudo-terminal."),
                QCoreApplication::translate("PseudoTerminal", "Use the port “simulated”, which needs none."));
}

} // namespace

#ifdef Q_OS_UNIX

namespace {

void relay(const std::stop_token& stop, int deviceEnd, int hostEnd, SimulatedDevice& device) {
    constexpr int pollMs = 20;
    QByteArray unsent;
    while (!stop.stop_requested()) {
        pollfd line{.fd = deviceEnd, .events = static_cast<short>(unsent.isEmpty() ? POLLIN : POLLOUT)};
        if (poll(&line, 1, pollMs) <= 0) {
            // A host that was killed leaves its claim on the terminal, which would shut out the next one.
            ioctl(hostEnd, TIOCNXCL);
            unsent += device.speakUnasked();
        } else if (unsent.isEmpty()) {
            std::array<char, 512> buffer{};
            const ssize_t count = read(deviceEnd, buffer.data(), buffer.size());
            unsent = count > 0 ? device.receive(QByteArray(buffer.data(), count)) : QByteArray();
        } else if (const ssize_t count = write(deviceEnd, unsent.constData(), unsent.size()); count > 0) {
            unsent.remove(0, count);
        }
    }
}

} // namespace

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::serve(std::shared_ptr<SimulatedDevice> device) {
    std::unique_ptr<PseudoTerminal> terminal(new PseudoTerminal);
    const int deviceEnd = terminal->m_deviceEnd = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    const char* name =
        deviceEnd >= 0 && grantpt(deviceEnd) == 0 && unlockpt(deviceEnd) == 0 ? ptsname(deviceEnd) : nullptr;
    if (!name) {
        return unavailable();
    }
    terminal->m_path = QString::fromLocal8Bit(name);

    // Holding the host's end open keeps the line up between hosts. Raw mode stops it echoing our own replies.
    const int hostEnd = terminal->m_hostEnd = open(name, O_RDWR | O_NOCTTY | O_CLOEXEC);
    termios mode{};
    if (hostEnd < 0 || tcgetattr(hostEnd, &mode) != 0) {
        return unavailable();
    }
    cfmakeraw(&mode);
    if (tcsetattr(hostEnd, TCSANOW, &mode) != 0) {
        return unavailable();
    }
    terminal->m_server = std::jthread([deviceEnd, hostEnd, served = std::move(device)](const std::stop_token& stop) {
        relay(stop, deviceEnd, hostEnd, *served);
    });
    return terminal;
}

PseudoTerminal::~PseudoTerminal() {
    m_server = {}; // stops and joins the thread
    for (const int end : {m_hostEnd, m_deviceEnd}) {
        if (end >= 0) {
            close(end);
        }
    }
}

#else

Result<std::unique_ptr<PseudoTerminal>> PseudoTerminal::serve(std::shared_ptr<SimulatedDevice> /*device*/) {
    return unavailable();
}

PseudoTerminal::~PseudoTerminal() = default;

#endif

} // namespace chromapad::instrument
