#include "instrument/spectrolino/simulated_device.h"

#include "core/colorimetry/weights.h"
#include "instrument/protocol/command_device.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/spectrolino/codec.h"

namespace chromapad::instrument::spectrolino {
namespace {

constexpr const char* name = "Spectrolino";
constexpr int noValidValue = 0x8000;

QByteArray bytes(const char* hexadecimal) {
    return QByteArray::fromHex(hexadecimal);
}

bool isOnlyAcknowledged(const QByteArray& request) {
    // Link and mode settings, the button, the factory white, a reset.
    return (request.startsWith('\x4D') && request.size() == 2) || (request.startsWith('\x33') && request.size() == 4) ||
           request == bytes("4A") || request == bytes("5A010405");
}

class Device final : public CommandDevice {
public:
    explicit Device(std::shared_ptr<SimulatedPad> pad) : CommandDevice(lineEnd.toByteArray()), m_pad(std::move(pad)) {}

private:
    QByteArray answer(const QByteArray& line) override {
        const auto request = decodeRequest(line);
        return encodeReply({request ? execute(*request) : bytes("2602")});
    }

    QByteArray execute(const QByteArray& request) {
        if (request.startsWith('\x16') && request.size() == 5) {
            m_parameters = request.mid(1);
            return bytes("1F0000");
        }
        if (request == bytes("20")) {
            m_spectrum = m_pad->measureNextPiece(colorimetry::Grid::regular(firstWavelength, wavelengthStep, bandCount),
                                                 {.uvRelativeToD65 = simulatedUvContent});
            return bytes("2500");
        }
        if (request == bytes("220907")) {
            return bytes("2513");
        }
        return isOnlyAcknowledged(request) ? bytes("1F0000") : report(request);
    }

    [[nodiscard]] QByteArray report(const QByteArray& request) const {
        if (request == bytes("00")) {
            return bytes("0B") + m_parameters + static_cast<char>(Filter::None);
        }
        if (request == bytes("07")) {
            return bytes("120009");
        }
        if (request == bytes("2B")) {
            // Serial number, release, date and time of making, type, then 380 nm, 36 bands, 10 nm.
            return bytes("31") + encodeText(name, 18) + bytes("FFFF 6400 D007 0100 0100 0000 0000 02 7C01 2400 0A00");
        }
        if (request == bytes("B5")) {
            return encodeDeviceData({.name = name, .serialNumber = reservedSerialNumber, .software = "1.00"}).message;
        }
        if (request.startsWith('\xB3') && request.size() == 2) {
            return bytes("B4") + request[1] + encodeFloats(std::vector<double>(bandCount, 0.9)) + '\0' +
                   encodeText(simulatedSerialNumber, 18);
        }
        if (request == bytes("B80900")) {
            return spectrum();
        }
        return request == bytes("BA0904") ? tristimulus() : bytes("2604");
    }

    [[nodiscard]] QByteArray spectrum() const {
        SpectrumData data{.absolute = m_parameters[1] == 1, .errorMask = m_spectrum ? 0 : noValidValue};
        if (m_spectrum) {
            data.fractions.assign(m_spectrum->fractions().begin(), m_spectrum->fractions().end());
        }
        return encodeSpectrum(data).message;
    }

    /// Always for D50 and the 2° observer, as the reply says.
    [[nodiscard]] QByteArray tristimulus() const {
        using namespace colorimetry;
        const Viewing viewing{.light = Illuminant::D50, .observer = Observer::Cie1931};
        const Xyz xyz =
            m_spectrum ? Weights(m_spectrum->grid(), Bandpass::Corrected, viewing).colourOf(*m_spectrum).xyz : Xyz{};
        return bytes("BB0904") + encodeFloats(std::array{xyz.X, xyz.Y, xyz.Z}) + bytes("0101") + m_parameters[1] +
               bytes("020300") + bytes(m_spectrum ? "0000" : "0080");
    }

    std::shared_ptr<SimulatedPad> m_pad;
    /// Density standard, white base, illuminant, observer. The white base starts as paper, so a host must set it.
    QByteArray m_parameters = bytes("01000300");
    std::optional<colorimetry::Spectrum> m_spectrum;
};

} // namespace

std::shared_ptr<SimulatedDevice> makeSimulatedDevice(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Device>(std::move(pad));
}

} // namespace chromapad::instrument::spectrolino
