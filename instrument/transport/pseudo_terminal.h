#pragma once

#include "instrument/transport/transport.h"

#include <memory>
#include <thread>

namespace chromapad::instrument {

/// Serves a simulated device on a pseudo-terminal, which any program can open as a serial port.
/// Destroying it is like pulling the cable. POSIX only.
class PseudoTerminal {
public:
    /// The device is used from a thread that this object owns.
    [[nodiscard]] static Result<std::unique_ptr<PseudoTerminal>> serve(std::shared_ptr<SimulatedDevice> device);
    ~PseudoTerminal();
    Q_DISABLE_COPY_MOVE(PseudoTerminal)

    [[nodiscard]] const QString& path() const { return m_path; }

private:
    PseudoTerminal() = default;

    int m_deviceEnd = -1;
    int m_hostEnd = -1;
    QString m_path;
    std::jthread m_server;
};

} // namespace chromapad::instrument
