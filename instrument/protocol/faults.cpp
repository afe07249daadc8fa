#include "instrument/protocol/faults.h"

#include "instrument/protocol/line.h"

namespace chromapad::instrument {
namespace {

struct InstrumentFaultsText {
    Q_DECLARE_TR_FUNCTIONS(InstrumentFaults)
};

Error plainErrorOf(Fault fault) {
    using enum Error::Code;
    const QString restart = InstrumentFaultsText::tr("Switch it off and on. If the fault stays, it needs service.");
    switch (fault) {
    case Fault::NotCalibrated:
        return {NeedsCalibration, InstrumentFaultsText::tr("The instrument needs calibrating."),
                InstrumentFaultsText::tr("Calibrate it, then measure this piece again.")};
    case Fault::CalibrationFailed:
        return {NeedsCalibration, InstrumentFaultsText::tr("The instrument reports a calibration error."),
                InstrumentFaultsText::tr("Clean its standards, put the right one at the port, and calibrate again.")};
    case Fault::SettingsLost:
        return {InstrumentReset,
                InstrumentFaultsText::tr(
                    "The instrument's gloss, aperture or UV setting has changed, as after a power cut."),
                InstrumentFaultsText::tr("Connect again and calibrate, then measure this piece again.")};
    case Fault::Lamp:
        return {Instrument, InstrumentFaultsText::tr("The instrument's lamp did not light properly."),
                InstrumentFaultsText::tr("Try again. If it happens often, the lamp needs service.")};
    case Fault::NotCharged:
        return {Instrument, InstrumentFaultsText::tr("The instrument's flash did not charge in time."),
                InstrumentFaultsText::tr(
                    "Check its battery or power supply, then try again. If the fault stays, it needs service.")};
    case Fault::Battery:
        return {Instrument, InstrumentFaultsText::tr("The instrument's battery or power supply is low or faulty."),
                InstrumentFaultsText::tr("Charge it or plug in its mains adapter, then try again.")};
    case Fault::Hardware:
        return {Instrument, InstrumentFaultsText::tr("The instrument reports a hardware fault."), restart};
    case Fault::Measurement:
        return {Instrument, InstrumentFaultsText::tr("The instrument could not measure."),
                InstrumentFaultsText::tr("Hold the sample still against the port and try again.")};
    case Fault::OutOfRange:
        return {Instrument, InstrumentFaultsText::tr("The reflectance is beyond the instrument's range."),
                InstrumentFaultsText::tr("Check the sample and the calibration, then measure again.")};
    case Fault::Aperture:
        return {Instrument,
                InstrumentFaultsText::tr("The instrument's mask or slider does not match the aperture chosen."),
                InstrumentFaultsText::tr("Fit that mask and set any slider to it, or choose the other aperture.")};
    case Fault::Other:
        break;
    }
    return {Instrument, InstrumentFaultsText::tr("The instrument reports an error."), restart};
}

} // namespace

Error errorOf(Fault fault, const QString& code) {
    Error error = plainErrorOf(fault);
    if (!code.isEmpty()) {
        error.cause += u' ' + InstrumentFaultsText::tr("Its code is %1.").arg(code);
    }
    return error;
}

void refuseModel(const QString& reported) {
    reportFault(
        InstrumentFaultsText::tr("The instrument calls itself “%1”, which this driver does not know.").arg(reported),
        InstrumentFaultsText::tr("Choose the driver for its model."));
}

} // namespace chromapad::instrument
