#include "instrument/datacolor/link.h"

#include <QDeadlineTimer>

namespace chromapad::instrument::datacolor {
namespace {

using namespace std::chrono_literals;
using std::chrono::milliseconds;

// The manual gives no timings. The first two are those of a published driver.
constexpr milliseconds replyPatience = 15s;
constexpr milliseconds commandGap = 300ms;
constexpr milliseconds greetingPatience = 2s;
constexpr milliseconds acknowledgementPatience = 500ms;
/// How soon a request to stop is noticed.
constexpr milliseconds slice = 50ms;
constexpr int attempts = 3;

} // namespace

template <typename Heard>
bool Link::listen(milliseconds patience, const std::stop_token& stop, Heard heard) {
    // Silence is counted as well as timed, so that it is instant on a line that does not really wait.
    const QDeadlineTimer deadline(patience);
    for (milliseconds silence{0}; silence < patience && !deadline.hasExpired();) {
        if (stop.stop_requested()) {
            throw Failure{{.code = Error::Code::Cancelled, .cause = tr("Cancelled.")}};
        }
        const QByteArray bytes = orThrow(m_transport.read(slice));
        silence += bytes.isEmpty() ? slice : 0ms;
        m_input += bytes;
        if (heard()) {
            return true;
        }
    }
    return false;
}

void Link::greet(const std::stop_token& stop) {
    // Twice, because the first may only have ended a half-sent command of another program.
    for (int attempt = 0; attempt < 2; ++attempt) {
        if (synchronised(greetingPatience, stop)) {
            return;
        }
    }
    silent(2 * greetingPatience);
}

Reply Link::ask(const QByteArray& command, const std::stop_token& stop) {
    if (auto reply = askIfKnown(command, stop)) {
        return std::move(*reply);
    }
    throw Failure{{.code = Error::Code::Instrument,
                   .cause = tr("The instrument does not accept the command “%1”.").arg(QString::fromLatin1(command)),
                   .remedy = tr("This model may lack the function: leave that setting as the instrument has it.")}};
}

std::optional<Reply> Link::askIfKnown(const QByteArray& command, const std::stop_token& stop) {
    Frame frame;
    for (int attempt = 0; attempt < attempts; ++attempt) {
        // A late answer to a cancelled measurement must never pass for the next piece. The instrument answers in
        // order, so whatever precedes its "?" is old.
        if (!m_inStep && !synchronised(replyPatience, stop)) {
            silent(replyPatience);
        }
        rest(stop);
        discardInput();
        m_inStep = false;
        orThrow(m_transport.write(encodeCommand(command)));
        m_sinceCommand.start();
        frame = nextFrame(stop);
        if (const auto* reply = std::get_if<Reply>(&frame)) {
            m_inStep = true;
            if (!reply->body.isEmpty()) {
                acknowledge();
            }
            return *reply;
        }
    }
    if (std::holds_alternative<Rejected>(frame)) {
        return std::nullopt;
    }
    throw Failure{{.code = Error::Code::Instrument,
                   .cause = tr("The instrument's reply arrived damaged %1 times in a row.").arg(attempts),
                   .remedy = tr("Check the cable and the baud rate, then try again.")}};
}

bool Link::synchronised(milliseconds patience, const std::stop_token& stop) {
    m_inStep = false;
    discardInput();
    orThrow(m_transport.write(synchronise.toByteArray()));
    m_inStep = listen(patience, stop, [this] { return std::exchange(m_input, {}).contains('?'); });
    return m_inStep;
}

void Link::acknowledge() {
    // The data are safely here, so nothing that goes wrong now may cost the reading. The next command meets it.
    std::ignore = catchFailure([this] { return synchronised(acknowledgementPatience, {}); });
}

void Link::rest(const std::stop_token& stop) {
    if (m_paced && m_sinceCommand.isValid()) {
        std::ignore = listen(commandGap - milliseconds(m_sinceCommand.elapsed()), stop, [] { return false; });
    }
}

void Link::discardInput() {
    std::ignore = orThrow(m_transport.read(0ms));
    m_input.clear();
}

Link::Frame Link::nextFrame(const std::stop_token& stop) {
    Frame frame;
    const bool heard = listen(replyPatience, stop, [&] {
        Decoded decoded = decodeReply(m_input);
        m_input.remove(0, decoded.consumed);
        frame = std::move(decoded.frame);
        return !std::holds_alternative<NeedMoreBytes>(frame);
    });
    if (!heard) {
        silent(replyPatience);
    }
    return frame;
}

void Link::silent(milliseconds waited) const {
    throw Failure{{.code = Error::Code::Disconnected,
                   .cause = tr("The instrument on %1 did not answer within %2 s.")
                                .arg(m_transport.name(), QString::number(waited / 1s)),
                   .remedy = tr("Check its power, its cable and the baud rate, then connect again.")}};
}

} // namespace chromapad::instrument::datacolor
