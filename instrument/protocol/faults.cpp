#include "instrument/protocol/faults.h"

#include "instrument/protocol/line.h"

namespace chromapad::instrument {
namespace {

struct Text {
    Q_DECLARE_TR_FUNCTIONS(InstrumentFaults)
};

Error plainErrorOf(Fault fault) {
    using enum Error::Code;
    const QString restart = Text::tr("Switch it off and on. If the fault stays, it needs service.");
    switch (fault) {
    case Fault::NotCalibrated:
        return {NeedsCalibration, Text::tr("The instrument needs calibrating."),
                Text::tr("Calibrate it, then measure this piece again.")};
    case Fault::CalibrationFailed:
        return {NeedsCalibration, Text::tr("The instrument reports a calibration error."),
                Text::tr("Clean its standards, put the right one at the port, and calibrate again.")};
    case Fault::SettingsLost:
        return {InstrumentReset,
                Text::tr("The instrument's gloss, aperture or UV setting has changed, as after a power cut."),
                Text::tr("Connect again and calibrate, then measure this piece again.")};
    case Fault::Lamp:
        return {Instrument, Text::tr("The instrument's lamp did not light properly."),
                Text::tr("Try again. If it happens often, the lamp needs service.")};
    case Fault::NotCharged:
        return {Instrument, Text::tr("The instrument's flash did not charge in time."),
                Text::tr("Check its battery or power supply, then try again. If the fault stays, it needs service.")};
    case Fault::Battery:
        return {Instrument, Text::tr("The instrument's battery or power supply is low or faulty."),
                Text::tr("Charge it or plug in its mains adapter, then try again.")};
    case Fault::Hardware:
        return {Instrument, Text::tr("The instrument reports a hardware fault."), restart};
    case Fault::Measurement:
        return {Instrument, Text::tr("The instrument could not measure."),
                Text::tr("Hold the sample still against the port and try again.")};
    case Fault::OutOfRange:
        return {Instrument, Text::tr("The reflectance is beyond the instrument's range."),
                Text::tr("Check the sample and the calibration, then measure again.")};
    case Fault::Aperture:
        return {Instrument, Text::tr("The instrument's mask or slider does not match the aperture chosen."),
                Text::tr("Fit that mask and set any slider to it, or choose the other aperture.")};
    case Fault::Other:
        break;
    }
    return {Instrument, Text::tr("The instrument reports an error."), restart};
}

} // namespace

Error errorOf(Fault fault, const QString& code) {
    Error error = plainErrorOf(fault);
    if (!code.isEmpty()) {
        error.cause += u' ' + Text::tr("Its code is %1.").arg(code);
    }
    return error;
}

void refuseModel(const QString& reported) {
    reportFault(Text::tr("The instrument calls itself “%1”, which this driver does not know.").arg(reported),
                Text::tr("Choose the driver for its model."));
}

} // namespace chromapad::instrument
