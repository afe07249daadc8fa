#pragma once

#include "instrument/transport/line_settings.h"
#include "instrument/transport/ports.h"
#include "instrument/transport/transport.h"

#include <QCoreApplication>

#include <memory>

class QSerialPort;

namespace chromapad::instrument {

class SerialTransport final : public Transport {
    Q_DECLARE_TR_FUNCTIONS(SerialTransport)

public:
    [[nodiscard]] static Result<std::unique_ptr<Transport>> open(const QString& port, const LineSettings& settings);
    explicit SerialTransport(const QString& port);
    ~SerialTransport() override;

    [[nodiscard]] QString name() const override { return m_name; }
    [[nodiscard]] Result<void> write(const QByteArray& bytes) override;
    [[nodiscard]] Result<QByteArray> read(std::chrono::milliseconds patience) override;

private:
    [[nodiscard]] Error cannotOpen() const;
    [[nodiscard]] Error lost();
    void close();

    QString m_name;
    std::unique_ptr<QSerialPort> m_port;
};

} // namespace chromapad::instrument
