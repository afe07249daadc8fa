#include "core/exchange/sample_file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/sample_files.h"

#include <algorithm>
#include <cmath>

namespace chromapad::test {
namespace {

using namespace files;

bool read(const QByteArray& content) {
    const auto file = exchange::readSamples(content, {.fingerprint = false});
    if (!file) {
        if (file.error().cause.isEmpty() || file.error().remedy.isEmpty()) {
            qFatal("A refusal lacks its cause or its remedy");
        }
        return false;
    }
    // Each throws unless its grid and values are sound.
    for (const exchange::Sample& sample : file->samples) {
        std::ignore = file->spectrumOf(sample);
        std::ignore = file->directColourOf(sample);
    }
    if (file->samples.empty() || std::ranges::any_of(file->values, [](double value) { return std::isnan(value); })) {
        qFatal("A file was accepted with no sample, or with a value that is not a number");
    }
    return true;
}

/// A mutated archive seldom gets past its checksums, so other input is packed as sheet, strings and styles.
bool readWorkbook(const QByteArray& input) {
    if (input.startsWith("PK")) {
        return read(input);
    }
    const QByteArrayList parts = input.split('\f');
    return read(workbook(
        {{sheetPath, parts.value(0)}, {"xl/sharedStrings.xml", parts.value(1)}, {"xl/styles.xml", parts.value(2)}}));
}

} // namespace

std::vector<FuzzTarget> fileTargets() {
    return {
        {"table",
         read,
         {"sep=;\r\nGrade: A\r\nName;400 nm;410;420;Date;Geometry\r\n\"Gr\xFCn\";25,0%;50%;1e2%;1.2.2024 3:04;d/8\r\n",
          "ID,L*(D65),a*(D65),b*(D65),X,Y,Z\n1,92,1,-2,80,85,90\n2,92,1,-2,80,85,90\nMean,92,1,-2,80,85,90\n",
          "a,,b,,\nWavelength (nm),%R,Wavelength (nm),%T,\n400,1,500,5,\n410,2,510,6,\n420,3,520,7,\n,,530,8,\n\nEnd\n",
          "W\tD\tR\tS\tP\n180\t1\t9\t3\tNaN\n400\t1\t9\t3\t25\n410\t1\t9\t5\t50\n420\t1\t9\t9\t106\n",
          "390 400 410 420\n\"a\" - 1 1 1\n"}},
        {"cgats",
         read,
         {cgats, spectraShop, replaced(cgats, "CGATS.17", "CTI3\nSPECTRAL_START_NM 400\nSPECTRAL_END_NM 420")}},
        {"qtx", read, {qtx, qtx + "[BATCH]\nBAT_X=1\nBAT_Y=1\nBAT_Z=1\nCHROMAPAD_ORIGIN=&#34;\n"}},
        {"cxf", read, {cxf}},
        {"xlsx", readWorkbook, {workbook(), sheet + '\f' + sharedStrings + '\f' + styles}},
        {"json", read, {json}}};
}

} // namespace chromapad::test
