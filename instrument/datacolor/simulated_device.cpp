#include "instrument/datacolor/simulated_device.h"

#include "instrument/datacolor/codec.h"
#include "instrument/protocol/command_device.h"
#include "instrument/simulation/paper_model.h"

#include <algorithm>
#include <cmath>

namespace chromapad::instrument::datacolor {
namespace {

constexpr int lastMeasuredNm = 700;
/// The edge of a cut-off filter passes just enough light for a wild ratio.
constexpr double noiseAtCutOff = 3.75;

Lighting lightingOf(const Status& status) {
    // The bare lamp is richer in UV than daylight, and the adjustable filter takes it down nearly to nothing.
    constexpr double bareLamp = 1.3;
    constexpr double lossPerPosition = (bareLamp - 1) / (simulatedD65Position - firstAdjustableFilter);
    constexpr std::array behindFixedFilters{bareLamp, 0.07, 0.0, 0.0};
    return {.uvRelativeToD65 = status.filter < firstAdjustableFilter
                                   ? behindFixedFilters.at(static_cast<std::size_t>(status.filter))
                                   : bareLamp - lossPerPosition * (status.filter - firstAdjustableFilter),
            .glossIncluded = status.specular == 'I'};
}

std::vector<double> whiteTile() {
    std::vector<double> fractions(bandCount);
    for (std::size_t band = 0; band < bandCount; ++band) {
        fractions[band] = 0.88 - 0.28 * std::exp(-static_cast<double>(band) / 3.5);
    }
    return fractions;
}

class Device final : public CommandDevice {
public:
    explicit Device(std::shared_ptr<SimulatedPad> pad)
        : CommandDevice(terminator.toByteArray()), m_pad(std::move(pad)) {}

private:
    QByteArray answer(const QByteArray& received) override {
        // A host may acknowledge data with a lone star, which then precedes its next command.
        QByteArray frame = received;
        while (frame.startsWith('*')) {
            frame.remove(0, 1);
        }
        const auto command = decodeCommand(frame);
        const auto reply = command ? execute(*command) : std::nullopt;
        return reply ? encodeReply(*reply) : "?";
    }

    std::optional<Reply> execute(const QByteArray& command) {
        const bool counted = command[1] >= '1' && command[1] <= '9';
        const QByteArray mode = command.mid(2);
        if (command == "S   ") {
            return Reply{m_status};
        }
        if (command == "TY  ") {
            m_port = {};
            return Reply{m_status, encodeTypePlate({.model = "simulator", .serialNumber = simulatedSerialNumber})};
        }
        if (command[0] == 'B' && counted && mode == "R ") {
            m_status.calibration = 'B';
            return Reply{m_status};
        }
        if (command[0] == 'W' && counted && mode == "R ") {
            m_status.calibration = 'R';
            m_port = {.usualFilter = m_status.filter, .justCalibrated = true};
            return Reply{m_status, encodeFractions(whiteTile())};
        }
        if (command[0] == 'M' && counted && mode == "@ ") {
            return Reply{m_status, encodeFractions(measure(wavelengthStep, bandCount))};
        }
        if (command[0] == 'M' && counted && mode == "@ 05") {
            return Reply{m_status, encodeFractions(measure(fineWavelengthStep, fineBandCount))};
        }
        return command.size() == 4 ? move(command) : std::nullopt;
    }

    std::optional<Reply> move(const QByteArray& command) {
        const char letter = command[1];
        const int filter = command.mid(1).toInt();
        if (command[0] == 'G' && command.endsWith("  ") &&
            opticsOf({.specular = letter}).specular != Specular::Unknown) {
            m_status.specular = letter;
        } else if (command[0] == 'A' && command.endsWith("  ") &&
                   opticsOf({.aperture = letter}).aperture != Aperture::Unknown) {
            m_status.aperture = letter;
        } else if (command == 'F' + filterDigits(filter) && filter >= 0 && filter <= lastAdjustableFilter) {
            m_status.filter = filter;
            m_port.filterMoved = true;
        } else {
            return std::nullopt;
        }
        return Reply{m_status};
    }

    /// Nobody moves the paper, so the commands must tell what a tester would have left at the port: the same piece
    /// while the filter is away from its usual place, and the tile if it went away straight after calibrating.
    colorimetry::Spectrum whatIsAtThePort(const colorimetry::Grid& grid) {
        const bool away = m_port.filterMoved && m_port.usualFilter.value_or(m_status.filter) != m_status.filter;
        const bool tile = m_port.justCalibrated && m_port.filterMoved;
        m_port = {.usualFilter = m_port.usualFilter.value_or(m_status.filter), .justCalibrated = tile && away};
        if (tile) {
            return m_pad->measureStandard(Standard::Kind::PrimaryPlate, grid, lightingOf(m_status));
        }
        return away ? m_pad->measureAgain(grid, lightingOf(m_status))
                    : m_pad->measureNextPiece(grid, lightingOf(m_status));
    }

    std::vector<double> measure(int step, std::size_t count) {
        const colorimetry::Spectrum spectrum =
            whatIsAtThePort(colorimetry::Grid::regular(firstWavelength, step, count));
        const auto bandOf = [step](int nm) { return static_cast<std::size_t>((nm - firstWavelength) / step); };
        const std::size_t firstLit = bandOf(firstLitNm(m_status));
        // As the manual says, bands beyond the range repeat the last, and those with too little light are zero.
        std::vector<double> fractions(count);
        for (std::size_t band = firstLit; band < count; ++band) {
            fractions[band] = spectrum.fractions()[std::min(band, bandOf(lastMeasuredNm))];
        }
        if (firstLit > 0) {
            fractions[firstLit - 1] = noiseAtCutOff;
        }
        return fractions;
    }

    struct Port {
        std::optional<int> usualFilter;
        bool justCalibrated = false;
        bool filterMoved = false;
    };

    std::shared_ptr<SimulatedPad> m_pad;
    Port m_port;
    Status m_status;
};

} // namespace

std::shared_ptr<SimulatedDevice> makeSimulatedDevice(std::shared_ptr<SimulatedPad> pad) {
    return std::make_shared<Device>(std::move(pad));
}

} // namespace chromapad::instrument::datacolor
