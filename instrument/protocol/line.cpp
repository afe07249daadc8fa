#include "instrument/protocol/line.h"

#include <QDeadlineTimer>

#include <utility>

namespace chromapad::instrument {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

void reportFault(const QString& cause, const QString& remedy, Error::Code code) {
    refuse(cause, remedy, code);
}

void Line::send(const QByteArray& bytes) {
    orThrow(m_transport.write(bytes));
}

bool Line::listen(milliseconds patience, const std::stop_token& stop, const std::function<bool()>& heard) {
    // How soon a request to stop is noticed.
    constexpr milliseconds slice = 50ms;
    // Silence is counted as well as timed, so that it is instant on a line that does not really wait.
    const QDeadlineTimer deadline(std::max(patience, 0ms));
    for (milliseconds silence{0}; silence < patience && !deadline.hasExpired();) {
        if (stop.stop_requested()) {
            throw Failure{cancelled()};
        }
        const QByteArray bytes = orThrow(m_transport.read(slice));
        silence += bytes.isEmpty() ? slice : 0ms;
        m_input += bytes;
        if (!bytes.isEmpty() && heard()) {
            return true;
        }
    }
    return false;
}

void Line::pause(milliseconds time, const std::stop_token& stop) {
    std::ignore = listen(time, stop, [] { return false; });
}

void Line::collect() {
    m_input += orThrow(m_transport.read(0ms));
}

QByteArray Line::takeInput() {
    collect();
    return std::exchange(m_input, {});
}

void Line::silent(milliseconds waited) const {
    reportFault(
        tr("The instrument on %1 did not answer within %2 s.").arg(m_transport.name(), QString::number(waited / 1s)),
        tr("Check its power, its cable and the baud rate, then connect again."), Error::Code::Disconnected);
}

void Line::damaged(int times) {
    reportFault(tr("The instrument's reply arrived damaged %1 times.").arg(times),
                tr("Check the cable, the line settings and the choice of driver, then try again."));
}

void Line::rejected(const QByteArray& request) {
    reportFault(tr("The instrument does not accept the command “%1”.").arg(QString::fromLatin1(request).simplified()),
                tr("This model may lack the function: leave that setting as it is on the instrument."));
}

void Line::busy(milliseconds waited) {
    reportFault(tr("The instrument was still busy after %1 s.").arg(waited / 1s),
                tr("Finish whatever its display asks for, or switch it off and on."));
}

} // namespace chromapad::instrument
