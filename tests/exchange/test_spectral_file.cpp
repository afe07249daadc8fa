#include "core/exchange/csv.h"
#include "core/exchange/spectral_file.h"
#include "core/model/files.h"
#include "tests/support/fixtures.h"

#include <QRandomGenerator>
#include <QStringEncoder>

using namespace chromapad;
using namespace chromapad::exchange;
using namespace chromapad::test;

namespace {

const QByteArray cgats = "CGATS.17\n\n"
                         "INSTRUMENTATION\t\"i1Pro 2 ; Serial number 1001\"\n"
                         "MEASUREMENT_SOURCE\t\"MeasurementCondition=M2\tFilter=UVcut\"\n"
                         "CREATED\t\t\"2024-03-04T05:06:07\" # local time\n"
                         "NUMBER_OF_FIELDS\t6\nBEGIN_DATA_FORMAT\n"
                         "SAMPLE_ID\tSAMPLE_NAME\tXYZ_Y\tSPECTRAL_NM400\tSPECTRAL_NM410\tSPECTRAL_NM420\t\n"
                         "END_DATA_FORMAT\n\nNUMBER_OF_SETS\t2\nBEGIN_DATA\n"
                         "1\t007\t 0.8\t    0.2500\t    0.5000\t    1.0625\t\n"
                         "2\tlight skin\t 0.8\t    0.1000\t    0.2000\t    0.3000\t\n"
                         "END_DATA\n";

QByteArray replaced(QByteArray text, const char* old, const char* replacement) {
    return text.replace(old, replacement);
}

std::vector<double> valuesOf(const Measurement& measurement) {
    return {measurement.spectrum.fractions().begin(), measurement.spectrum.fractions().end()};
}

} // namespace

class TestSpectralFile : public QObject {
    Q_OBJECT

    [[nodiscard]] Result<SpectralFile> read(const QByteArray& content, Scale scale = Scale::Auto) const {
        return readSpectralFile(m_folder.write("pad.txt", content), scale);
    }

    Folder m_folder;

private slots:
    void everyFormGivesTheSameSpectrum_data() {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* name, const QByteArray& content) { QTest::newRow(name) << content; };
        const QString plain = "name,400,410,420\nGrün,0.25,0.5,1.0625\n";
        row("plain", plain.toUtf8());
        row("percent", "name,400,410,420\nGrün,25,50,106.25");
        row("percent signs", "name,400,410,420\nGrün,25%,50 %,106.25%\n");
        row("number forms", "name,400,410,420\nGrün,+0.25,.5,10.625e-001\n");
        row("byte-order mark", "\xEF\xBB\xBF" + plain.toUtf8());
        row("UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(plain));
        row("UTF-16 unmarked", QStringEncoder(QStringEncoder::Utf16BE)(plain));
        row("Windows code page", plain.toLatin1());
        row("German spreadsheet", "sep=;\r\nName;400;410;420;\r\nGrün;0,25;0,5;1,0625;\r\n;;;;\r\n");
        row("tabs and carriage returns", "name\t400 nm\t410 nm\t420 nm\rGrün\t0.25\t0.5\t1.0625\r");
        row("quotes", "\"name\",\"R400\",\"R410\",\"R420\"\n\"Grün\", \"0,25\" ,\"0,5\",\"1,0625\"\n");
        row("titles and other columns",
            "Reel 12\n\nID,Sample name,nm400,nm410,nm420,L*\n9,Grün,0.25,0.5,1.0625,92\n# end\n");
        row("falling wavelengths", ",420,410,400\nGrün,1.0625,0.5,0.25\n");
        row("headings repeated", plain.toUtf8() + "name,400,410,420\n");
    }

    void everyFormGivesTheSameSpectrum() {
        QFETCH(QByteArray, content);
        const SpectralFile file = must(read(content));
        QCOMPARE(file.measurements.size(), 1U);
        const Measurement& measurement = file.measurements.front();
        QCOMPARE(measurement.name, "Grün");
        QCOMPARE(measurement.spectrum.grid(), colorimetry::Grid({400, 410, 420}));
        QCOMPARE(valuesOf(measurement), (std::vector{0.25, 0.5, 1.0625}));
        QCOMPARE(measurement.origin, Origin::Imported);
    }

    void namesStayAsTyped() {
        const SpectralFile file = must(read("name,400,410,420\n007,1,1,1\n1E3,1,1,1\n\"a,\"\"b\"\"\nc\",1,1,1\n\"5 "
                                            "inch,1,1,1\n6\" roll,1,1,1\n,1,1,1\n"));
        QStringList names;
        for (const Measurement& measurement : file.measurements) {
            names.append(measurement.name);
        }
        QCOMPARE(names, (QStringList{"007", "1E3", "a,\"b\"\nc", "\"5 inch", "6\" roll", ""}));
    }

    void theScaleIsDecidedOnceForTheFileAndShown() {
        const SpectralFile mixed = must(read("400,410,420\n85,85,85\n0.5,0.5,0.5\n"));
        QCOMPARE(valuesOf(mixed.measurements[1])[0], 0.005);
        CHECK_CONTAINS(mixed.notes.join(u' '), "read as percent");

        const QByteArray dark = "400,410,420\n0.5,0.5,0.5\n";
        CHECK_CONTAINS(must(read(dark)).notes.join(u' '), "read as fractions");
        QCOMPARE(valuesOf(must(read(dark, Scale::Percent)).measurements[0])[0], 0.005);
        CHECK_FAILS(read("400,410,420\n85,85,85\n", Scale::Fraction), Input, "line 2: 85 at 400 nm");
    }

