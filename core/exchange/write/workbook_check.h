#pragma once

#include <QString>

#include <optional>

namespace chromapad::exchange {

/// Reads an XLSX file through, in flat memory, and counts the cells of all its sheets. Absent unless each of its parts
/// has the right checksum and is well-formed XML.
[[nodiscard]] std::optional<qint64> countCellsOfWorkbook(const QString& path);

} // namespace chromapad::exchange
