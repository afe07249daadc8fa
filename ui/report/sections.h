#pragma once

#include "core/lab/report_content.h"
#include "ui/report/flow.h"

namespace chromapad::ui::report {

struct PlotLayout {
    /// Of each of the three rows of plots, on average.
    double height = 0;
    bool onOnePage = false;
};

/// The report's content from its title to its end mark. The strips refer to `content`.
[[nodiscard]] Strips reportBody(const lab::ReportContent& content, double width, const PlotLayout& plots);

} // namespace chromapad::ui::report
