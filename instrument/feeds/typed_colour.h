#pragma once

#include "core/model/error.h"
#include "instrument/profile.h"

/// XYZ or CIELAB that the tester reads off a filter instrument.
namespace chromapad::instrument {

/// With the method's illuminant and observer, and no values yet.
[[nodiscard]] DirectColour colourUnder(Method method, ColourForm form);

/// CIELAB unless the settings say otherwise.
[[nodiscard]] Result<ColourForm> typedForm(const FeedSettings& settings);

/// Three numbers between blanks or semicolons, with decimal points or commas.
[[nodiscard]] Result<Measurement> typedMeasurement(const QString& text, const FeedSettings& settings,
                                                   const Conditions& conditions);

} // namespace chromapad::instrument
