#include "core/lab/admin/installation_check.h"

#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "core/model/presentation.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFile>
#include <QSysInfo>
#include <QTemporaryDir>

namespace chromapad::lab {
namespace {

struct InstallationCheckText {
    Q_DECLARE_TR_FUNCTIONS(InstallationCheck)
};

/// The whole way through the database and back. Not a number if any step fails.
double lightnessOfStoredGrey() {
    const auto found = catchFailure([] {
        const QTemporaryDir folder;
        require(folder.isValid(), folder.errorString(), {});
        Laboratory laboratory = orThrow(Laboratory::open(folder.filePath("check.db"), {}));
        const auto grey =
            colorimetry::Spectrum::fromFractions(colorimetry::Grid::regular(400, 5, 61), std::vector(61, 0.85));
        const Id padId =
            orThrow(storeReading(laboratory, {.details = {.sample = "grey"},
                                              .measurement = {.spectrum = grey, .origin = Origin::Simulated}}))
                .pad.id;
        const double lightness = orThrow(finishPad(laboratory, padId)).sides.front().summary->mean.L;
        return orThrow(verify(laboratory)).findings.empty() ? lightness : NAN;
    });
    return found.value_or(NAN);
}

QString digestOfProgram() {
    QFile program(QCoreApplication::applicationFilePath());
    QCryptographicHash hash(QCryptographicHash::Sha256);
    return program.open(QIODevice::ReadOnly) && hash.addData(&program) ? QString(hash.result().toHex())
                                                                       : labelOf(Answer::Unknown);
}

} // namespace

bool InstallationCheck::passed() const {
    return std::ranges::all_of(comparisons, &validation::Comparison::agrees);
}

TextTable InstallationCheck::table() const {
    TextTable table{.headings = {InstallationCheckText::tr("Source"), InstallationCheckText::tr("Item"),
                                 InstallationCheckText::tr("Published"), InstallationCheckText::tr("Computed"),
                                 InstallationCheckText::tr("Allowed"), InstallationCheckText::tr("Finding")},
                    .alignment = "llrrrl"};
    for (const validation::Comparison& comparison : comparisons) {
        table.rows.push_back(
            {{QString::fromStdString(comparison.source), QString::fromStdString(comparison.item),
              shownNumber(comparison.published),
              std::isfinite(comparison.computed) ? shownNumber(comparison.computed, 5) : "–",
              "±" + shownNumber(comparison.tolerance),
              comparison.agrees() ? InstallationCheckText::tr("agrees") : InstallationCheckText::tr("DIFFERS")},
             !comparison.agrees()});
    }
    return table;
}

QString InstallationCheck::verdict() const {
    return passed() ? InstallationCheckText::tr("All %1 figures agree. This checks the program, not the instrument.")
                          .arg(comparisons.size())
                    : InstallationCheckText::tr(
                          "The check FAILED. Do not rely on this copy: install it again, and see that the temporary "
                          "folder has room.");
}

InstallationCheck checkInstallation(const QString& operatorName) {
    InstallationCheck check{
        .facts = {.alignment = "ll",
                  .rows = {{{InstallationCheckText::tr("Program"),
                             QString("Chromapad %1, Qt %2").arg(QCoreApplication::applicationVersion(), qVersion())}},
                           {{InstallationCheckText::tr("File"),
                             QDir::toNativeSeparators(QCoreApplication::applicationFilePath())}},
                           {{"SHA-256", digestOfProgram()}},
                           {{InstallationCheckText::tr("Computer"),
                             QStringList{QSysInfo::machineHostName(), QSysInfo::prettyProductName(),
                                         QSysInfo::currentCpuArchitecture()}
                                 .join(", ")}},
                           {{InstallationCheckText::tr("Checked"),
                             zonedText(QDateTime::currentDateTimeUtc()) + ", " + operatorName}}}},
        .comparisons = validation::recomputePublishedValues()};
    // 116 · 0.85^(1/3) − 16
    check.comparisons.push_back(
        {"ISO 5631-2", "L* of 85 %, through a database", 93.8831, 0.0001, lightnessOfStoredGrey()});
    return check;
}

} // namespace chromapad::lab
