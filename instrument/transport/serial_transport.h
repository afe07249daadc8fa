#pragma once

#include "instrument/transport/transport.h"

#include <QCoreApplication>

#include <memory>
#include <vector>

class QSerialPort;

namespace chromapad::instrument {

/// A serial port at 8 data bits, no parity, 1 stop bit and no flow control.
class SerialTransport final : public Transport {
    Q_DECLARE_TR_FUNCTIONS(SerialTransport)

public:
    [[nodiscard]] static Result<std::unique_ptr<Transport>> open(const QString& port, int baudRate);
    explicit SerialTransport(const QString& port);
    ~SerialTransport() override;

    [[nodiscard]] QString name() const override { return m_name; }
    [[nodiscard]] Result<void> write(const QByteArray& bytes) override;
    [[nodiscard]] Result<QByteArray> read(std::chrono::milliseconds patience) override;

private:
    [[nodiscard]] Error cannotOpen() const;
    [[nodiscard]] Error lost();

    QString m_name;
    std::unique_ptr<QSerialPort> m_port;
};

struct PortInfo {
    QString path;
    QString description;
};

/// The system's list of serial ports. Nothing is sent to any of them.
[[nodiscard]] std::vector<PortInfo> availablePorts();

} // namespace chromapad::instrument
