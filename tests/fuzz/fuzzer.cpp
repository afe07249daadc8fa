#include "tests/fuzz/targets.h"

#include <QDir>

#include <cstdint>
#include <cstdio>

// libFuzzer's entry points. FUZZ_TARGET names the target, and its seeds are written to the folder FUZZ_CORPUS.
namespace {

bool (*chosen)(const QByteArray&) = nullptr;

void writeSeeds(const QByteArrayList& seeds) {
    const QDir corpus(qEnvironmentVariable("FUZZ_CORPUS"));
    for (qsizetype i = 0; i < seeds.size(); ++i) {
        QFile file(corpus.filePath(QString("seed-%1").arg(i)));
        if (!file.open(QIODevice::WriteOnly) || file.write(seeds[i]) != seeds[i].size()) {
            qFatal("Cannot write %s", qPrintable(file.fileName()));
        }
    }
}

} // namespace

// NOLINTBEGIN(readability-identifier-naming)
extern "C" int LLVMFuzzerInitialize(int* /*argc*/, char*** /*argv*/) {
    QByteArrayList names;
    for (const auto& target : chromapad::test::fuzzTargets()) {
        names.append(target.name);
        if (qgetenv("FUZZ_TARGET") == target.name) {
            chosen = target.run;
            writeSeeds(target.seeds);
            return 0;
        }
    }
    std::fprintf(stderr, "Choose a target: %s\n", names.join(' ').constData());
    std::exit(2);
}

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    chosen(QByteArray(reinterpret_cast<const char*>(data), static_cast<qsizetype>(size)));
    return 0;
}
// NOLINTEND(readability-identifier-naming)
