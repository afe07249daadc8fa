#include "instrument/driver.h"

namespace chromapad::instrument {

Result<void> Driver::setWavelengthStep(int /*nm*/) {
    return {};
}

Result<void> Driver::calibrateBlack(const std::stop_token& /*stop*/) {
    return fail(Error::Code::Input,
                QCoreApplication::translate("Driver", "This instrument has no separate black calibration."),
                QCoreApplication::translate("Driver", "Calibrate it on white."));
}

} // namespace chromapad::instrument
