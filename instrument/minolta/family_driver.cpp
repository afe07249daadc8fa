#include "instrument/minolta/family_driver.h"

#include <QDeadlineTimer>
#include <QHash>

namespace chromapad::instrument::minolta {
namespace {

using namespace std::chrono_literals;

// Both are those of a published driver.
constexpr std::chrono::milliseconds patience = 20s;
constexpr std::chrono::milliseconds pollInterval = 100ms;

bool isIdentity(const Reply& reply) {
    return reply.succeeded() && reply.fields().size() == 7;
}

Dialect<Reply> dialect() {
    return {.decode = decodeReply,
            .probe = encodeLine("IDR"),
            .holdsProbeAnswer = [](const QByteArray& input) { return holdsReply(input, decodeReply, isIdentity); },
            .patience = patience,
            // The lamp is not ready, or a measurement is running.
            .isBusy = [](const Reply& reply) { return reply.code == "ER28" || reply.code == "ER35"; }};
}

Request<Reply> requestOf(const QByteArray& text, const std::function<bool(const Reply&)>& fits) {
    return {.bytes = encodeLine(text),
            .fits = [fits](const Reply& reply) { return !reply.succeeded() || fits(reply); }};
}

Request<Reply> integersRequestOf(const QByteArray& text, int count) {
    return requestOf(text, [count](const Reply& reply) { return decodeIntegers(reply.fields(), count).has_value(); });
}

/// Where ER02 or ER27 means that the flash is charging, it does not get here.
Fault faultOf(const QByteArray& code) {
    static const QHash<QByteArray, Fault> faults{
        {"OK09", Fault::OutOfRange},    {"ER02", Fault::Battery},       {"ER05", Fault::Lamp},
        {"ER07", Fault::NotCalibrated}, {"ER10", Fault::Measurement},   {"ER11", Fault::CalibrationFailed},
        {"ER13", Fault::Hardware},      {"ER17", Fault::Hardware},      {"ER18", Fault::Hardware},
        {"ER20", Fault::Hardware},      {"ER22", Fault::NotCalibrated}, {"ER24", Fault::NotCalibrated},
        {"ER25", Fault::Aperture},      {"ER26", Fault::Hardware},      {"ER27", Fault::Hardware},
        {"ER36", Fault::NotCalibrated}};
    return faults.value(code, Fault::Other);
}

} // namespace

FamilyDriver::FamilyDriver(Transport& transport, std::optional<Charging> charging)
    : m_link(transport, dialect()), m_charging(std::move(charging)) {}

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
    checked(askWhenCharged(requestOf(text, [](const Reply& reply) { return reply.fields().isEmpty(); }), stop));
}

QByteArrayList FamilyDriver::query(const QByteArray& text, const Fits& fits, const std::stop_token& stop) {
    return checked(m_link.askTwice(requestOf(text, fits), stop)).fields();
}

std::vector<int> FamilyDriver::queryIntegers(const QByteArray& text, int count, const std::stop_token& stop) {
    return decodeIntegers(checked(m_link.askTwice(integersRequestOf(text, count), stop)).fields(), count).value();
}

Reply FamilyDriver::askForTwoLines(const QByteArray& text, const Fits& fits, const std::stop_token& stop) {
    Request<Reply> request = requestOf(text, fits);
    request.decode = decodeTwoLines;
    return checked(askWhenCharged(request, stop));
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

Reply FamilyDriver::askWhenCharged(const Request<Reply>& request, const std::stop_token& stop) {
    const auto isCharging = [this](const Reply& reply) { return m_charging && reply.code == m_charging->code; };
    const auto attempt = [&] {
        Reply reply = m_link.ask(request, stop);
        if (isCharging(reply)) {
            m_link.loseStep(); // more lines may come with the error
        }
        return reply;
    };
    Reply reply = attempt();
    // Timed as well as counted, since the polls themselves take time on a real line.
    const QDeadlineTimer deadline(patience);
    for (std::chrono::milliseconds waited{0}; isCharging(reply); waited += pollInterval) {
        if (waited >= patience || deadline.hasExpired()) {
            throw Failure{errorOf(Fault::NotCharged, QString::fromLatin1(reply.code))};
        }
        m_link.pause(pollInterval, stop);
        // One copy will do: a false "charged" only earns the same error again.
        const Reply status = checked(m_link.ask(integersRequestOf("STR", m_charging->statusFields), stop));
        if (status.fields().first().toInt() == 0) {
            reply = attempt();
        }
    }
    return reply;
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
