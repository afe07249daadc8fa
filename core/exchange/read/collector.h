#pragma once

#include "core/exchange/samples.h"
#include "core/model/progress.h"

namespace chromapad::exchange {

/// Far above real use. docs/files.md lists them.
namespace limits {
inline constexpr qsizetype mebibyte = 1 << 20;
inline constexpr int fileMiB = 1024;
inline constexpr int lineMiB = 4;
inline constexpr int unpackedMiB = 512;
inline constexpr int xmlDepth = 64;
inline constexpr std::size_t samples = 5'000'000;
} // namespace limits

/// Gathers what a reader finds. Readers throw Failure, without the file's name.
class Collector {
    Q_DECLARE_TR_FUNCTIONS(Collector)

public:
    Collector(Progress progress, std::size_t fileSize);

    /// The sheet of a workbook that lines and samples now belong to.
    void enterSheet(const QString& name) { m_sheet = name; }
    [[nodiscard]] bool inWorkbook() const { return !m_sheet.isEmpty(); }

    /// The wavelengths must be rising.
    [[nodiscard]] colorimetry::Grid gridOf(std::vector<double> wavelengths, int line) const;
    /// For the samples that follow. Without a grid they are XYZ or CIELAB, and the description must have a form.
    void describe(std::optional<colorimetry::Grid> grid, Description description);
    void add(QString name, int line, std::span<const double> values);

    /// A reader need not parse the file's own colours once there are enough for a cross-check.
    [[nodiscard]] bool wantsOwnColour() const { return m_file.samples.size() <= 1000; }
    /// Of the latest sample.
    void addOwnColour(ColourForm form, const std::array<double, 3>& values);

    /// Once for each text, and only the first few.
    void note(const QString& sentence);
    void noteAt(int line, const QString& sentence);
    [[noreturn]] void refuseAt(int line, const QString& cause, const QString& remedy) const;
    void requireLineLength(std::size_t length, int line) const;
    /// Throws Failure if the user has cancelled.
    void advance(std::size_t done, std::size_t total) const { m_progress.report(done, total); }

    [[nodiscard]] std::size_t count() const { return m_file.samples.size(); }
    [[nodiscard]] SampleFile take() { return std::move(m_file); }

private:
    Progress m_progress;
    SampleFile m_file;
    QString m_sheet;
    QDateTime m_takenAt;
    /// Each is named once.
    QStringList m_detailsNotUnderstood;
};

} // namespace chromapad::exchange
