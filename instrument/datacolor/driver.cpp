#include "instrument/datacolor/driver.h"

#include "instrument/datacolor/link.h"

namespace chromapad::instrument::datacolor {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(DatacolorDriver)
};

[[noreturn]] void refuse(const QString& cause, const QString& remedy, Error::Code code = Error::Code::Instrument) {
    throw Failure{{.code = code, .cause = cause, .remedy = remedy}};
}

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
    case 'r':
        return {"Datacolor Dataflash 100", 400, 700};
    case 'a':
        return {"Datacolor Dataflash 300", 400, 700};
    default:
        return {"Datacolor, unknown model", 400, 700};
    }
}

void checkMechanism(char error, const QString& part) {
    if (error == 'T') {
        refuse(Text::tr("The instrument's %1 did not move in time.").arg(part),
               Text::tr("Switch the instrument off and on. If it sticks again, it needs service."));
    }
    if (error != 'x') {
        refuse(Text::tr("The instrument cannot set its %1 as asked.").arg(part),
               Text::tr("Choose another setting, or leave it as the instrument has it."));
    }
}

void checkSpecular(const Status& status) {
    checkMechanism(status.specularError, Text::tr("specular port"));
}

void checkAperture(const Status& status) {
    checkMechanism(status.apertureError, Text::tr("aperture"));
}

void checkFilter(const Status& status) {
    checkMechanism(status.filterError, Text::tr("UV filter"));
}

/// For every reply to a command that flashes the lamp.
void checkFlash(const Status& status) {
    if (status.firmwareError != 'x') {
        refuse(Text::tr("The instrument reports that its sensor data are not loaded."),
               Text::tr("Switch it off and on. If the fault stays, it needs service."));
    }
    if (status.calibrationError != 'x') {
        refuse(Text::tr("The instrument reports a calibration error."),
               Text::tr("Clean the black trap and the white tile, then calibrate again."),
               Error::Code::NeedsCalibration);
    }
    if (status.measurementError == 'F') {
        refuse(Text::tr("The instrument's lamp gave too little light."),
               Text::tr("Try again. If it happens often, the lamp needs service."));
    }
    if (status.measurementError == 'T') {
        refuse(Text::tr("The instrument's repeated flashes disagreed."),
               Text::tr("Hold the sample still against the port and try again."));
    }
    if (status.measurementError != 'x') {
        refuse(Text::tr("The instrument reports a measurement error."),
               Text::tr("Try again. If it stays, switch the instrument off and on."));
    }
    if (status.viewer != '1' && status.viewer != 'x') {
        refuse(Text::tr("The instrument's sample viewer is open or its position is unknown."),
               Text::tr("Close the viewer and try again."));
    }
    checkSpecular(status);
    checkAperture(status);
    checkFilter(status);
}

colorimetry::Spectrum spectrumIn(const Reply& reply) {
    const auto fractions = decodeFractions(reply.body);
    if (!fractions) {
        refuse(Text::tr("The instrument's reply does not hold the %1 values expected.").arg(bandCount),
               Text::tr("Measure again. If it stays, this model speaks another dialect."));
    }
    const Model model = modelOf(reply.status);
    const auto at = [&fractions](int nm) { return fractions->begin() + (nm - firstWavelength) / wavelengthStep; };
    const int firstNm = std::max(model.firstNm, firstLitNm(reply.status));
    const std::vector<double> measured(at(firstNm), at(model.lastNm) + 1);
    return colorimetry::Spectrum::fromFractions(colorimetry::Grid::regular(firstNm, wavelengthStep, measured.size()),
                                                measured);
}

class DatacolorDriver final : public Driver {
public:
    explicit DatacolorDriver(Transport& transport) : m_link(transport) {}

    Result<InstrumentIdentity> identify(const std::stop_token& stop) override {
        return catchFailure([&] {
            m_link.greet(stop);
            const Status status = m_link.ask("S", stop).status;
            InstrumentIdentity identity{
                .driver = driverName, .model = modelOf(status).name, .firmware = QString::fromLatin1(status.firmware)};
            if (status.model == 's') {
                // "TY" is not in the 1995 manual, so an older instrument may refuse it.
                const TypePlate plate = decodeTypePlate(m_link.askIfKnown("TY", stop).value_or(Reply{}).body);
                identity.model = plate.model.isEmpty() ? identity.model : "Datacolor " + plate.model;
                identity.serialNumber = plate.serialNumber;
            }
            m_link.setPaced(!identity.isSimulated());
            return identity;
        });
    }

    Result<Optics> configure(const Optics& wanted, const std::stop_token& stop) override {
        return catchFailure([&] {
            // Only what differs is sent: some models have no motors, and a move may void the calibration.
            Status status = m_link.ask("S", stop).status;
            const auto aperture = letterFor(wanted.aperture);
            if (aperture && *aperture != status.aperture) {
                status = m_link.ask(QByteArray("A") + *aperture, stop).status;
                checkAperture(status);
            }
            const auto specular = letterFor(wanted.specular);
            if (specular && *specular != status.specular) {
                status = m_link.ask(QByteArray("G") + *specular, stop).status;
                checkSpecular(status);
            }
            const auto filter = filterOf(wanted);
            if (filter && *filter != status.filter) {
                status = m_link.ask('F' + filterDigits(*filter), stop).status;
                checkFilter(status);
            }
            if (aperture.value_or(status.aperture) != status.aperture ||
                specular.value_or(status.specular) != status.specular ||
                filter.value_or(status.filter) != status.filter) {
                refuse(Text::tr("The instrument accepted its settings but did not take them up."),
                       Text::tr("Switch it off and on, then connect again."));
            }
            return opticsOf(status);
        });
    }

    Result<void> calibrateBlack(const std::stop_token& stop) override {
        return catchFailure([&] { checkFlash(m_link.ask("B2R", stop).status); });
    }

    Result<void> calibrateWhite(const std::stop_token& stop) override {
        // The data in the reply are the tile's stored values, which the instrument applies by itself.
        return catchFailure([&] { checkFlash(m_link.ask("W2R", stop).status); });
    }

    Result<Scan> measure(const std::stop_token& stop) override {
        return catchFailure([&] {
            const Reply reply = m_link.ask("M1@", stop);
            checkFlash(reply.status);
            if (reply.status.calibration == 'B' || reply.status.calibration == 'T') {
                refuse(Text::tr("The instrument has no white calibration for reflectance."),
                       Text::tr("Calibrate it, black and then white."), Error::Code::NeedsCalibration);
            }
            return Scan{.spectrum = spectrumIn(reply), .optics = opticsOf(reply.status)};
        });
    }

private:
    static std::optional<int> filterOf(const Optics& wanted) {
        const auto filter = filterFor(wanted);
        if (!filter && wanted.uv != UvMode::Unknown) {
            refuse(Text::tr("A Datacolor instrument cannot be set to “%1” as asked.").arg(labelOf(wanted.uv)),
                   Text::tr("Choose a cut-off filter, or give a filter position from %1 to %2.")
                       .arg(firstAdjustableFilter)
                       .arg(lastAdjustableFilter),
                   Error::Code::Input);
        }
        return filter;
    }

    Link m_link;
};

} // namespace

std::unique_ptr<Driver> makeDriver(Transport& transport) {
    return std::make_unique<DatacolorDriver>(transport);
}

} // namespace chromapad::instrument::datacolor
