#pragma once

#include "core/model/pad.h"

#include <QStringList>

#include <optional>

namespace chromapad::exchange {

struct CsvRecord {
    /// Where the record begins, from 1.
    int line = 0;
    /// Unquoted and trimmed, without the empty cells at the end.
    QStringList cells;
    /// How many cells there were with those empty ones.
    qsizetype width = 0;
};

/// Splits text into records by RFC 4180. The text must outlive the scanner.
class CsvScanner {
public:
    CsvScanner(QStringView text, QChar separator) : m_text(text), m_separator(separator) {}

    [[nodiscard]] std::optional<CsvRecord> next();

private:
    [[nodiscard]] QString nextCell();
    [[nodiscard]] std::optional<QString> quotedText();

    QStringView m_text;
    QChar m_separator;
    qsizetype m_position = 0;
    int m_line = 1;
};

/// Users' text as a cell: quoted where needed, and behind an apostrophe if a spreadsheet would run it as a formula.
[[nodiscard]] QString csvText(const QString& text);

/// A line above the headings that begins with this keeps simulated spectra marked as such.
inline constexpr QLatin1String simulatedMark{"# Simulated"};

/// The lines of a table that reads back as this measurement's spectrum.
[[nodiscard]] QStringList spectrumCsv(const QString& name, const Measurement& measurement);

} // namespace chromapad::exchange
