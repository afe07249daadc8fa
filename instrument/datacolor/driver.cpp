#include "instrument/datacolor/driver.h"

#include "instrument/datacolor/codec.h"
#include "instrument/protocol/faults.h"
#include "instrument/protocol/link.h"

namespace chromapad::instrument::datacolor {
namespace {

struct DatacolorDriverText {
    Q_DECLARE_TR_FUNCTIONS(DatacolorDriver)
};

// The manual gives no timings. The first two are those of a published driver.
constexpr std::chrono::seconds replyPatience{15};
constexpr std::chrono::milliseconds commandGap{300};
constexpr std::chrono::milliseconds acknowledgementPatience{500};

Dialect<Reply> dialect() {
    return {.decode = decodeReply,
            .probe = synchronise.toByteArray(),
            .holdsProbeAnswer = [](const QByteArray& input) { return input.contains('?'); },
            .patience = replyPatience};
}

constexpr char dataflash100 = 'r';

struct Model {
    const char* name;
    int firstNm;
    int lastNm;
};

/// Bands that a model cannot measure only repeat their neighbour, so they are dropped. Where the range is not
/// known, it is the one that every model has.
Model modelOf(const Status& status) {
    switch (status.model) {
    case 'x':
        return {"Datacolor SF500", 360, 750};
    case 's':
        return {"Datacolor SF600 or later", 360, 700};
    case 'm':
        return {"Datacolor Microflash", 400, 700};
    case dataflash100:
        return {"Datacolor Dataflash 100", 400, 700};
    case 'a':
        return {"Datacolor Dataflash 300", 400, 700};
    default:
        return {"Datacolor, unknown model", 400, 700};
    }
}

void checkMechanism(char error, const QString& part) {
    if (error == 'T') {
        reportFault(DatacolorDriverText::tr("The instrument's %1 did not move in time.").arg(part),
                    DatacolorDriverText::tr("Switch the instrument off and on. If it sticks again, it needs service."));
    }
    if (error != 'x') {
        reportFault(DatacolorDriverText::tr("The instrument cannot set its %1 as asked.").arg(part),
                    DatacolorDriverText::tr("Choose another setting, or leave it as it is on the instrument."));
    }
}

void checkSpecular(const Status& status) {
    checkMechanism(status.specularError, DatacolorDriverText::tr("specular port"));
}

void checkAperture(const Status& status) {
    checkMechanism(status.apertureError, DatacolorDriverText::tr("aperture"));
}

void checkFilter(const Status& status) {
    checkMechanism(status.filterError, DatacolorDriverText::tr("UV filter"));
}

/// For every reply to a command that flashes the lamp.
void checkFlash(const Status& status) {
    if (status.firmwareError != 'x') {
        reportFault(DatacolorDriverText::tr("The instrument reports that its sensor data are not loaded."),
                    DatacolorDriverText::tr("Switch it off and on. If the fault stays, it needs service."));
    }
    if (status.calibrationError != 'x') {
        throw Failure{errorOf(Fault::CalibrationFailed)};
    }
    if (status.measurementError == 'F') {
        reportFault(DatacolorDriverText::tr("The instrument's lamp gave too little light."),
                    DatacolorDriverText::tr("Try again. If it happens often, the lamp needs service."));
    }
    if (status.measurementError == 'T') {
        reportFault(DatacolorDriverText::tr("The instrument's repeated flashes disagreed."),
                    DatacolorDriverText::tr("Hold the sample still against the port and try again."));
    }
    if (status.measurementError != 'x') {
        reportFault(DatacolorDriverText::tr("The instrument reports a measurement error."),
                    DatacolorDriverText::tr("Try again. If it stays, switch the instrument off and on."));
    }
    if (status.viewer != '1' && status.viewer != 'x') {
        reportFault(DatacolorDriverText::tr("The instrument's sample viewer is open or its position is unknown."),
                    DatacolorDriverText::tr("Close the viewer and try again."));
    }
    checkSpecular(status);
    checkAperture(status);
    checkFilter(status);
}

colorimetry::Spectrum spectrumIn(const Reply& reply, int step) {
    const Model model = modelOf(reply.status);
    const Bands measured{
        .firstNm = std::max(model.firstNm, firstLitNm(reply.status)), .lastNm = model.lastNm, .step = step};
    const auto fractions = decodeFractions(reply.body, measured);
    if (!fractions) {
        reportFault(
            QCoreApplication::translate("DatacolorDriver",
                                        "The instrument's reply does not hold the %1 values expected.")
                .arg(measured.valuesSent()),
            QCoreApplication::translate(
                "DatacolorDriver", "Measure again. If it stays, this model uses another version of the protocol."));
    }
    return colorimetry::Spectrum::fromFractions(colorimetry::Grid::regular(measured.firstNm, step, fractions->size()),
                                                *fractions);
}

class DatacolorDriver final : public Driver {
public:
    explicit DatacolorDriver(Transport& transport) : m_link(transport, dialect()) { m_link.setGap(commandGap); }

