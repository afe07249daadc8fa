#include "instrument/spotread/driver.h"

#include "instrument/protocol/faults.h"
#include "instrument/protocol/line.h"
#include "instrument/spectrolino/codec.h"
#include "instrument/spotread/codec.h"

namespace chromapad::instrument::spotread {
namespace {

using namespace std::chrono_literals;

struct SpotreadDriverText {
    Q_DECLARE_TR_FUNCTIONS(SpotreadDriver)
};

constexpr std::chrono::milliseconds promptPatience = 30s;
constexpr int attempts = 3;
/// Letters are commands, or select a simulation of brighteners.
constexpr char goOn = ' ';

QString complaintIn(const QByteArray& text) {
    return QCoreApplication::translate("SpotreadDriver", "spotread reports: “%1”.").arg(decodeComplaint(text));
}

[[noreturn]] void lost(const QByteArray& text) {
    reportFault(complaintIn(text),
                SpotreadDriverText::tr("Check the instrument's cable and power, then connect again."),
                Error::Code::Disconnected);
}

class SpotreadDriver final : public Driver {
public:
    explicit SpotreadDriver(Transport& transport) : m_line(transport) {}
    Q_DISABLE_COPY_MOVE(SpotreadDriver)

    /// Closing its input would not end it. If this does not either, the transport kills it.
    ~SpotreadDriver() override {
        for (int key = 0; key < 2 && m_prompt && m_prompt != Prompt::Ended; ++key) {
            std::ignore = catchFailure([this] { press('q', {}, 1s); });
        }
    }

    Result<InstrumentIdentity> identify(const std::stop_token& stop) override {
        return catchFailure([&] {
            const QByteArray text = awaitPrompt(stop, promptPatience);
            const QString serial = decodeField(text, {"Serial No", "Serial Number", "Serial number"});
            const bool reserved = serial.toUInt() == spectrolino::reservedSerialNumber;
            const QString model = decodeField(text, {"Device", "Instrument Type"});
            m_optics.uv = model.contains("ColorMunki") ? UvMode::Excluded : UvMode::Unknown;
            return InstrumentIdentity{.model = model,
                                      .serialNumber = reserved ? QString(simulatedSerialNumber) : serial,
                                      .firmware = decodeField(text, {"SW Version", "Firmware version"})};
        });
    }

    Result<Optics> configure(const Optics& /*wanted*/, const std::stop_token& /*stop*/) override { return m_optics; }

    Result<void> calibrateWhite(const std::stop_token& stop) override {
        return catchFailure([&] {
            catchUp(stop);
            if (m_prompt == Prompt::Ready) {
                press('k', stop);
            }
            // An instrument may calibrate in several steps, and a retry may ask for the tile again.
            for (int step = 0; step < attempts && m_prompt != Prompt::Ready; ++step) {
                const QByteArray text = press(goOn, stop);
                if (text.contains("Calibration complete")) {
                    return;
                }
                if (m_prompt == Prompt::RetryCalibration) {
                    reportFault(complaintIn(text), errorOf(Fault::CalibrationFailed).remedy,
                                Error::Code::NeedsCalibration);
                }
            }
            throw Failure{errorOf(Fault::CalibrationFailed)};
        });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        return catchFailure([&] {
            QByteArray text;
            for (int attempt = 0; attempt < attempts; ++attempt) {
                catchUp(stop);
                if (m_prompt != Prompt::Ready) {
                    throw Failure{errorOf(Fault::NotCalibrated)};
                }
                text = press(goOn, stop);
                if (auto spectrum = decodeSpectrum(text)) {
                    return Scan{.spectrum = std::move(*spectrum), .optics = m_optics};
                }
                checkWorthRepeating(text);
            }
            if (decodeComplaint(text).isEmpty()) {
                Line::damaged(attempts);
            }
            reportFault(complaintIn(text), errorOf(Fault::Measurement).remedy);
        });
    }

private:
    static void checkWorthRepeating(const QByteArray& text) {
        if (text.contains("communication problem")) {
            lost(text);
        }
        if (text.contains("wrong position")) {
            reportFault(complaintIn(text),
                        SpotreadDriverText::tr("Turn the instrument's dial to the measuring position."));
        }
    }

    /// Lets it finish what a cancelled call or the instrument's button began, whose result is not the next piece.
    void catchUp(const std::stop_token& stop) {
        if (stop.stop_requested()) {
            throw Failure{cancelled()};
        }
        for (m_line.collect(); !m_prompt || !m_line.input().trimmed().isEmpty(); m_line.collect()) {
            awaitPrompt(stop, promptPatience);
        }
        if (m_prompt == Prompt::GiveUp) {
            press(goOn, stop);
        }
    }

    /// Returns what it then says.
    QByteArray press(char key, const std::stop_token& stop, std::chrono::milliseconds wait = promptPatience) {
        m_prompt.reset();
        // In one write: it reads up to three bytes and uses the first.
        m_line.send(QByteArray(1, key) + '\n');
        return awaitPrompt(stop, wait);
    }

    QByteArray awaitPrompt(const std::stop_token& stop, std::chrono::milliseconds wait) {
        m_prompt.reset();
        QByteArray text;
        const auto heard = [&] {
            const Framed<Turn> decoded = decodeTurn(m_line.input());
            m_line.input().remove(0, decoded.consumed);
            if (const auto* turn = std::get_if<Turn>(&decoded.frame)) {
                m_prompt = turn->prompt;
                text = turn->text;
            }
            return m_prompt.has_value();
        };
        const auto prompted = catchFailure([&] { return heard() || m_line.listen(wait, stop, heard); });
        if (!prompted && prompted.error().endsConnection() && !decodeComplaint(m_line.input()).isEmpty()) {
            lost(m_line.input());
        }
        if (!orThrow(prompted)) {
            m_line.silent(wait);
        }
        if (m_prompt == Prompt::Ended) {
            lost(text);
        }
        return text;
    }

    Line m_line;
    /// Absent while it is at work.
    std::optional<Prompt> m_prompt;
    /// A 45°/0° instrument sees no gloss.
    Optics m_optics{.specular = Specular::Excluded};
};

} // namespace

std::unique_ptr<Driver> makeDriver(Transport& transport) {
    return std::make_unique<SpotreadDriver>(transport);
}

} // namespace chromapad::instrument::spotread
