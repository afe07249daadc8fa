#pragma once

#include "core/model/report.h"

namespace chromapad::records {

class Sql;

void addReport(Sql& sql, const IssuedReport& report);

/// Every revision, oldest first.
[[nodiscard]] std::vector<IssuedReport> loadReports(Sql& sql, Id padId);

/// The next revision of the pad's report, or else the first free number of the year.
[[nodiscard]] ReportNumber nextReportNumber(Sql& sql, Id padId, Method method, int year);

} // namespace chromapad::records
