#include "core/exchange/sample_file.h"
#include "core/lab/evaluation/pad_result.h"
#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"
#include "tests/fuzz/targets.h"
#include "tests/support/sample_files.h"

#include <QFile>

#include <algorithm>
#include <cmath>

namespace chromapad::test {
namespace {

using namespace files;

bool read(const QByteArray& content) {
    const auto file =
        exchange::readSamples(content, {.fingerprint = false, .survey = std::make_shared<exchange::Survey>()});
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

bool readOds(const QByteArray& input) {
    return read(input.startsWith("PK") ? input : openDocument(input));
}

/// On to pads, which must be sure to evaluate.
bool makePads(const QByteArray& input) {
    const auto file = lab::readStatedTable(
        input, {.illuminant = colorimetry::Illuminant::D65, .observer = colorimetry::Observer::Cie1964});
    if (!file) {
        return false;
    }
    const auto made = lab::padsOf(*file, lab::arrange(*file, {.grouping = lab::Grouping::Auto, .sample = "S"}),
                                  {.grouping = lab::Grouping::Auto});
    if (made && !std::ranges::all_of(made->pads, [](const Pad& pad) { return lab::evaluate(pad).has_value(); })) {
        qFatal("A pad was made that cannot be evaluated");
    }
    return made.has_value();
}

bool readLayout(const QByteArray& input) {
    const auto layout = exchange::layoutFromJson(input);
    if (!layout) {
        return false;
    }
    if (!exchange::layoutFromJson(exchange::layoutJson(*layout))) {
        qFatal("A layout was accepted that cannot be kept");
    }
    std::ignore =
        exchange::readSamples("Rulla,Puoli,L,a,b,Opasiteetti\n7,ylä,90,1,2,91\n", {.teaching = {.taught = *layout}});
    return true;
}

QByteArray caseFile(const char* name) {
    QFile file(QString(CHROMAPAD_SOURCE "/tests/exchange/cases/") + name);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

constexpr const char* wholePieces =
    "Reel;Side;Piece;UV;Backing;L*;a*;b*;R457\nR1;top;1;d65;pad;90;1;2;\n;;1;c;pad;89;1;3;88\n;;1;c;black;85;1;3;"
    "\n;wire;Mean;d65;;90;1;2;\n";

QByteArray layoutSeed() {
    return exchange::layoutJson(
        {.name = "Mill",
         .roles = {{"Rulla", {.key = "sample"}}, {"#6", {.key = "opacity", .side = Side::Wire}}},
         .words = {{"ylä", Side::Top}, {"UV 1", UvMode::AdjustedToC}},
         .dateOrder = exchange::DateOrder::DayFirst,
         .circumstances = {.geometry = Geometry::Diffuse0, .viewing = Method::Iso5631Part2},
         .headings = {"Rulla", "Puoli"}});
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
        {"ods", readOds, {openDocument(odsContent), odsContent}},
        {"xls", read, {caseFile("old_excel.xls")}},
        {"pads",
         makePads,
         {caseFile("history_row_per_reel.csv"), caseFile("lab_headings_with_words.csv"), caseFile("lab_in_columns.csv"),
          wholePieces,
          "Reel,Date,Property,Value\nR1,13/3/24,Brightness,88\nR1,13/3/24,Opacity,91\nR2,4/3/24,Brightness,87\n"}},
        {"layout", readLayout, {layoutSeed()}},
        {"json", read, {json}}};
}

} // namespace chromapad::test
