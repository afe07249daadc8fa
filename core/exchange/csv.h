#pragma once

#include "core/model/pad.h"

#include <QStringList>

namespace chromapad::exchange {

/// Users' text as a cell: quoted where needed, and behind an apostrophe if a spreadsheet would run it as a formula.
[[nodiscard]] QString csvText(const QString& text);
/// Takes that apostrophe away again.
[[nodiscard]] QString withoutFormulaGuard(QString text);

/// A line above the headings that begins with this keeps simulated spectra marked as such.
inline constexpr QLatin1String simulatedMark{"# Simulated"};

/// The lines of a table that reads back as this measurement's values.
[[nodiscard]] QStringList spectrumCsv(const QString& name, const Measurement& measurement);

} // namespace chromapad::exchange
