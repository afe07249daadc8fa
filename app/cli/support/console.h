#pragma once

#include "core/colorimetry/weights.h"
#include "core/lab/output/text_table.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QStringList>

#include <optional>

/// What the commands print and ask.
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

/// Objects as a JSON list under `key`, or their `columns` as CSV or a table.
void printList(const QString& key, const QJsonArray& objects, const QStringList& columns, Format format);
/// What a command has done: an object for programs, or a sentence for people.
void printOutcome(const QJsonObject& object, const QString& sentence, Format format);

/// Absent at the end of the input.
[[nodiscard]] std::optional<QString> readLine();
/// Without echo. Absent if there is no terminal.
[[nodiscard]] std::optional<QString> askForSecret(const QString& question);

/// Users' text on one line, without the control characters that a terminal would obey.
[[nodiscard]] QString printable(QString text);

/// Aligns the rows in columns. `alignment` has an `l` or an `r` for each.
void printTable(const QList<QStringList>& rows, QLatin1String alignment);
void printTable(const lab::TextTable& table);

/// X, Y, Z, x, y, L, a and b, unrounded, as CSV cells, and the headings of those cells.
void appendColourCsv(std::string& line, const colorimetry::Colour& colour);
inline constexpr QLatin1String colourCsvHeadings{"X,Y,Z,x,y,L,a,b"};

} // namespace chromapad::cli
