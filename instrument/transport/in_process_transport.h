#pragma once

#include "instrument/transport/transport.h"

#include <memory>

namespace chromapad::instrument {

/// A line to a simulated device in this process. Silence costs no time on it.
class InProcessTransport final : public Transport {
public:
    InProcessTransport(QString name, std::shared_ptr<SimulatedDevice> device);

    [[nodiscard]] QString name() const override { return m_name; }
    [[nodiscard]] Result<void> write(const QByteArray& bytes) override;
    [[nodiscard]] Result<QByteArray> read(std::chrono::milliseconds patience) override;

private:
    QString m_name;
    std::shared_ptr<SimulatedDevice> m_device;
    QByteArray m_arrived;
};

} // namespace chromapad::instrument
