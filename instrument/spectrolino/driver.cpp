#include "instrument/spectrolino/driver.h"

#include "instrument/protocol/faults.h"
#include "instrument/protocol/link.h"
#include "instrument/spectrolino/codec.h"

#include <QHash>

namespace chromapad::instrument::spectrolino {
namespace {

using namespace std::chrono_literals;

struct SpectrolinoDriverText {
    Q_DECLARE_TR_FUNCTIONS(SpectrolinoDriver)
};

constexpr const char* readParameters = "00";
constexpr int measured = 0x00;
constexpr int whiteIsGood = 0x13;
constexpr int notReady = 0x15;

/// The reply must be one that `decode` makes sense of.
template <typename Value>
Request<Reply> requestOf(const char* hexadecimal, std::optional<Value> (*decode)(const Reply&)) {
    return {.bytes = encodeRequest(QByteArray::fromHex(hexadecimal)),
            .fits = [decode](const Reply& reply) { return decode(reply).has_value(); }};
}

bool listsParameters(const Reply& reply) {
    return decodeFilter(reply).has_value();
}

Dialect<Reply> dialect() {
    return {.decode = decodeReply,
            .probe = requestOf(readParameters, decodeFilter).bytes,
            .holdsProbeAnswer = [](const QByteArray& input) { return holdsReply(input, decodeReply, listsParameters); },
            .patience = 12s,
            .isBusy = [](const Reply& reply) { return decodeOutcome(reply) == notReady; }};
}

[[noreturn]] void refuseCode(Fault fault, int code) {
    throw Failure{errorOf(fault, QString::number(code, 16).toUpper().rightJustified(2, u'0'))};
}

Fault faultOf(int outcome) {
    static const QHash<int, Fault> faults{{0x02, Fault::Battery},           {0x04, Fault::Lamp},
                                          {0x05, Fault::Hardware},          {0x0E, Fault::OutOfRange},
                                          {0x32, Fault::CalibrationFailed}, {0x37, Fault::Measurement}};
    return faults.value(outcome, Fault::Other);
}

UvMode uvBehind(Filter filter) {
    switch (filter) {
    case Filter::None:
        return UvMode::Included;
    case Filter::UvCut:
        return UvMode::Excluded;
    case Filter::D65:
        // It imitates daylight, but is adjusted to no fluorescent standard.
        return UvMode::Unknown;
    default:
        reportFault(SpectrolinoDriverText::tr("The Spectrolino has a polarising, custom or unknown filter."),
                    SpectrolinoDriverText::tr("Fit the neutral, D65 or UV-cut filter, then connect again."));
    }
}

class SpectrolinoDriver final : public Driver {
public:
    explicit SpectrolinoDriver(Transport& transport) : m_link(transport, dialect()) {}

    Result<InstrumentIdentity> identify(const std::stop_token& stop) override {
        return catchFailure([&] {
            m_link.greet(stop);
            const DeviceData device = query("B5", decodeDeviceData, stop);
            if (!device.name.startsWith("Spectrolino")) {
                refuseModel(device.name);
            }
            return InstrumentIdentity{.model = "GretagMacbeth " + device.name,
                                      .serialNumber = device.serialNumber == reservedSerialNumber
                                                          ? QString(simulatedSerialNumber)
                                                          : QString::number(device.serialNumber),
                                      .firmware = device.software};
        });
    }

    Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) override {
        return catchFailure([&] {
            const Filter filter = query(readParameters, decodeFilter, stop);
            if (wanted.uv != UvMode::Unknown && wanted.uv != uvBehind(filter)) {
                reportFault(
                    SpectrolinoDriverText::tr("The Spectrolino's filter does not give “%1”.").arg(labelOf(wanted.uv)),
                    SpectrolinoDriverText::tr("Change the filter by hand, then try again."));
            }
            m_optics.uv = uvBehind(filter);
            m_filter = filter;
            selectAbsoluteReflectance(stop);
            return m_optics;
        });
    }

    Result<void> calibrateWhite(const std::stop_token& stop) override {
        return catchFailure([&] {
            command("4A", stop); // the factory's values for the white tile
            selectAbsoluteReflectance(stop);
            flash("220907", whiteIsGood, stop);
            if (query(readParameters, decodeFilter, stop) != m_filter) {
                throw Failure{errorOf(Fault::SettingsLost)};
            }
        });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        return catchFailure([&] {
            constexpr int noValidReference = 0x8000;
            flash("20", measured, stop);
            const SpectrumData data = query("B80900", decodeSpectrum, stop);
            if (data.errorMask != 0) {
                refuseCode((data.errorMask & noValidReference) != 0 ? Fault::NotCalibrated : Fault::Measurement,
                           data.errorMask);
            }
            if (!data.absolute || data.filter != m_filter) {
                throw Failure{errorOf(Fault::SettingsLost)};
            }
            return Scan{.spectrum = colorimetry::Spectrum::fromFractions(
                            colorimetry::Grid::regular(firstWavelength, wavelengthStep, bandCount), data.fractions),
                        .optics = m_optics};
        });
    }

private:
    template <typename Value>
    Value query(const char* request, std::optional<Value> (*decode)(const Reply&), const std::stop_token& stop) {
        return decode(m_link.askTwice(requestOf(request, decode), stop)).value();
    }

    void command(const char* request, const std::stop_token& stop) {
        const int mask = decodeAcknowledgement(m_link.ask(requestOf(request, decodeAcknowledgement), stop)).value();
        if (mask != 0) {
            refuseCode(Fault::Other, mask);
        }
    }

    void flash(const char* request, int success, const std::stop_token& stop) {
        const int outcome = decodeOutcome(m_link.ask(requestOf(request, decodeOutcome), stop)).value();
        if (outcome != success) {
            refuseCode(faultOf(outcome), outcome);
        }
    }

    void selectAbsoluteReflectance(const std::stop_token& stop) {
        command("4D9B", stop);
        // Of the four parameters only the second, the white base, bears on a spectrum.
        command("1601010300", stop);
    }

    Link<Reply> m_link;
    Filter m_filter = Filter::None;
    /// A 45°/0° instrument sees no gloss.
    Optics m_optics{.specular = Specular::Excluded};
};

} // namespace

std::unique_ptr<Driver> makeDriver(Transport& transport) {
    return std::make_unique<SpectrolinoDriver>(transport);
}

} // namespace chromapad::instrument::spectrolino
