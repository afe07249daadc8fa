#pragma once

#include "core/lab/report_content.h"
#include "ui/report/flow.h"

namespace chromapad::ui::report {

/// The report's content from its title to its end mark. The strips refer to `content`.
[[nodiscard]] Strips reportBody(const lab::ReportContent& content, double width, double plotHeight);

} // namespace chromapad::ui::report
