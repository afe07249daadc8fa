#pragma once

#include "instrument/transport/transport.h"

namespace chromapad::instrument {

/// A simulated device that answers each command once its terminator has arrived.
class CommandDevice : public SimulatedDevice {
public:
    explicit CommandDevice(QByteArray terminator) : m_terminator(std::move(terminator)) {}

    [[nodiscard]] QByteArray receive(const QByteArray& bytes) final {
        m_input += bytes;
        QByteArray output;
        for (qsizetype end = m_input.indexOf(m_terminator); end >= 0; end = m_input.indexOf(m_terminator)) {
            output += answer(m_input.left(end));
            m_input.remove(0, end + m_terminator.size());
        }
        constexpr qsizetype inputBuffer = 64;
        m_input = m_input.right(inputBuffer);
        return output;
    }

private:
    /// `command` is without its terminator.
    [[nodiscard]] virtual QByteArray answer(const QByteArray& command) = 0;

    QByteArray m_terminator;
    QByteArray m_input;
};

} // namespace chromapad::instrument
