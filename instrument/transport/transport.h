#pragma once

#include "core/model/error.h"

#include <QByteArray>
#include <QCoreApplication>

#include <chrono>

namespace chromapad::instrument {

[[nodiscard]] inline Error cancelled() {
    return {.code = Error::Code::Cancelled, .cause = QCoreApplication::translate("Transport", "Cancelled.")};
}

/// A line to an instrument. It carries bytes and owns the waiting, and knows no protocol.
/// Calls block, so the window uses it from a thread of its own.
class Transport {
public:
    Transport() = default;
    virtual ~Transport() = default;
    Q_DISABLE_COPY_MOVE(Transport)

    /// The port, as messages name it.
    [[nodiscard]] virtual QString name() const = 0;
    [[nodiscard]] virtual Result<void> write(const QByteArray& bytes) = 0;
    /// What has arrived, waiting up to `patience` for the first byte. Empty if the line stayed silent.
    [[nodiscard]] virtual Result<QByteArray> read(std::chrono::milliseconds patience) = 0;
};

/// The far end of a simulated line: bytes in, bytes out, in fragments of any size.
class SimulatedDevice {
public:
    SimulatedDevice() = default;
    virtual ~SimulatedDevice() = default;
    Q_DISABLE_COPY_MOVE(SimulatedDevice)

    [[nodiscard]] virtual QByteArray receive(const QByteArray& bytes) = 0;
    /// What it sends of its own accord. Asked whenever the line is quiet.
    [[nodiscard]] virtual QByteArray speakUnasked() { return {}; }
};

} // namespace chromapad::instrument
