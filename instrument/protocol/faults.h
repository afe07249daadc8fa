#pragma once

#include "core/model/error.h"

/// What instruments report, in one wording whichever driver met it.
namespace chromapad::instrument {

enum class Fault {
    NotCalibrated,
    CalibrationFailed,
    SettingsLost,
    Lamp,
    NotCharged,
    Battery,
    Hardware,
    Measurement,
    OutOfRange,
    Aperture,
    Other,
};

/// `code` is the instrument's own, for its manual and its service.
[[nodiscard]] Error errorOf(Fault fault, const QString& code = {});

/// The instrument is not one that the chosen driver knows. Throws Failure.
[[noreturn]] void refuseModel(const QString& reported);

} // namespace chromapad::instrument
