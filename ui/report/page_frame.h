#pragma once

#include "core/lab/report_content.h"
#include "ui/report/flow.h"

/// What surrounds the flowing content on each page.
namespace chromapad::ui::report {

/// The letterhead on the first page and a running head on the others. Each carries the report's number, and the
/// warnings for simulated data and for a preview.
[[nodiscard]] Strips pageHead(const lab::ReportContent& content, double width, bool firstPage);

[[nodiscard]] Strips pageFoot(const lab::ReportContent& content, double width, std::size_t page, std::size_t pages);

} // namespace chromapad::ui::report
