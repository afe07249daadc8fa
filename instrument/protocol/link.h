#pragma once

#include "instrument/protocol/framing.h"
#include "instrument/protocol/line.h"

#include <QElapsedTimer>

#include <algorithm>

namespace chromapad::instrument {

/// What a Link must know of a protocol.
template <typename Reply>
struct Dialect {
    Framed<Reply> (*decode)(const QByteArray& input);
    /// A harmless request whose answer looks like no measurement.
    QByteArray probe;
    bool (*holdsProbeAnswer)(const QByteArray& input);
    /// For each reply. At most 20 s, since a dead instrument can cost it twice and must be given up within 45 s.
    std::chrono::milliseconds patience;
    /// Whether the reply means "ask again later".
    bool (*isBusy)(const Reply&) = nullptr;
};

template <typename Reply>
struct Request {
    QByteArray bytes;
    /// Whether a reply has the form that this request calls for. Any other counts as damaged.
    std::function<bool(const Reply&)> fits;
    /// In place of the dialect's.
    Framed<Reply> (*decode)(const QByteArray& input) = nullptr;
};

/// Turns a request into its reply, for every serial protocol: synchronises, paces, waits and retries.
/// Throws Failure.
template <typename Reply>
class Link {
public:
    Link(Transport& transport, Dialect<Reply> dialect) : m_line(transport), m_dialect(std::move(dialect)) {}

    /// Checks that something on the line speaks this protocol.
    void greet(const std::stop_token& stop) {
        // Twice, because the first may only have ended a half-sent command of another program.
        if (!synchronised(probePatience, stop) && !synchronised(probePatience, stop)) {
            m_line.silent(2 * probePatience);
        }
    }

    /// Repeats the request, a bounded number of times, while it is rejected or its reply is damaged.
    Reply ask(const Request<Reply>& request, const std::stop_token& stop) {
        auto reply = askIfKnown(request, stop);
        if (!reply) {
            Line::rejected(request.bytes);
        }
        return std::move(*reply);
    }

    /// The same for a command that not every model knows. Absent if the instrument keeps rejecting it.
    std::optional<Reply> askIfKnown(const Request<Reply>& request, const std::stop_token& stop) {
        for (std::chrono::milliseconds waited{0}; waited < m_dialect.patience; waited += busyPause) {
            auto reply = askWithRetries(request, stop);
            if (!reply || !isBusy(*reply)) {
                return reply;
            }
            m_line.pause(busyPause, stop);
        }
        Line::busy(m_dialect.patience);
    }

    /// Stands in for a checksum: asks until two replies agree, or three once any have differed, since the line is
    /// then known to be bad. For requests that change nothing.
    Reply askTwice(const Request<Reply>& request, const std::stop_token& stop) {
        constexpr std::size_t mostCopies = 6;
        std::vector<Reply> copies{ask(request, stop)};
        while (copies.size() < mostCopies) {
            copies.push_back(ask(request, stop));
            if (std::ranges::count(copies, copies.back()) >= (copies.size() == 2 ? 2 : 3)) {
                return copies.back();
            }
        }
        Line::damaged(attempts);
    }

    /// Sends the probe and waits for its answer. The instrument answers in order, so whatever precedes that is old.
    [[nodiscard]] bool synchronised(std::chrono::milliseconds patience, const std::stop_token& stop) {
        m_inStep = false;
        for (std::chrono::milliseconds waited{0}; waited < patience && !m_inStep; waited += probePatience) {
            // An instrument that spoke, but not in answer, may have been too busy to hear. A silent one is still at
            // work.
            if (waited.count() == 0 || !m_line.input().isEmpty()) {
                m_line.takeInput();
                m_line.send(m_dialect.probe);
            }
            m_inStep = m_line.listen(std::min(patience, probePatience), stop,
                                     [this] { return m_dialect.holdsProbeAnswer(m_line.input()); });
        }
        m_line.input().clear();
        return m_inStep;
    }

    /// A wait that can be cancelled.
    void pause(std::chrono::milliseconds time, const std::stop_token& stop) { m_line.pause(time, stop); }
    /// Makes the next request synchronise first, when more of a reply may be on its way.
    void loseStep() { m_inStep = false; }
    /// What the instrument has sent since its last reply.
    [[nodiscard]] QByteArray takeUnasked() { return m_line.takeInput(); }
    /// The least time from one request to the next.
    void setGap(std::chrono::milliseconds gap) { m_gap = gap; }

private:
    using Frame = decltype(Framed<Reply>::frame);

    static constexpr int attempts = 3;
    static constexpr std::chrono::milliseconds probePatience{2000};
    static constexpr std::chrono::milliseconds busyPause{500};

    [[nodiscard]] bool isBusy(const Reply& reply) const { return m_dialect.isBusy && m_dialect.isBusy(reply); }

    [[nodiscard]] std::optional<Reply> askWithRetries(const Request<Reply>& request, const std::stop_token& stop) {
        Frame frame;
        for (int attempt = 0; attempt < attempts; ++attempt) {
            // A late answer to a cancelled measurement must never pass for the next piece.
            if (!m_inStep && !synchronised(m_dialect.patience, stop)) {
                m_line.silent(m_dialect.patience);
            }
            send(request.bytes, stop);
            frame = nextFrame(request.decode ? request.decode : m_dialect.decode, stop);
            if (auto* reply = std::get_if<Reply>(&frame); reply && (!request.fits || request.fits(*reply))) {
                m_inStep = true;
                return std::move(*reply);
            }
        }
        if (!std::holds_alternative<Rejected>(frame)) {
            Line::damaged(attempts);
        }
        return std::nullopt;
    }

    void send(const QByteArray& bytes, const std::stop_token& stop) {
        if (stop.stop_requested()) {
            throw Failure{cancelled()};
        }
        if (m_sinceRequest.isValid()) {
            m_line.pause(m_gap - std::chrono::milliseconds(m_sinceRequest.elapsed()), stop);
        }
        m_line.takeInput();
        m_inStep = false;
        m_line.send(bytes);
        m_sinceRequest.start();
    }

    /// Still NeedMoreBytes if a reply began and broke off.
    [[nodiscard]] Frame nextFrame(Framed<Reply> (*decode)(const QByteArray&), const std::stop_token& stop) {
        Frame frame;
        bool heardAnything = false;
        std::ignore = m_line.listen(m_dialect.patience, stop, [&] {
            heardAnything = true;
            Framed<Reply> decoded = decode(m_line.input());
            m_line.input().remove(0, decoded.consumed);
            frame = std::move(decoded.frame);
            return !std::holds_alternative<NeedMoreBytes>(frame);
        });
        if (!heardAnything) {
            m_line.silent(m_dialect.patience);
        }
        return frame;
    }

    Line m_line;
    Dialect<Reply> m_dialect;
    QElapsedTimer m_sinceRequest;
    std::chrono::milliseconds m_gap{0};
    /// False while the answer to an earlier request may still be on its way.
    bool m_inStep = false;
};

} // namespace chromapad::instrument
