#pragma once

#include "core/lab/pads/storing.h"
#include "instrument/procedures/workbench.h"

/// Reading one spot under several UV settings.
namespace chromapad::instrument {

/// Tells the instrument which other settings it can go to: the adjustments on record, and the 420 nm cut-off. None
/// unless its profile allows switching. Throws Failure.
void learnUvSettings(Instrument& instrument, lab::Laboratory& laboratory);

/// No maker says that a calibration survives a move of the filter. So the white standard that is at the port is read
/// under each other setting, which gets the factors that bring it onto `main`'s scale. Throws Failure.
void calibrateOtherUv(const Workbench& bench, const Calibration::Basis& main);

/// What the step asks for, without its place in a pad. A new piece is first read as the instrument is set, and the
/// instrument is always left so.
[[nodiscard]] Result<lab::NewReading> measureStep(Instrument& instrument, const lab::Step& step, const QString& sample,
                                                  Side side, const std::stop_token& stop = {});

/// Sentences on what the pad's programme will lack with these settings. Empty if nothing.
[[nodiscard]] QString uvShortfall(const PadDetails& details, const DriverInfo& info, const Optics& main,
                                  std::span<const Optics> others);

} // namespace chromapad::instrument
