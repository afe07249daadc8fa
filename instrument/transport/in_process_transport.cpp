#include "instrument/transport/in_process_transport.h"

#include <utility>

namespace chromapad::instrument {

InProcessTransport::InProcessTransport(QString name, std::shared_ptr<SimulatedDevice> device)
    : m_name(std::move(name)), m_device(std::move(device)) {}

Result<void> InProcessTransport::write(const QByteArray& bytes) {
    m_arrived += m_device->receive(bytes);
    return {};
}

Result<QByteArray> InProcessTransport::read(std::chrono::milliseconds /*patience*/) {
    return m_arrived.isEmpty() ? m_device->speakUnasked() : std::exchange(m_arrived, {});
}

} // namespace chromapad::instrument