    Result<InstrumentIdentity> identify(const std::stop_token& stop) override {
        return catchFailure([&] {
            m_link.greet(stop);
            const Status status = ask("S", stop).status;
            m_model = status.model;
            InstrumentIdentity identity{.model = modelOf(status).name,
                                        .firmware = QString::fromLatin1(status.firmware)};
            if (status.model == 's') {
                // "TY" is not in the 1995 manual, so an older instrument may refuse it.
                const TypePlate plate = decodeTypePlate(
                    acknowledged(m_link.askIfKnown({encodeCommand("TY")}, stop).value_or(Reply{})).body);
                identity.model = plate.model.isEmpty() ? identity.model : "Datacolor " + plate.model;
                identity.serialNumber = plate.serialNumber;
            }
            if (identity.isSimulated()) {
                m_link.setGap({});
            }
            return identity;
        });
    }

    Result<void> setWavelengthStep(int nm) override {
        if (nm == fineWavelengthStep && m_model != 's') {
            return fail(Error::Code::Input,
                        DatacolorDriverText::tr("Only an SF600 or a later model measures in steps of 5 nm."),
                        DatacolorDriverText::tr("Choose 10 nm."));
        }
        m_step = nm;
        return {};
    }

    Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) override {
        return catchFailure([&] {
            checkNotRestarted();
            // Only what differs is sent: some models have no motors, and a move may void the calibration.
            Status status = ask("S", stop).status;
            const auto aperture = letterFor(wanted.aperture);
            if (aperture && *aperture != status.aperture) {
                status = ask(QByteArray("A") + *aperture, stop).status;
                checkAperture(status);
            }
            const auto specular = letterFor(wanted.specular);
            if (specular && *specular != status.specular) {
                status = ask(QByteArray("G") + *specular, stop).status;
                checkSpecular(status);
            }
            const auto filter = filterFor(wanted);
            if (filter && *filter != status.filter) {
                status = ask('F' + filterDigits(*filter), stop).status;
                checkFilter(status);
            }
            if (aperture.value_or(status.aperture) != status.aperture ||
                specular.value_or(status.specular) != status.specular ||
                filter.value_or(status.filter) != status.filter) {
                reportFault(DatacolorDriverText::tr("The instrument accepted its settings but did not apply them."),
                            DatacolorDriverText::tr("Switch it off and on, then connect again."));
            }
            return opticsOf(status);
        });
    }

    [[nodiscard]] bool calibratesOnWhiteAlone() const override { return m_model == dataflash100; }

    Result<void> calibrateBlack(const std::stop_token& stop) override {
        if (calibratesOnWhiteAlone()) {
            return Driver::calibrateBlack(stop);
        }
        return catchFailure([&] { checkFlash(ask("B2R", stop).status); });
    }

    Result<void> calibrateWhite(const std::stop_token& stop) override {
        // The data in the reply are the tile's stored values, which the instrument applies by itself.
        return catchFailure([&] { checkFlash(ask(calibratesOnWhiteAlone() ? "W2RB" : "W2R", stop).status); });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        return catchFailure([&] {
            checkNotRestarted();
            const Reply reply = m_step == fineWavelengthStep
                                    ? acknowledged(m_link.ask({measureFinely.toByteArray()}, stop))
                                    : ask("M1@", stop);
            checkFlash(reply.status);
            if (reply.status.calibration == 'B' || reply.status.calibration == 'T') {
                reportFault(DatacolorDriverText::tr("The instrument has no white calibration for reflectance."),
                            DatacolorDriverText::tr("Calibrate it, black and then white."),
                            Error::Code::NeedsCalibration);
            }
            return Scan{.spectrum = spectrumIn(reply, m_step), .optics = opticsOf(reply.status)};
        });
    }

private:
    Reply ask(const QByteArray& command, const std::stop_token& stop) {
        return acknowledged(m_link.ask({encodeCommand(command)}, stop));
    }

    Reply acknowledged(Reply reply) {
        if (!reply.body.isEmpty()) {
            // The data are safely here, so nothing that goes wrong now may cost the reading. The next command meets it.
            std::ignore = catchFailure([this] { return m_link.synchronised(acknowledgementPatience, {}); });
        }
        return reply;
    }

    /// A restart may leave the settings as they were, and no source says that it leaves the calibration.
    void checkNotRestarted() {
        if (m_link.takeUnasked().trimmed() == powerUp) {
            reportFault(DatacolorDriverText::tr("The instrument has been switched off and on."),
                        DatacolorDriverText::tr("Connect again and calibrate, then measure this piece again."),
                        Error::Code::InstrumentReset);
        }
    }

    Link<Reply> m_link;
    char m_model = 0;
    int m_step = wavelengthStep;
};

} // namespace

std::unique_ptr<Driver> makeDriver(Transport& transport) {
    return std::make_unique<DatacolorDriver>(transport);
}

} // namespace chromapad::instrument::datacolor
