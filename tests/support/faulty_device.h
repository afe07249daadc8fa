#pragma once

#include "instrument/registry.h"

#include <functional>
#include <mutex>
#include <random>

namespace chromapad::test {

/// What can befall one exchange.
enum class Mishap {
    None,
    // A driver must recover from these by itself.
    Fragments,
    RunTogether,
    NoiseAhead,
    NoiseInside,
    /// A digit of a spectrum becomes another. Any other reply gets noise inside.
    ChangedDigit,
    BrokenOff,
    GarbledCommand,
    // These may end the call.
    NoReply,
    /// The reply comes only ahead of the next one.
    LateReply,
};

/// A driver's own simulated device, behind a line that fails as told. Safe to use from two threads.
class FaultyDevice final : public instrument::SimulatedDevice {
public:
    explicit FaultyDevice(instrument::DriverInfo info);

    [[nodiscard]] QByteArray receive(const QByteArray& bytes) override;
    [[nodiscard]] QByteArray speakUnasked() override;

    /// `choose` is asked once for each request.
    void setMishaps(std::function<Mishap()> choose);
    void switchOff();
    /// With its factory settings.
    void switchOn();

    /// How many pieces it has measured.
    [[nodiscard]] int flashes() const;
    /// Whether it has nothing more to say to a host that has written and read this many bytes since newHost().
    [[nodiscard]] bool isSettled(qsizetype written, qsizetype read) const;
    void newHost();

private:
    [[nodiscard]] QByteArray spoiled(QByteArray reply, Mishap mishap);
    [[nodiscard]] qsizetype below(qsizetype limit);

    mutable std::mutex m_mutex;
    instrument::DriverInfo m_info;
    std::shared_ptr<instrument::SimulatedPad> m_pad;
    std::shared_ptr<instrument::SimulatedDevice> m_device;
    std::function<Mishap()> m_choose;
    std::mt19937 m_random{5631};
    QByteArrayList m_unsent;
    QByteArray m_late;
    int m_flashes = 0;
    qsizetype m_received = 0;
    qsizetype m_sent = 0;
};

} // namespace chromapad::test
