#include "instrument/spotread/simulated_device.h"

#include "instrument/protocol/command_device.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/spectrolino/simulated_device.h"
#include "instrument/spotread/codec.h"

#include <utility>

namespace chromapad::instrument::spotread {
namespace {

/// Of the program's words, it prints only those that a host acts on. It starts calibrated, as an instrument does
/// whose last calibration has not expired.
class Device final : public CommandDevice {
public:
    explicit Device(std::shared_ptr<SimulatedPad> pad) : CommandDevice("\n"), m_pad(std::move(pad)) {}

    QByteArray speakUnasked() override {
        if (std::exchange(m_started, true)) {
            return {};
        }
        return QByteArray("Device: simulator\nSerial No: ") + simulatedSerialNumber.latin1() + '\n' + ready();
    }

private:
    QByteArray answer(const QByteArray& key) override {
        if (m_prompt == Prompt::Ended) {
            return {};
        }
        if (key == "q") {
            m_prompt = m_prompt == Prompt::Ready ? Prompt::GiveUp : Prompt::Ended;
            return m_prompt == Prompt::GiveUp ? "\nHit Esc or Q to give up, any other key to retry:" : "\n";
        }
        if (m_prompt != Prompt::Ready) {
            const QByteArray outcome = m_prompt == Prompt::Calibrate ? "\nCalibration complete\n" : "\n";
            return outcome + ready();
        }
        if (key == "k") {
            m_prompt = Prompt::Calibrate;
            return "\n or hit Esc or Q to abort: ";
        }
        const colorimetry::Spectrum spectrum = m_pad->measureNextPiece(
            colorimetry::Grid::regular(380, 10, 36), {.uvRelativeToD65 = spectrolino::simulatedUvContent});
        return "\nSpectrum from 380.000 to 730.000 nm in 36 steps\n" +
               encodeDecimals(spectrum.fractions(), 100, 4).join(", ") + '\n' + ready();
    }

    QByteArray ready() {
        m_prompt = Prompt::Ready;
        return "\nany other key to take a reading: ";
    }

    std::shared_ptr<SimulatedPad> m_pad;
    Prompt m_prompt = Prompt::Ready;
    bool m_started = false;
};

} // namespace

std::shared_ptr<SimulatedDevice> makeSimulatedDevice(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Device>(std::move(pad));
}

} // namespace chromapad::instrument::spotread
