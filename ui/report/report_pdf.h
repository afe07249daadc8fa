#pragma once

#include "core/lab/report_content.h"

namespace chromapad::ui {

/// The test report as a PDF with real text and vector plots. Needs a QApplication and its thread, but no display.
[[nodiscard]] QByteArray drawReport(const lab::ReportContent& content);

} // namespace chromapad::ui
