#pragma once

#include "instrument/transport/transport.h"

#include <mutex>

namespace chromapad::test {

/// An instrument that takes no commands, and prints what the test says. Safe to use from two threads.
class PrintingDevice final : public instrument::SimulatedDevice {
public:
    void print(const QByteArray& bytes) {
        const std::scoped_lock lock(m_mutex);
        m_output += bytes;
    }

    [[nodiscard]] QByteArray receive(const QByteArray& /*bytes*/) override { qFatal("A listener must send nothing"); }

    /// In fragments.
    [[nodiscard]] QByteArray speakUnasked() override {
        const std::scoped_lock lock(m_mutex);
        QByteArray fragment = m_output.left(17);
        m_output.remove(0, fragment.size());
        return fragment;
    }

private:
    std::mutex m_mutex;
    QByteArray m_output;
};

} // namespace chromapad::test
