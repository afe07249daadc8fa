#pragma once

class QWidget;

namespace chromapad::instrument {
class TrafficLog;
}

namespace chromapad::ui {

/// Follows the latest traffic, and saves the whole log. The log must outlive the widget.
[[nodiscard]] QWidget* makeTrafficTab(const instrument::TrafficLog& log);

} // namespace chromapad::ui
