#pragma once

#include "instrument/instrument.h"
#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/checks.h"
#include "tests/support/faulty_device.h"

namespace chromapad::test {

/// The drivers that work on a serial line.
[[nodiscard]] QStringList serialDrivers();

/// Whether a digit changed in a spectrum is noticed, by a checksum or by fetching the spectrum twice.
[[nodiscard]] bool noticesChangedDigits(const QString& driver);

/// A driver and a faulty device. Silence is counted and not waited for, so deadlines cost no time and do not depend
/// on how busy the machine is.
class Rig {
public:
    enum class Wire { InProcess, PseudoTerminal };

    Rig(const QString& driver, Wire wire);
    Q_DISABLE_COPY_MOVE(Rig)
    ~Rig() = default;

    /// Drops any connection first, and plugs in a cable that was pulled.
    [[nodiscard]] Result<void> connect(std::shared_ptr<instrument::TrafficLog> log = {});
    [[nodiscard]] Result<Measurement> measure(const std::stop_token& stop = {});

    /// What the device's last flash gave, by a twin of it on a sound line.
    [[nodiscard]] const colorimetry::Spectrum& truth();

    /// The `index`th request from now meets `mishap`.
    void spoil(int index, Mishap mishap);
    /// Runs `action` once the `index`th request from now is written.
    void after(int index, std::function<void()> action);
    void pullCable() { m_terminal.reset(); }

    [[nodiscard]] FaultyDevice& device() { return *m_device; }
    [[nodiscard]] const instrument::Profile& profile() const { return m_profile; }
    /// Of the last call.
    [[nodiscard]] int requests() const { return m_requests; }
    [[nodiscard]] std::chrono::milliseconds silence() const { return m_silence; }

private:
    class HurriedTransport;

    Wire m_wire;
    instrument::Profile m_profile;
    std::shared_ptr<FaultyDevice> m_device;
    std::unique_ptr<instrument::PseudoTerminal> m_terminal;
    std::optional<instrument::Instrument> m_instrument;
    instrument::Instrument m_twin;
    std::optional<colorimetry::Spectrum> m_truth;
    int m_twinFlashes = 0;
    std::function<void()> m_afterRequest;
    int m_requests = 0;
    std::chrono::milliseconds m_silence{0};
};

} // namespace chromapad::test
