#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

/// What the record takes. Within these limits every index of either database, every export and every page holds it.
/// The functions throw Failure.
namespace chromapad {

/// In characters.
enum class TextLimit { Name = 300, Line = 500, Note = 10'000 };

/// `field` is the name that the user knows it by.
void requireWithin(TextLimit limit, const QString& field, const QString& text);

/// For something that has happened: from 1970 until a day after `now`. An invalid time passes.
void requirePastTime(const QString& field, const QDateTime& time, const QDateTime& now);

/// What is the same in `before` passes, so that a pad which is older than the limits can still be corrected.
void requireWithinLimits(const PadDetails& details, const QDateTime& now, const PadDetails& before = {});
void requireWithinLimits(const InstrumentIdentity& instrument);
void requireReasonWithinLimit(const QString& reason);
void requireTesterWithinLimit(const QString& name);
void requirePlaceWithinLimit(const QString& place);

} // namespace chromapad
