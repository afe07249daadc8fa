#pragma once

#include "core/lab/laboratory.h"

/// A clock that is well behind the trail would misdate readings, number reports in the wrong year and make an expired
/// calibration valid. Laboratory::write() therefore refuses every change until it is set, or confirmed.
namespace chromapad::lab {

/// Absent while `now` agrees with the trail.
[[nodiscard]] std::optional<Error> clockFault(records::Sql& sql, const QDateTime& now);
/// Fails with Error::Code::Clock if there is a fault.
[[nodiscard]] Result<void> checkClock(Laboratory& laboratory);

/// For when it is the trail that is ahead. `today` comes from the user's calendar, and must be the clock's date. The
/// trail notes who said so. Does nothing while there is no fault.
[[nodiscard]] Result<void> confirmClock(Laboratory& laboratory, QDate today);

} // namespace chromapad::lab