    void cgatsKeepsWhatTheFileSaysOfTheTest() {
        const SpectralFile file = must(read(cgats));
        QCOMPARE(file.measurements.size(), 2U);
        const Measurement& first = file.measurements[0];
        QCOMPARE(first.name, "007");
        QCOMPARE(file.measurements[1].name, "light skin");
        QCOMPARE(valuesOf(first), (std::vector{0.25, 0.5, 1.0625}));
        QCOMPARE(first.conditions.instrument.description(), "i1Pro 2, serial no. 1001");
        QCOMPARE(first.conditions.optics.uv, UvMode::Excluded);
        QCOMPARE(first.conditions.geometry, Geometry::Unknown);
        QCOMPARE(first.takenAt, QDateTime({2024, 3, 4}, {5, 6, 7}));
    }

    void cgatsNeverGuessesADateAndMentionsAWrongCount() {
        QVERIFY(!must(read(replaced(cgats, "2024-03-04T05:06:07", "03/04/2024"))).measurements[0].takenAt.isValid());
        CHECK_CONTAINS(must(read(replaced(cgats, "SETS\t2", "SETS\t9"))).notes.join(u' '),
                       "says 9, but the file has 2");
    }

    void refusalsNameTheFileThePlaceAndTheCause_data() {
        QTest::addColumn<QByteArray>("content");
        const auto row = [](const char* cause, const QByteArray& content) { QTest::newRow(cause) << content; };
        const QByteArray headings = "name,400,410,420\n";
        row("the file is empty", "");
        row("no row of wavelengths", "nm,R\n400,0.5\n410,0.5\n420,0.5\n");
        row("there are headings but no spectra", headings);
        row("line 3: “0.5x” at 410 nm is not a number", headings + "a,1,1,1\nb,1,0.5x,1\n");
        row("line 2: “nan” at 400 nm", headings + "a,nan,1,1\n");
        row("line 2: there is no value at 410 nm", headings + "a,1,,1\n");
        row("line 4: there is no value at 420 nm", headings + "\"a\nb\",1,1,1\nc,1,1");
        row("line 2: the row has 4 cells for 5 headings", "name,400,410,420,grammage\na,81,83,80\n");
        row("line 2: the row has 7 cells", headings + "a,0,25,0,5,1,0\n");
        row("line 2: only some values have a percent sign", headings + "a,25%,0.5,1%\n");
        row("line 2: 8500 at 410 nm", headings + "a,85,8500,85\n");
        row("two columns are headed 410 nm", "400,410,410\n1,1,1\n");
        row("line 1: “Absorbance” says", "Absorbance\n" + headings + "a,1,1,1\n");
        row("the file ends before END_DATA", cgats.chopped(9));
        row("line 13: the row has 5 values for 6 fields", replaced(cgats, "\t007", ""));
        row("line 2: “QUANTITY transmittance” says", replaced(cgats, "17\n", "17\nQUANTITY transmittance"));
        row("line 12: the table has no spectral columns", replaced(cgats, "SPECTRAL_NM", "INK_"));
        row("line 27: a second table", cgats + cgats);
    }

    void refusalsNameTheFileThePlaceAndTheCause() {
        QFETCH(QByteArray, content);
        CHECK_FAILS(read(content), Input, QString("pad.txt: ") + QTest::currentDataTag());
    }

    void refusesWhatIsNoFile() {
        CHECK_FAILS(readSpectralFile(m_folder.path("absent.csv")), Input, "absent.csv: there is no such file");
        CHECK_FAILS(readSpectralFile(m_folder.path()), Input, "this is a folder");
    }

    void damagedFilesAreReadOrRefusedButNeverCrash() {
        QRandomGenerator random(5631);
        int refused = 0;
        for (int round = 0; round < 1000; ++round) {
            QByteArray content = round % 2 == 0 ? cgats : knownPadCsv(2);
            for (int change = 0; change < 3; ++change) {
                const QByteArray hostile("\",;\t\n\r#%-e.0\xFF\0", 14);
                content.replace(random.bounded(content.size()), random.bounded(3),
                                hostile.mid(random.bounded(hostile.size()), 1));
            }
            const auto file = read(content);
            QVERIFY(file ? !file->measurements.empty() : !file.error().remedy.isEmpty());
            refused += file ? 0 : 1;
        }
        QVERIFY(refused > 0 && refused < 1000);
    }

    void aRescuedReadingReadsBackExactlyAndStaysSimulated() {
        Measurement measurement = knownMeasurement(3);
        measurement.origin = Origin::Simulated;
        const Measurement back = must(read(spectrumCsv("R,1", measurement).join(u'\n').toUtf8())).measurements.at(0);
        QCOMPARE(back.spectrum, measurement.spectrum);
        QCOMPARE(back.name, "R,1");
        QCOMPARE(back.origin, Origin::Simulated);
    }

    void usersTextStaysTextInSpreadsheetsAndFileNames() {
        QCOMPARE(csvText("R-1042"), "R-1042");
        QCOMPARE(csvText("=1+1"), "'=1+1");
        QCOMPARE(csvText("@a,\"b\""), "\"'@a,\"\"b\"\"\"");
        QCOMPARE(fileNamePart("../Grün:1\n"), "___Grün_1_");
    }
};

QTEST_GUILESS_MAIN(TestSpectralFile)
#include "test_spectral_file.moc"
