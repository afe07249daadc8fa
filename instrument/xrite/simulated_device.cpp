#include "instrument/xrite/simulated_device.h"

#include "instrument/protocol/command_device.h"
#include "instrument/protocol/sphere.h"
#include "instrument/xrite/codec.h"

namespace chromapad::instrument::xrite {
namespace {

class Device final : public CommandDevice {
public:
    Device(std::shared_ptr<SimulatedPad> pad, bool hasSphere)
        : CommandDevice(QByteArray(1, commandEnd)), m_pad(std::move(pad)), m_hasSphere(hasSphere) {}

private:
    QByteArray answer(const QByteArray& line) override { return encodeReply(execute(line.trimmed())); }

    Reply execute(const QByteArray& command) {
        constexpr int unknownCommand = 0x11;
        // A leading zero may be left off.
        const QByteArray padded = command.rightJustified(6, '0');
        if (command == "CE" || QByteArrayList{"0005CF", "0107CF", "0108CF", "0040CF"}.contains(padded)) {
            return {};
        }
        if (command == "00SN") {
            return {.words = {simulatedSerialNumber.latin1()}};
        }
        if (command == "RM") {
            m_reading = measureInSphere(*m_pad, colorimetry::Grid::regular(firstWavelength, wavelengthStep, bandCount));
            return {};
        }
        if (padded == "0001GM" || padded == "0101GM") {
            return spectrum(padded == "0101GM");
        }
        return {.status = unknownCommand};
    }

    [[nodiscard]] Reply spectrum(bool second) const {
        constexpr int parameterOutOfRange = 0x13;
        constexpr int noSuchRecord = 0x47;
        if (!m_reading) {
            return {.status = noSuchRecord};
        }
        if (second && !m_hasSphere) {
            return {.status = parameterOutOfRange};
        }
        return {.words =
                    encodeFractions((m_hasSphere && !second ? m_reading->included : m_reading->excluded).fractions())};
    }

    std::shared_ptr<SimulatedPad> m_pad;
    bool m_hasSphere;
    std::optional<SphereReading> m_reading;
};

} // namespace

std::shared_ptr<SimulatedDevice> makeSimulatedSphere(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Device>(std::move(pad), true);
}

std::shared_ptr<SimulatedDevice> makeSimulatedDirectional(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Device>(std::move(pad), false);
}

} // namespace chromapad::instrument::xrite
