#pragma once

#include "core/colorimetry/weights.h"

#include <QJsonObject>
#include <QStringList>

/// Standard output and standard error, always in UTF-8.
namespace chromapad::cli {

enum class Format { Table, Json, Csv };

/// A line of the result. Throws Failure if it cannot be written.
void printResult(const QString& line);
/// The same for lines that are UTF-8 already, each with its line feed.
void printLines(std::string_view lines);
void printJson(const QJsonObject& object);

/// A line of progress, a warning or an error.
void printMessage(const QString& line);
void printNotes(const QString& path, const QStringList& notes);

/// Forgets keys pressed at a terminal and not yet read. Piped input is left alone.
void discardTypeAhead();

/// Users' text on one line, without the control characters that a terminal would obey.
[[nodiscard]] QString printable(QString text);

/// Aligns the rows in columns. `alignment` has an `l` or an `r` for each.
void printTable(const QList<QStringList>& rows, QLatin1String alignment);

/// X, Y, Z, x, y, L, a and b, unrounded, as CSV cells, and the headings of those cells.
void appendColourCsv(std::string& line, const colorimetry::Colour& colour);
inline constexpr QLatin1String colourCsvHeadings{"X,Y,Z,x,y,L,a,b"};

} // namespace chromapad::cli
