#pragma once

#include "core/records/trail.h"

namespace chromapad::records {

/// The instrument's row, which is added if it is new.
[[nodiscard]] Id instrumentId(Sql& sql, const InstrumentIdentity& instrument);

Id addCalibration(Sql& sql, const Calibration& calibration, const QString& workstation);
[[nodiscard]] Calibration loadCalibration(Sql& sql, Id id);

/// As of `at`, whatever its stage. Instruments that give no serial number are told apart by their workstation.
[[nodiscard]] std::optional<Calibration> latestCalibration(Sql& sql, const InstrumentIdentity& instrument,
                                                           const QString& workstation, const QDateTime& at);

} // namespace chromapad::records
