#pragma once

#include "instrument/datacolor/codec.h"
#include "instrument/transport/transport.h"

#include <QElapsedTimer>

#include <stop_token>

namespace chromapad::instrument::datacolor {

/// Turns a command into its verified reply: synchronises, paces, waits, acknowledges and retries.
/// Throws Failure.
class Link {
    Q_DECLARE_TR_FUNCTIONS(DatacolorLink)

public:
    explicit Link(Transport& transport) : m_transport(transport) {}

    /// Checks that something on the line speaks this protocol.
    void greet(const std::stop_token& stop);

    /// Repeats the command, a bounded number of times, after a damaged reply or a "?".
    [[nodiscard]] Reply ask(const QByteArray& command, const std::stop_token& stop);
    /// The same for a command that not every model knows. Absent if the instrument keeps answering "?".
    [[nodiscard]] std::optional<Reply> askIfKnown(const QByteArray& command, const std::stop_token& stop);

    /// Real instruments are given a rest between commands.
    void setPaced(bool paced) { m_paced = paced; }

private:
    using Frame = decltype(Decoded::frame);

    [[nodiscard]] bool synchronised(std::chrono::milliseconds patience, const std::stop_token& stop);
    void acknowledge();
    void rest(const std::stop_token& stop);
    void discardInput();
    /// Listens until `heard` is content with what has arrived, or the time is up.
    template <typename Heard>
    [[nodiscard]] bool listen(std::chrono::milliseconds patience, const std::stop_token& stop, Heard heard);
    [[nodiscard]] Frame nextFrame(const std::stop_token& stop);
    [[noreturn]] void silent(std::chrono::milliseconds waited) const;

    Transport& m_transport;
    QByteArray m_input;
    QElapsedTimer m_sinceCommand;
    bool m_paced = true;
    /// False while the answer to an earlier command may still be on its way.
    bool m_inStep = false;
};

} // namespace chromapad::instrument::datacolor
