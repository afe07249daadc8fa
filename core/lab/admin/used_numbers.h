#pragma once

#include "core/lab/laboratory.h"
#include "core/model/report.h"

#include <set>

/// Document numbers and pad ids that have left the house, whether or not the record still knows them.
namespace chromapad::lab {

struct UsedNumbers {
    /// Every lower one of the same year counts as used too.
    std::set<ReportNumber> documents;
    Id highestPad = 0;

    void add(const UsedNumbers& other);
};

/// Such as "2026-00042", "2026-00042 rev. 2" or "C2026-00007". Throws Failure.
[[nodiscard]] ReportNumber typedDocumentNumber(const QString& text, const QDateTime& now);
/// Throws Failure.
[[nodiscard]] Id typedPadId(const QString& text);

/// What the names of report copies and hand-off files show.
struct FoundFiles {
    UsedNumbers numbers;
    std::set<QString> handoffs;
};

/// Looks in their subfolders too. A folder that is not there has none.
[[nodiscard]] FoundFiles findFilesIn(QStringList folders);

/// The highest that the record knows of.
struct LastNumbers {
    std::optional<ReportNumber> report;
    std::optional<ReportNumber> certificate;
    Id pad = 0;

    /// "report 2026-00042, no certificate, pad 57"
    [[nodiscard]] QString description() const;
};

/// Without those of a later year, which a clock that was ahead has given.
[[nodiscard]] LastNumbers lastNumbersIn(records::Sql& sql, const QDateTime& now);
[[nodiscard]] Result<LastNumbers> lastNumbers(Laboratory& laboratory);
/// For supervisors. These are then never given again.
[[nodiscard]] Result<LastNumbers> reserveNumbers(Laboratory& laboratory, const UsedNumbers& used);

} // namespace chromapad::lab
