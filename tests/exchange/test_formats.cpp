#include "core/exchange/curve_file.h"
#include "tests/support/file_checks.h"

#include <QStringEncoder>

using namespace chromapad;
using namespace chromapad::exchange;
using namespace chromapad::test;
using namespace chromapad::test::files;

namespace {

QByteArray argyll(const QByteArray& identifier, const QByteArray& names, const QByteArray& row) {
    return identifier +
           "\nSPECTRAL_BANDS \"3\"\nSPECTRAL_START_NM \"400.0\"\nSPECTRAL_END_NM \"420.0\"\nBEGIN_DATA_FORMAT\n" +
           names + "\nEND_DATA_FORMAT\nBEGIN_DATA\n" + row + "\nEND_DATA\n";
}

QByteArray withSheet(QByteArrayView old, QByteArrayView replacement) {
    return workbook({{sheetPath, replaced(sheet, old, replacement)}});
}

} // namespace

/// CGATS, QTX, CxF, XLSX and JSON.
class TestFormats : public QObject {
    Q_OBJECT

private slots:
    void everyFormGivesTheSameSpectrum_data() {
        QTest::addColumn<QByteArray>("content");
        addFile("CGATS", cgats);
        for (const char* prefix : {"SPECTRAL_NM_", "SPECTRAL_", "nm", "NM_", "SPEC_", "R_"}) {
            addFile(prefix, replaced(cgats, "SPECTRAL_NM", prefix));
        }
        addFile("CGATS without an identifier", replaced(cgats, "CGATS.17", "LGOROWLENGTH\t10"));
        addFile("CGATS with two tabs and decimal commas", replaced(replaced(cgats, "\t ", "\t\t"), ".", ","));
        addFile("CGATS through a spreadsheet",
                replaced(replaced(replaced(cgats, "\"", ""), "light skin", ""), "\n", "\t\t\t\n"));
        addFile("CGATS saved with semicolons", replaced(replaced(cgats, "\t", ";"), "\n", ";;\n"));
        addFile("CGATS without markers", "IT8.7/2\nNote: some prose.\nID\tName\tX\tY\tZ\t400nm\t410nm\t420nm\n1\tGrün  "
                                         "\t1\t1\t1\t0.25\t0.5\t1.0625\n");
        addFile("Argyll with a second table",
                argyll("CTI3", "SAMPLE_ID SAMPLE_LOC\nSPEC_400 SPEC_410 SPEC_420", "1 \"Grün\" 25 50 106.25") +
                    argyll("CAL", "RGB_I RGB_R", "0 0"));
        addFile("SpectraShop", spectraShop);
        addFile("QTX", qtx);
        addFile("QTX in a code page", QString(qtx).replace("\n", "\r\n").toLatin1());
        addFile("QTX with short headings and a batch's keys", replaced(replaced(qtx, "_DATA", ""), "STD_R", "BAT_R"));
        addFile("CxF", cxf);
        addFile("CxF without a prefix, and NULs after it",
                replaced(replaced(cxf, "cc:", ""), ":cc", "") + QByteArray(3, '\0'));
        addFile("CxF in UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(QString(cxf)));
        addFile("CxF in its declared code page", QString(cxf).replace("UTF-8", "ISO-8859-1").toLatin1());
        addFile("CxF with its own start", replaced(replaced(cxf, "StartWL=\"400\"", "StartWL=\"380\""),
                                                   "Spectrum Color", "Spectrum StartWL=\"400\" Color"));
        addFile("XLSX", workbook());
        addFile("JSON", json);
    }

    void everyFormGivesTheSameSpectrum() { checkUsualSample(); }

    void cgatsKeepsWhatItSaysOfTheTest() {
        const SampleFile file = must(readSamples(cgats));
        QCOMPARE(namesIn(file), (QStringList{"Grün", "light skin"}));
        QCOMPARE(sampleOf(file).conditions, (Conditions{.instrument = {.model = "i1Pro 2", .serialNumber = "1001"},
                                                        .optics = {.uv = UvMode::Excluded}}));
        QCOMPARE(sampleOf(file).takenAt, QDateTime({2024, 3, 4}, {5, 6, 7}));

        const SampleFile shop = must(readSamples(spectraShop));
        QCOMPARE(sampleOf(shop, 0).conditions.optics.uv, UvMode::Included);
        QCOMPARE(sampleOf(shop, 1).conditions.optics.uv, UvMode::Excluded);
        QCOMPARE(sampleOf(shop, 1).conditions.geometry, Geometry::Directional45);
    }

    void cgatsMentionsWrongCounts() {
        const QString notes =
            must(readSamples(replaced(replaced(cgats, "SETS\t2", "SETS\t9"), "FIELDS\t6", "FIELDS\t3")))
                .notes.join(u' ');
        CHECK_CONTAINS(notes, "says 9, but the file has 2");
        CHECK_CONTAINS(notes, "says 3, but the file names 6");
    }

    void argyllsRoundedNamesGiveWayToItsKeywords() {
        const QByteArray content =
            replaced(argyll("CTI3", "SPEC_400 SPEC_403 SPEC_407 SPEC_410", "1 1 1 1"), "420.0", "410.0");
        const SampleFile file = must(readSamples(content));
        CHECK_NEAR(sampleOf(file).spectrum->grid().step().value(), 10.0 / 3, 1e-9);
        QCOMPARE(valuesOf(file)[0], 0.01);
    }

    void qtxKeepsEveryBatchAndItsOwnRange() {
        const SampleFile file = must(readSamples(qtx));
        QCOMPARE(namesIn(file), (QStringList{"Grün", "007", "a=b"}));
        QCOMPARE(sampleOf(file).conditions,
                 (Conditions{.instrument = {.model = "SF600"},
                             .geometry = Geometry::Diffuse8,
                             .optics = {Specular::Excluded, Aperture::Large, UvMode::CutOff400}}));
        QCOMPARE(sampleOf(file).takenAt, QDateTime({2023, 11, 14}, {22, 13, 20}, Qt::UTC));
        QCOMPARE(sampleOf(file, 1).spectrum->grid(), colorimetry::Grid::regular(380, 20, 4));
        QCOMPARE(valuesOf(file, 1)[0], 0.0027);
        QCOMPARE(valuesOf(file, 2).size(), 3U);
    }

    /// A D65 filter is not a UV adjustment by ISO 5631, and a sphere is not known to be d/0°.
    void cxfKeepsItsSpecificationWithoutOverclaiming() {
        const SampleFile file = must(readSamples(cxf));
        QCOMPARE(file.samples.size(), 1U);
        QCOMPARE(sampleOf(file).conditions,
                 (Conditions{.instrument = {.model = "Ci7800"},
                             .optics = {.specular = Specular::Excluded, .uv = UvMode::Partial},
                             .bandpass = BandpassState::Uncorrected}));
        QCOMPARE(file.series.front().description.illuminant, colorimetry::Illuminant::D50);
        QCOMPARE(file.series.front().description.observer, colorimetry::Observer::Cie1931);
    }

    void xlsxGivesCellsAsTheyAreShownFromEverySheet() {
        const SampleFile file = must(readSamples(workbook({{"xl/worksheets/sheet2.xml", sheet}})));
        QCOMPARE(namesIn(file), (QStringList{"Grün", "007", "Grün", "007"}));
        QCOMPARE(sampleOf(file).takenAt, QDateTime({2024, 3, 4}, {6, 0}));
        QCOMPARE(file.placeOf(file.samples[3]), "sheet “More”, row 6: ");
    }

    void aLampMayBeInAnyFormat() {
        const Folder folder;
        const Lamp lamp = must(
            readLampFile(folder.write("shop.sp", argyll("SPECT", "SPEC_380 SPEC_580 SPEC_780", "5000 9000 7000"))));
        QCOMPARE(lamp.power.fractions()[1], 9000);
        QCOMPARE(must(lamp.light()).name(), "lamp shop");
        CHECK_FAILS(readLampFile(folder.write("paper.cxf", cxf)), Input,
                    "paper.cxf: the file says that it holds reflectance");
    }

    void refusalsNameThePlaceAndTheCause_data() {
        QTest::addColumn<QByteArray>("content");
        addFile("line 14: the file ends before END_DATA", cgats.chopped(9));
        addFile("line 14: the row has 5 values for 6 fields", replaced(cgats, "\t    0.2000", ""));
        addFile("line 13: the row has 5 values for 6", replaced(cgats, "\t    0.5000", ""));
        addFile("line 13: “n/a” at 410 nm", replaced(cgats, "0.5000", "n/a"));
        addFile("line 11: the row has 6 values for 8", replaced(spectraShop, "410\t5.0E-1\n", ""));
        addFile("the file has no spectra", replaced(cgats, "SPECTRAL_NM", "INK_"));
        addFile("the power of a lamp", argyll("SPECT", "SPEC_400 SPEC_410 SPEC_420", "1 1 1"));
        addFile("the power of a lamp or", replaced(spectraShop, "Reflective", "Emissive"));

        addFile("line 10: the spectrum has 2 values, but STD_REFLPOINTS says 3", replaced(qtx, " 50,", ""));
        addFile("line 10: “” at 410 nm", replaced(qtx, " 50,", ","));
        addFile("line 10: the spectrum has no STD_REFLLOW", replaced(qtx, "STD_REFLLOW", "X"));
        addFile("line 1: “Grün” has lost its spectrum", qtx.left(qtx.indexOf("STD_R= ")));
        addFile("the section has a second spectrum", replaced(qtx, "[BATCH_DATA 1]", ""));

        addFile("line 5: “x” in ReflectanceSpectrum is not a number", replaced(cxf, "0.5", "x"));
        addFile("line 5: the spectrum's specification “s” has no WavelengthRange",
                replaced(cxf, "WavelengthRange", "Other"));
        addFile(
            "has 2 values, but the first of its specification has 3",
            replaced(cxf, "</cc:ColorValues>",
                     "<cc:ReflectanceSpectrum ColorSpecification=\"s\">1 1</cc:ReflectanceSpectrum></cc:ColorValues>"));
        addFile("line 5: 50 at 410 nm", replaced(cxf, "0.5", "50"));
        addFile("the XML is damaged or cut short", cxf.left(500));
        addFile("not CxF3", "<html><p>400</p></html>");
        addFile("line 1: the XML has a document type",
                replaced(cxf, "?>", "?><!DOCTYPE a [<!ENTITY e SYSTEM \"absent.txt\">]>"));
        addFile("nested more than 64 deep", replaced(cxf, "<cc:Resources>", QByteArray("<a>").repeated(100'000)));

        addFile("sheet “Reel 7”, row 4: “#DIV/0!” at 410 nm",
                withSheet("s=\"1\"><f>2*D4</f><v>0.5", "t=\"e\"><v>#DIV/0!"));
        addFile("sheet “Reel 7”, row 4: there is no value at 410 nm", withSheet("<v>0.5</v>", ""));
        addFile("the workbook is damaged", workbook().chopped(30));
        addFile("the workbook is damaged or", replaced(workbook(), "1.0625", "1.0626"));
        addFile("unpacks to more than 512 MiB", zipOf({{"_rels/.rels", "x"}}, 600 << 20));
        addFile("not an XLSX or ODS workbook", zipOf({{"content.xml", "<a/>"}}));

        addFile("not an export of Chromapad's", "{\"samples\": []}");
        addFile("line 2: the JSON is damaged", json.left(60));
        addFile("has 2 values for 3 wavelengths", replaced(json, "0.5, ", ""));
    }

    void refusalsNameThePlaceAndTheCause() { checkRefusal(); }
};

QTEST_GUILESS_MAIN(TestFormats)
#include "test_formats.moc"
