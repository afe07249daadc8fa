#pragma once

#include "core/lab/evaluation/next_step.h"
#include "instrument/profile.h"

class QWidget;

namespace chromapad::ui {

/// Asks for one piece's XYZ or CIELAB, and answers only with figures that a sample can have.
void askForTypedColour(QWidget* parent, const lab::Step& step, const instrument::FeedSettings& settings,
                       const Conditions& conditions, const std::function<void(const Measurement&)>& answered);

} // namespace chromapad::ui
