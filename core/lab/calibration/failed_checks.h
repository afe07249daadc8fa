#pragma once

#include "core/records/trail.h"

namespace chromapad::lab {

/// Whether a standard that bears on these optics was outside its limit when last checked, or the last adjustment to
/// their UV content failed. A later check that left the standard out changes nothing.
[[nodiscard]] bool hasUnresolvedCheckFailure(records::Sql& sql, const InstrumentIdentity& instrument,
                                             const Optics& optics, const QString& workstation);

} // namespace chromapad::lab
