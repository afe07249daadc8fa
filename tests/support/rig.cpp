#include "tests/support/rig.h"

#include "instrument/transport/in_process_transport.h"
#include "instrument/transport/serial_transport.h"

namespace chromapad::test {

using namespace instrument;
using std::chrono::milliseconds;

QStringList serialDrivers() {
    QStringList names = driverNames();
    names.removeIf([](const QString& name) { return !must(driverNamed(name)).needsPort(); });
    return names;
}

bool noticesChangedDigits(const QString& driver) {
    return driver != "cm-2600d" && driver != "cm-3700d";
}

class Rig::HurriedTransport final : public Transport {
public:
    HurriedTransport(Rig& rig, std::unique_ptr<Transport> line) : m_rig(rig), m_line(std::move(line)) {}

    [[nodiscard]] QString name() const override { return m_line->name(); }

    Result<void> write(const QByteArray& bytes) override {
        m_written += bytes.size();
        ++m_rig.m_requests;
        auto written = m_line->write(bytes);
        if (m_rig.m_afterRequest) {
            m_rig.m_afterRequest();
        }
        return written;
    }

    Result<QByteArray> read(milliseconds patience) override {
        for (;;) {
            const bool settled = m_rig.m_device->isSettled(m_written, m_read);
            auto bytes = m_line->read(milliseconds(settled ? 0 : 5));
            m_read += bytes.value_or(QByteArray()).size();
            if (!bytes || !bytes->isEmpty()) {
                return bytes;
            }
            if (settled) {
                m_rig.m_silence += patience;
                return bytes;
            }
        }
    }

private:
    Rig& m_rig;
    std::unique_ptr<Transport> m_line;
    qsizetype m_written = 0;
    qsizetype m_read = 0;
};

Rig::Rig(const QString& driver, Wire wire)
    : m_wire(wire), m_profile{.driver = driver}, m_device(std::make_shared<FaultyDevice>(must(driverNamed(driver)))),
      m_twin(must(Instrument::connect({.driver = driver, .port = simulatedPort}))) {}

Result<void> Rig::connect(std::shared_ptr<TrafficLog> log) {
    m_instrument.reset();
    m_requests = 0;
    m_silence = {};
    std::unique_ptr<Transport> line = std::make_unique<InProcessTransport>("COM7", m_device);
    // A new terminal, so that nothing of the last host's is under way.
    m_terminal.reset();
    m_device->newHost();
    if (m_wire == Wire::PseudoTerminal) {
        m_terminal = must(PseudoTerminal::serve(m_device));
        m_profile.port = m_terminal->path();
        line = must(SerialTransport::open(m_profile.port, m_twin.info().line));
    }
    return catchFailure([&] {
        m_instrument = orThrow(
            Instrument::connectOver(std::make_unique<HurriedTransport>(*this, std::move(line)), m_profile, {}, log));
    });
}

Result<Measurement> Rig::measure(const std::stop_token& stop) {
    m_requests = 0;
    m_silence = {};
    return m_instrument->measure({}, Side::Top, stop);
}

const colorimetry::Spectrum& Rig::truth() {
    for (; m_twinFlashes < m_device->flashes(); ++m_twinFlashes) {
        m_truth = must(m_twin.measure({}, Side::Top)).spectrum.value();
    }
    return m_truth.value();
}

void Rig::spoil(int index, Mishap mishap) {
    m_device->setMishaps([index, mishap]() mutable { return index-- == 0 ? mishap : Mishap::None; });
}

void Rig::after(int index, std::function<void()> action) {
    m_afterRequest = [index, action = std::move(action)]() mutable {
        if (index-- == 0) {
            action();
        }
    };
}

} // namespace chromapad::test
