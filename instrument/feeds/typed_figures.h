#pragma once

#include "instrument/feeds/arrival.h"

/// What the tester reads off an instrument and types: a colour, finished figures, or both.
namespace chromapad::instrument {

/// CIELAB unless the settings say otherwise.
[[nodiscard]] Result<ColourForm> typedForm(const FeedSettings& settings);

/// The properties to ask for besides the colour: those that the pad's grade limits, or else the main ones of its
/// programme.
[[nodiscard]] std::vector<Property> figuresToType(const Pad& pad);

/// "92.41 1.20 -3.75 brightness=97.1 opacity=92.3", with decimal points or commas. The colour may be left out. The word
/// "mean", or "n=10", makes them the side's means.
[[nodiscard]] Result<Arrival> typedArrival(const QString& text, const FeedSettings& settings,
                                           const Conditions& conditions);

} // namespace chromapad::instrument
