#pragma once

#include "core/exchange/layout/roles.h"

#include <functional>

class QMenu;
class QWidget;

namespace chromapad::ui {

/// Every role that a column or a label can have, with a mark at `current`.
[[nodiscard]] QMenu* makeRoleMenu(QWidget* parent, const exchange::ColumnRole& current,
                                  const std::function<void(const exchange::ColumnRole&)>& chosen);

} // namespace chromapad::ui
