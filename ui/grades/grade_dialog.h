#pragma once

#include "core/model/specification.h"

#include <functional>

class QWidget;

namespace chromapad::ui {

class LabClient;

/// Stores the next version of `initial`, or a new grade if its version is zero. It stays open, saying why, until that
/// has succeeded. `saved` gets the grade's name.
void editGrade(QWidget* parent, LabClient& client, const Specification& initial,
               const std::function<void(const QString&)>& saved);

} // namespace chromapad::ui
