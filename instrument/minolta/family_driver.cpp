#include "instrument/minolta/family_driver.h"

#include <QHash>

namespace chromapad::instrument::minolta {
namespace {

using namespace std::chrono_literals;

bool isIdentity(const Reply& reply) {
    return reply.succeeded() && reply.fields().size() == 7;
}

Dialect<Reply> dialect() {
    return {.decode = decodeReply,
            .probe = encodeLine("IDR"),
            .holdsProbeAnswer = [](const QByteArray& input) { return holdsReply(input, decodeReply, isIdentity); },
            .patience = 20s,
            // The lamp is not ready, or a measurement is running.
            .isBusy = [](const Reply& reply) { return reply.code == "ER28" || reply.code == "ER35"; }};
}

Request<Reply> requestOf(const QByteArray& text, const std::function<bool(const Reply&)>& fits) {
    return {.bytes = encodeLine(text),
            .fits = [fits](const Reply& reply) { return !reply.succeeded() || fits(reply); }};
}

} // namespace

Fault commonFaultOf(const QByteArray& code) {
    static const QHash<QByteArray, Fault> faults{
        {"OK09", Fault::OutOfRange},    {"ER02", Fault::Battery},       {"ER05", Fault::Lamp},
        {"ER07", Fault::NotCalibrated}, {"ER10", Fault::Measurement},   {"ER11", Fault::CalibrationFailed},
        {"ER13", Fault::Hardware},      {"ER17", Fault::Hardware},      {"ER18", Fault::Hardware},
        {"ER20", Fault::Hardware},      {"ER22", Fault::NotCalibrated}, {"ER24", Fault::NotCalibrated},
        {"ER25", Fault::Aperture},      {"ER26", Fault::Hardware},      {"ER27", Fault::Lamp},
        {"ER36", Fault::NotCalibrated}};
    return faults.value(code, Fault::Other);
}

FamilyDriver::FamilyDriver(Transport& transport) : m_link(transport, dialect()) {}

Result<InstrumentIdentity> FamilyDriver::identify(const std::stop_token& stop) {
    return catchFailure([&] {
        m_link.greet(stop);
        const QByteArrayList fields = query("IDR", isIdentity, stop);
        // The models share their mnemonics but not their parameters or scale.
        const auto model = modelName(fields);
        if (!model) {
            refuseModel(QString::fromLatin1(fields.join(',')));
        }
        return InstrumentIdentity{.model = "Konica Minolta " + *model,
                                  .serialNumber = QString::fromLatin1(fields[2]),
                                  .firmware = QString::fromLatin1(fields[1])};
    });
}

Result<void> FamilyDriver::calibrateBlack(const std::stop_token& stop) {
    return catchFailure([&] { command("UZC", stop); });
}

Result<void> FamilyDriver::calibrateWhite(const std::stop_token& stop) {
    return catchFailure([&] { command("CAL", stop); });
}

void FamilyDriver::command(const QByteArray& text, const std::stop_token& stop) {
    checked(m_link.ask(requestOf(text, [](const Reply& reply) { return reply.fields().isEmpty(); }), stop));
}

QByteArrayList FamilyDriver::query(const QByteArray& text, const Fits& fits, const std::stop_token& stop) {
    return checked(m_link.askTwice(requestOf(text, fits), stop)).fields();
}

std::vector<int> FamilyDriver::queryIntegers(const QByteArray& text, int count, const std::stop_token& stop) {
    const auto fits = [count](const Reply& reply) { return decodeIntegers(reply.fields(), count).has_value(); };
    return decodeIntegers(query(text, fits, stop), count).value();
}

Reply FamilyDriver::askForTwoLines(const QByteArray& text, const Fits& fits, const std::stop_token& stop) {
    Request<Reply> request = requestOf(text, fits);
    request.decode = decodeTwoLines;
    return checked(m_link.ask(request, stop));
}

colorimetry::Spectrum FamilyDriver::spectrumOf(const QByteArrayList& percentages) {
    return colorimetry::Spectrum::fromFractions(colorimetry::Grid::regular(360, 10, percentages.size()),
                                                decodePercentages(percentages).value());
}

void FamilyDriver::chooseSpecular(Specular wanted) {
    if (wanted != Specular::Unknown) {
        m_optics.specular = wanted;
    }
}

Fault FamilyDriver::faultOf(const QByteArray& code) const {
    return commonFaultOf(code);
}

Reply FamilyDriver::checked(Reply reply) {
    // Up to OK05, a code only warns of a weak lamp, a low battery or a stored target.
    if (!reply.succeeded() || reply.code > "OK05") {
        // No source says how many lines come with an error.
        m_link.loseStep();
        throw Failure{errorOf(faultOf(reply.code), QString::fromLatin1(reply.code))};
    }
    return reply;
}

} // namespace chromapad::instrument::minolta
