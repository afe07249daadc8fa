#pragma once

#include "core/model/report.h"
#include "core/records/trail.h"

#include <map>
#include <set>

/// The numbers that were given out between a backup and its restore. They have left the house, and are never used
/// again.
namespace chromapad::records {

/// Of reports or of certificates.
[[nodiscard]] std::set<ReportNumber> lostNumbers(Sql& sql, bool ofCertificates);
[[nodiscard]] Id highestLostPad(Sql& sql);

/// The documents that it holds, with the time of issue by which two of one number differ.
[[nodiscard]] std::map<ReportNumber, QString> issuedNumbers(Sql& sql, bool ofCertificates);
/// Held or lost, up to that year. Absent if there is none.
[[nodiscard]] std::optional<ReportNumber> highestNumber(Sql& sql, bool ofCertificates, int lastYear);
[[nodiscard]] Id highestPad(Sql& sql);

/// Notes those of them that the record lacks as lost.
void reserveNumbers(Sql& sql, const std::set<ReportNumber>& numbers, Id pad, const Stamp& stamp);

} // namespace chromapad::records
