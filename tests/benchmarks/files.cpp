#include "tests/benchmarks/timing.h"

#include <QFile>
#include <QProcess>
#include <QRandomGenerator>
#include <QTemporaryDir>

namespace chromapad::benchmarks {
namespace {

void writeTi3(const QString& path, int spectra) {
    QFile file(path);
    file.open(QIODevice::WriteOnly);
    file.write("CTI3\n\nDEVICE_CLASS \"OUTPUT\"\nCOLOR_REP \"RGB_XYZ\"\nTARGET_INSTRUMENT \"GretagMacbeth i1 "
               "Pro\"\nSPECTRAL_BANDS \"36\"\n"
               "SPECTRAL_START_NM \"380\"\nSPECTRAL_END_NM \"730\"\nNUMBER_OF_FIELDS 43\nBEGIN_DATA_FORMAT\n"
               "SAMPLE_ID RGB_R RGB_G RGB_B XYZ_X XYZ_Y XYZ_Z");
    for (int nm = 380; nm <= 730; nm += 10) {
        file.write(" SPEC_" + QByteArray::number(nm));
    }
    file.write("\nEND_DATA_FORMAT\nNUMBER_OF_SETS " + QByteArray::number(spectra) + "\nBEGIN_DATA\n");
    QRandomGenerator random(1);
    for (int id = 1; id <= spectra; ++id) {
        QByteArray row = QByteArray::number(id) + " 50.0000 50.0000 50.0000 20.0000 20.0000 20.0000";
        for (int band = 0; band < 36; ++band) {
            // Six significant digits, as ArgyllCMS writes them.
            row += ' ' + QByteArray::number(random.bounded(100'000, 999'999)).insert(2, '.');
        }
        file.write(row + '\n');
    }
    file.write("END_DATA\n");
}

struct Cost {
    double seconds = 0;
    double kibibytes = 0;
};

/// Of a whole process, with its output going to a file. No memory if it failed.
Cost costOf(const QTemporaryDir& folder, const QStringList& command) {
    QProcess process;
    process.setWorkingDirectory(folder.path());
    process.setStandardOutputFile(folder.filePath("output"));
    const double seconds = secondsFor([&] {
        process.start("/usr/bin/time", QStringList{"-f", "%M"} + command);
        process.waitForFinished(-1);
    });
    return {seconds,
            process.exitCode() == 0 ? process.readAllStandardError().trimmed().split('\n').last().toDouble() : 0};
}

/// Each program's best of three runs, taken in turns.
void aLargeTi3BesideArgyll(benchmark::State& state) {
    const QTemporaryDir folder;
    writeTi3(folder.filePath("large.ti3"), 100'000);
    writeTi3(folder.filePath("tenfold.ti3"), 1'000'000);
    const std::array<QStringList, 3> commands{{{CHROMAPAD_CLI, "compute", "large.ti3", "--format", "csv"},
                                               {CHROMAPAD_CLI, "compute", "tenfold.ti3", "--format", "csv"},
                                               {"spec2cie", "-i", "D65", "-o", "1964_10", "large.ti3", "argyll.ti3"}}};
    std::array<Cost, 3> best;
    while (state.KeepRunning()) {
        for (std::size_t i = 0; i < commands.size(); ++i) {
            const Cost cost = costOf(folder, commands.at(i));
            if (cost.kibibytes == 0) {
                return state.SkipWithError(qPrintable(commands.at(i).first() + " failed"));
            }
            best.at(i) = best.at(i).seconds == 0 || cost.seconds < best.at(i).seconds ? cost : best.at(i);
        }
        state.SetIterationTime(best[0].seconds);
    }
    const auto& [ours, tenfold, argyll] = best;
    state.counters["timesAsFast"] = argyll.seconds / ours.seconds;
    state.counters["shareOfMemory"] = ours.kibibytes / argyll.kibibytes;
    state.counters["tenfoldTakes"] = tenfold.seconds / ours.seconds;
}

BENCHMARK(aLargeTi3BesideArgyll)->UseManualTime()->Iterations(3)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace chromapad::benchmarks
