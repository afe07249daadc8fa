#include "instrument/xrite/driver.h"

#include "instrument/protocol/faults.h"
#include "instrument/protocol/link.h"
#include "instrument/xrite/codec.h"

#include <QHash>

namespace chromapad::instrument::xrite {
namespace {

using namespace std::chrono_literals;

bool isStatusAlone(const Reply& reply) {
    return reply.words.isEmpty();
}

bool isSerialNumber(const Reply& reply) {
    // Its form is not known; a label may stand before it.
    return reply.succeeded() && !reply.words.isEmpty() && reply.words.size() <= 4;
}

bool isSpectrum(const Reply& reply) {
    return decodeFractions(reply.words).has_value();
}

Dialect<Reply> dialect() {
    return {.decode = decodeReply,
            .probe = QByteArray("00SN") + commandEnd,
            .holdsProbeAnswer = [](const QByteArray& input) { return holdsReply(input, decodeReply, isSerialNumber); },
            .patience = 20s,
            .isBusy = [](const Reply& reply) { return reply.status == 0x14; }};
}

Request<Reply> requestOf(const QByteArray& command, bool (*fits)(const Reply&)) {
    return {.bytes = command + commandEnd,
            .fits = [fits](const Reply& reply) { return !reply.succeeded() || fits(reply); }};
}

Reply checked(Reply reply) {
    static const QHash<int, Fault> faults{
        {0x20, Fault::Measurement},   {0x21, Fault::Measurement},       {0x27, Fault::Measurement},
        {0x28, Fault::NotCalibrated}, {0x29, Fault::CalibrationFailed}, {0x2A, Fault::CalibrationFailed},
        {0x31, Fault::Lamp},          {0x3A, Fault::Battery},           {0x3B, Fault::Battery},
        {0x3C, Fault::Battery},       {0x3E, Fault::Battery},           {0x48, Fault::Battery}};
    if (!reply.succeeded()) {
        const bool isHardware = reply.status >= 0x30 && reply.status <= 0x3F;
        throw Failure{errorOf(faults.value(reply.status, isHardware ? Fault::Hardware : Fault::Other),
                              QString::number(reply.status, 16).toUpper())};
    }
    return reply;
}

class XriteDriver final : public Driver {
public:
    XriteDriver(Transport& transport, bool hasSphere) : m_link(transport, dialect()), m_hasSphere(hasSphere) {}

    Result<InstrumentIdentity> identify(const std::stop_token& stop) override {
        return catchFailure([&] {
            m_link.greet(stop);
            // Clear errors, send nothing unasked, put commas between values, end lines with CR LF.
            for (const char* setUp : {"CE", "0005CF", "0107CF", "0108CF"}) {
                command(setUp, stop);
            }
            // Emulate no older model. Only one source sends this, so a model may not know it.
            m_link.askIfKnown(requestOf("0040CF", isStatusAlone), stop);
            const Reply serial = checked(m_link.askTwice(requestOf("00SN", isSerialNumber), stop));
            return InstrumentIdentity{.model = m_hasSphere ? "X-Rite SP62 or SP64" : "X-Rite 962 or 964",
                                      .serialNumber = QString::fromLatin1(serial.words.join(' '))};
        });
    }

    /// One reading holds both specular modes, so nothing is sent.
    Result<Optics> configure(const Optics& wanted, const std::stop_token& /*stop*/) override {
        if (wanted.specular != Specular::Unknown) {
            m_optics.specular = wanted.specular;
        }
        return m_optics;
    }

    /// The sources disagree on the commands, so the tester calibrates on the instrument's own panel. This only
    /// checks that it is listening again; if it is still not calibrated, it says so at the next reading.
    Result<void> calibrateWhite(const std::stop_token& stop) override {
        m_link.loseStep();
        return catchFailure([&] { command("CE", stop); });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        return catchFailure([&] {
            // Every status looks alike, so a stale one could vouch for a reading that failed.
            m_link.loseStep();
            command("CE", stop);
            command("RM", stop);
            const bool secondSpectrum = m_hasSphere && m_optics.specular == Specular::Excluded;
            const Reply reply =
                checked(m_link.askTwice(requestOf(secondSpectrum ? "0101GM" : "0001GM", isSpectrum), stop));
            return Scan{.spectrum = colorimetry::Spectrum::fromFractions(
                            colorimetry::Grid::regular(firstWavelength, wavelengthStep, bandCount),
                            decodeFractions(reply.words).value()),
                        .optics = m_optics};
        });
    }

private:
    void command(const QByteArray& text, const std::stop_token& stop) {
        checked(m_link.ask(requestOf(text, isStatusAlone), stop));
    }

    Link<Reply> m_link;
    bool m_hasSphere;
    Optics m_optics{.specular = Specular::Excluded};
};

} // namespace

std::unique_ptr<Driver> makeSphereDriver(Transport& transport) {
    return std::make_unique<XriteDriver>(transport, true);
}

std::unique_ptr<Driver> makeDirectionalDriver(Transport& transport) {
    return std::make_unique<XriteDriver>(transport, false);
}

} // namespace chromapad::instrument::xrite
