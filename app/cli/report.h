#pragma once

#include "core/lab/report_issue.h"

namespace chromapad::cli {

/// Issues the pad's report, or finds the one already issued, and writes it to `output`. Throws Failure.
IssuedReport writeReport(lab::Laboratory& laboratory, const lab::ReportRequest& request, const QString& output);

} // namespace chromapad::cli
