#include "core/exchange/csv.h"
#include "core/model/files.h"
#include "tests/support/file_checks.h"

#include <QStringEncoder>

using namespace chromapad;
using namespace chromapad::exchange;
using namespace chromapad::test;

namespace {

SampleFile read(const QByteArray& content, const ReadOptions& options = {}) {
    return must(readSamples(content, options));
}

const QByteArray headings = "name,400,410,420\n";

} // namespace

/// CSV and its kin, as people and instruments save them.
class TestTables : public QObject {
    Q_OBJECT

private slots:
    void everyFormGivesTheSameSpectrum_data() {
        QTest::addColumn<QByteArray>("content");
        const QString plain = headings + "Grün,0.25,0.5,1.0625\n";
        addFile("plain", plain.toUtf8());
        addFile("percent", headings + "Grün,25,50,106.25");
        addFile("percent signs", headings + "Grün,25%,50 %,106.25%\n");
        addFile("number forms", headings + "Grün,+0.25,.5,10.625e-001\n");
        addFile("byte-order mark", "\xEF\xBB\xBF" + plain.toUtf8());
        addFile("UTF-16", QStringEncoder(QStringEncoder::Utf16LE, QStringEncoder::Flag::WriteBom)(plain));
        addFile("UTF-16 unmarked", QStringEncoder(QStringEncoder::Utf16BE)(plain));
        addFile("Windows code page", plain.toLatin1());
        addFile("accents apart", plain.normalized(QString::NormalizationForm_D).toUtf8());
        addFile("odd line ends and NULs",
                QByteArrayLiteral("name,400,410,420\r\r\n\rGr\xFCn\0,0.25,0.5,1.0625\r\n\x1A\0"));
        addFile("German spreadsheet", "sep=;\r\nName;400;410;420;\r\nGrün;0,25;0,5;1,0625;\r\n;;;;\r\n");
        addFile("tabs and carriage returns", "name\t400 nm\t410 nm\t420 nm\rGrün\t0.25\t0.5\t1.0625\r");
        addFile("blanks", "name   400 nm  410 nm  420 nm\n  Grün  0,25    0,5  1,0625 \n");
        addFile("no corner", "400 410 420\n\"Grün\" 0.25 0.5 1.0625\n");
        addFile("quotes", "\"name\",\"R400\",\"R410\",\"R420\"\n\"\"\"Grün\"\"\", \"0,25\" ,\"0,5\",\"1,0625\"\n");
        addFile("titles and other columns",
                "Reel 12\n\nID,Sample name,nm400,nm410,nm420,Opacity(T425)\n9,Grün,0.25,0.5,1.0625,92\n# end\n");
        addFile("units and a footer", "name,400[nm],410[nm],420[nm]\n,%,%,%\nGrün,25,50,106.25\nEnd of report\n");
        addFile("falling wavelengths", ",420,410,400\nGrün,1.0625,0.5,0.25\n");
        addFile("headings repeated", plain.toUtf8() + "Second export\n" + headings);
        addFile("last remark left off", "name,400,410,420,Comment\nGrün,0.25,0.5,1.0625\n");
        addFile("bands not measured", "name,380nm,390nm,400nm,410nm,420nm\nGrün,------,------,25,50,106.25\n");
        addFile("columns", "wavelength,Grün\n400,0.25\n410,0.5\n420,1.0625\n");
        addFile("columns, falling, with others",
                "Title;;;\n\nNo;λ (nm);Grün;Remark\n1;420;106,25;ok\n\n2;410;50;\n3;400;25;\nL*;;92\n");
        addFile("columns, wavelengths last", ",Grün,nm\n0,25,400\n1,50,410\n2,106.25,420\n");
        addFile("columns between blanks", "nm Grün\n400,0 25,0\n410,0 50,0\n420,0 106,25\n");
        addFile("columns with units", "Name\tGrün\nWavelength\t%R\n400 nm\t25\n410 nm\t50\n420 nm\t106.25\n");
        addFile("Cary", "Grün,,\nWavelength (nm),%R,\n420,106.25,\n410,50,\n400,25,\n\nGrün,\nCollection Time: "
                        "1/15/2014\n<Current Wavelength> , 225.0\n");
        addFile("columns with wild ends", "nm,Grün\n180,NaN\n190,1e9\n400,25\n410,50\n420,106.25\n900,inf\n");
    }

    void everyFormGivesTheSameSpectrum() {
        checkUsualSample();
        QFETCH(QByteArray, content);
        QCOMPARE(read(content).samples.size(), 1U);
    }

    void spectrometerExportsGiveTheirResultColumn_data() {
        QTest::addColumn<QByteArray>("content");
        addFile("no headings", "400,25\n410,50\n420,106.25\n");
        addFile("Avantes", "Integration time: 175 ms\nWave ;Dark ;Ref ;Reflectance\n[nm] ;[counts] ;[counts] ;[%]\n\n"
                           "400,0;3,4;400,1;25,0\n410,0;-1,8;410,2;50,0\n420,0;6,8;420,3;106,25\n");
        addFile("Ocean",
                "++++\nDate: Tue Oct 6 15:47:51 2020\n>>>>>Begin "
                "Data<<<<<\nW\tD\tR\tS\tP\n400\t1\t9\t3\t25\n410\t1\t9\t5\t50\n420\t1\t9\t9\t106.25\n>>>>>End<<<<<\n");
        addFile("PerkinElmer", "PE UV SPECTRUM\n400.0\n3350/servo "
                               "1800.8/servo\n#GR\nnm\n%R\n1.0\n420.0\n#DATA\n420.0\t106.25\n410.0\t50\n400.0\t25\n");
        addFile("Shimadzu",
                "\"a - RawData\"\n\"Wavelength nm.\"\t\"R%\"\n400,00\t25,000\n410,00\t50,000\n420,00\t106,250\n");
    }

    void spectrometerExportsGiveTheirResultColumn() {
        QFETCH(QByteArray, content);
        const SampleFile file = read(content);
        QCOMPARE(file.samples.size(), 1U);
        QCOMPARE(sampleOf(file).spectrum->grid(), colorimetry::Grid({400, 410, 420}));
        QCOMPARE(valuesOf(file), (std::vector{0.25, 0.5, 1.0625}));
    }

    void eachScanOrExportMayHaveItsOwnWavelengths() {
        const SampleFile scans = read(
            "a,,b,,\nWavelength (nm),%R,Wavelength (nm),%R,\n400,1,500,5,\n410,2,510,6,\n420,3,520,7,\n,,530,8,\n");
        const SampleFile joined =
            read(headings + "a,1,2,3\nname,500,510,520,530\nb,5,6,7,8\nname,500,510,520,530\nc,5,6,7,8\n");
        for (const SampleFile& file : {scans, joined}) {
            QCOMPARE(namesIn(file).first(2), (QStringList{"a", "b"}));
            QCOMPARE(sampleOf(file, 1).spectrum->grid(), colorimetry::Grid({500, 510, 520, 530}));
            QCOMPARE(valuesOf(file, 1), (std::vector{0.05, 0.06, 0.07, 0.08}));
        }
    }

    void numbersThatLookLikeWavelengthsStayNames() {
        const QStringList reels{"401", "402", "403"};
        QCOMPARE(namesIn(read("wavelength,400,440,480,520,560,600,640,680\n401,1,1,1,1,1,1,1,1\n402,1,1,1,1,1,1,1,"
                              "1\n403,1,1,1,1,1,1,1,1\n")),
                 reels);
        QCOMPARE(namesIn(read("wavelength,401,402,403\n400,1,1,1\n410,1,1,1\n420,1,1,1\n")), reels);
        const SampleFile colours = read("Reel,L*,a*,b*\n401,92,1,-2\n402,92,1,-2\n403,92,1,-2\n");
        QCOMPARE(namesIn(colours), reels);
        QVERIFY(!sampleOf(colours).spectrum);
    }

    void namesStayAsTyped() {
        const SampleFile file = read(headings + "007,1,1,1\n1E3,1,1,1\n2A33,1,1,1\n#4,1,1,1\n\"a,\"\"b\"\"\nc\",1,1,"
                                                "1\n\"5 inch,1,1,1\n6\" roll,1,1,1\n,1,1,1\n");
        QCOMPARE(namesIn(file), (QStringList{"007", "1E3", "2A33", "#4", "a,\"b\"\nc", "\"5 inch", "6\" roll", ""}));
    }

    void codePagesAreDetectedOrStated() {
        for (const auto& [encoding, name] : {std::pair("windows-1251", "Бумага офисная белая первого сорта"),
                                             {"Big5", "較暗的顏色是標準樣品的第一個批次"},
                                             {"Shift_JIS", "上質紙の白色サンプル"}}) {
            const QByteArray content = QStringEncoder(encoding)(headings + QString(name) + ",1,1,1\n");
            QCOMPARE(namesIn(read(content)), QStringList{name});
            CHECK_CONTAINS(read(content).notes.join(u' '), "not Unicode");
        }
        QCOMPARE(namesIn(read(headings + "Bia\xB3y,1,1,1\n", {.encoding = "windows-1250"})), QStringList{"Biały"});
        QCOMPARE(namesIn(read(headings + "Grün,1,1,1\nGr\xFCn,1,1,1\n")), QStringList(2, "Grün"));
        CHECK_FAILS(readSamples(headings, {.encoding = "none"}), Input, "no encoding “none”");
    }

    void theScaleIsDecidedOnceForTheFileAndShown() {
        const SampleFile mixed = read("400,410,420\n85.3,85,85\n0.5,0.5,0.5\n");
        QCOMPARE(valuesOf(mixed, 1)[0], 0.005);
        QVERIFY(valuesOf(mixed)[0] == 0.853);
        CHECK_CONTAINS(mixed.notes.join(u' '), "read as percent");

        const QByteArray dark = "400,410,420\n0.5,0.5,0.5\n";
        CHECK_CONTAINS(read(dark).notes.join(u' '), "read as fractions");
        QCOMPARE(valuesOf(read(dark, {.scale = Scale::Percent}))[0], 0.005);
        CHECK_CONTAINS(read("nm,%R\n400,1\n410,1\n420,1\n").notes.join(u' '), "Unless the samples are black");
        CHECK_FAILS(readSamples("400,410,420\n85,85,85\n", {.scale = Scale::Fraction}), Input, "line 2: 85 at 400 nm");
    }

    /// A total of fractions would otherwise turn the file into percent.
    void summariesAreLeftOutWithANote() {
        const SampleFile rows = read(headings + "a,0.9,0.9,0.9\nb,0.9,0.9,0.9\nc,0.9,0.9,0.9\nTotal,2.7,2.7,2.7\n");
        QCOMPARE(valuesOf(rows)[0], 0.9);
        QCOMPARE(rows.samples.size(), 3U);
        CHECK_CONTAINS(rows.notes.join(u' '), "Line 5: “Total” was taken for a summary");
        QCOMPARE(namesIn(read("nm,a,b,Mean\n400,1,1,1\n410,1,1,1\n420,1,1,1\n")), (QStringList{"a", "b"}));
    }

    void whatATableSaysOfTheTestIsKept() {
        const QByteArray row = ",25,50,100,CM-26dG,di:8.de:8,SCI+SCE,SAV(3mm),100% Full,25.03.2024 17:09\n";
        const SampleFile file = read("Grade: Office 80\nData Name,Target Name,400nm,410nm,420nm,Instrument "
                                     "Name,Geometry,Specular Component,Measurement Area,UV Setting,Timestamp\n"
                                     "T1,SCI" +
                                     row + "T1,SCE" + row);
        const Measurement second = sampleOf(file, 1);
        QCOMPARE(sampleOf(file).conditions.optics.specular, Specular::Included);
        QCOMPARE(second.conditions.optics, (Optics{Specular::Excluded, Aperture::Small, UvMode::Included}));
        QCOMPARE(second.conditions.geometry, Geometry::Diffuse8);
        QCOMPARE(second.conditions.instrument.model, "CM-26dG");
        QCOMPARE(second.takenAt, QDateTime({2024, 3, 25}, {17, 9}));
        QCOMPARE(file.series.front().description.details.grade, "Office 80");
    }

    void aDateIsNeverGuessed() {
        const auto dateOf = [](const char* text) {
            return sampleOf(read("name;400;410;420;Date\na;1;1;1;" + QByteArray(text))).takenAt;
        };
        QCOMPARE(dateOf("11/14/2014 4:59:54 PM"), QDateTime({2014, 11, 14}, {16, 59, 54}));
        QCOMPARE(dateOf("2024-4-23T14:38:46"), QDateTime({2024, 4, 23}, {14, 38, 46}));
        QCOMPARE(dateOf("Tue Oct  6 15:47:51 2020"), QDateTime({2020, 10, 6}, {15, 47, 51}));
        QCOMPARE(dateOf("August 21, 2018  15:47"), QDateTime({2018, 8, 21}, {15, 47}));
        for (const char* unclear : {"03/04/2024", "May 2015", "2999-01-01"}) {
            QVERIFY(!dateOf(unclear).isValid());
        }
    }

    void tablesOfXyzOrCielabHaveNoSpectrum() {
        const SampleFile xyz = read("Sample;X;Y;Z;x;y\na;0,80;0,85;0,90;0,31;0,33\n");
        QCOMPARE(xyz.series.front().description.form, ColourForm::Xyz);
        QCOMPARE(valuesOf(xyz), (std::vector<double>{80, 85, 90}));
        const SampleFile lab =
            read("Name,L(Hunter),a(Hunter),b(Hunter),L*(10°/D65),a*(10°/D65),b*(10°/D65)\na,1,1,1,92,1,-2\n");
        QCOMPARE(sampleOf(lab).directColour, (DirectColour{.form = ColourForm::Cielab, .values = {92, 1, -2}}));
    }

    void transmittanceIsKnownForWhatItIs() {
        for (const char* content :
             {"nm,%T\n400,5\n410,5\n420,5\n", "name,T400,T410,T420\na,5,5,5\n",
              "Transmittance\nname,400,410,420\na,5,5,5\n", "#GR\nnm\n%T\n#DATA\n400\t5\n410\t5\n420\t5\n"}) {
            QCOMPARE(read(content).series.front().description.quantity, Quantity::Transmittance);
        }
        QCOMPARE(namesIn(read("a,nm,b\n5,400,5\n5,410,5\n5,420,5\n")), (QStringList{"a", "b"}));
        QCOMPARE(namesIn(read("nm,A,T\n400,5,5\n410,5,5\n420,5,5\n")), (QStringList{"A", "T"}));
    }

    void refusalsNameThePlaceAndTheCause_data() {
        QTest::addColumn<QByteArray>("content");
        const QByteArray column = "nm,a\n400,1\n410,1\n420,1\n";
        addFile("the file is empty", " \n");
        addFile("the format is unknown", "%PDF-1.7\n1 0 obj\n");
        addFile("no XLS workbook, or it is damaged", "\xD0\xCF\x11\xE0");
        addFile("the file has no spectra", headings);
        addFile("line 3: “0.5x” at 410 nm is not a number", headings + "a,1,1,1\nb,1,0.5x,1\n");
        addFile("line 2: “nan” at 400 nm", headings + "a,nan,1,1\n");
        addFile("line 2: there is no value at 410 nm", headings + "a,1,,1\n");
        addFile("line 2: there is no value at 390 nm", "name,390,400,410\na,,1,1\nb,1,1,1\n");
        addFile("line 3: there is no value at 710 nm", "name,690,700,710\na,1,1,1\nb,1,1,\n");
        addFile("line 4: the row is cut short", headings + "\"a\nb\",1,1,1\nc,1,1");
        addFile("line 2: the row is cut short: it has 4 cells for 5", "name,400,410,420,grammage\na,81,83,80\n");
        addFile("line 3: the row “b” has no values", headings + "a,1,1,1\nb,,,\nc,1,1,1\n");
        addFile("line 2: the row has 7 cells", headings + "a,0,25,0,5,1,0\n");
        addFile("line 2: only some values have a percent sign", headings + "a,25%,0.5,1%\n");
        addFile("line 2: 8500 at 410 nm", headings + "a,85,8500,85\n");
        addFile("line 3: 85 at 410 nm looks like percent", headings + "a,0.8,0.8,0.8\nb,0.8,85,0.8\n");
        addFile("line 1: the heading between 410 and 430 nm", "400,410,42O,430\n1,1,1,1\n");
        addFile("line 1: 410 nm comes twice", "400,410,410\n1,1,1\n");
        addFile("line 5: “x” is not a number, at 430 nm in column 2", column + "430,x\n");
        addFile("line 5: there is no value, at 430 nm", column + "430\n440,1\n");
        addFile("line 5: “43O” stands where a wavelength should", column + "43O,1\n");
        addFile("line 5: “nm” stands where a wavelength should", column + column);
        addFile("line 5: 400 nm comes twice, or out of order", column + "400,1\n");
        addFile("whether the commas separate cells or decimals", "400,0,85\n410,0,85\n420,0,85\n");
        addFile("line 3: the file says that the values are absorbance", "Absorbance\n" + headings + "a,1,1,1\n");
        addFile("values are absorbance, not", files::replaced(column, ",a", ",Abs."));
        addFile("values are the power of a lamp", files::replaced(column, ",a", ",Irradiance (W/m2/nm)"));
        addFile("the power of a lamp or", files::replaced(column, ",a", ",FL11"));
        addFile("values are raw detector counts", files::replaced(column, ",a", ",[counts]"));
        addFile("line 2: the line is longer than 4 MiB", headings + QByteArray(5 << 20, '1'));
    }

    void refusalsNameThePlaceAndTheCause() { checkRefusal(); }

    void refusesWhatIsNoFileOrTooLarge() {
        const Folder folder;
        CHECK_FAILS(readSampleFile(folder.path("absent.csv")), Input, "absent.csv: there is no such file");
        CHECK_FAILS(readSampleFile(folder.path()), Input, "this is a folder");
        const QString sparse = folder.write("large.csv", headings);
        QVERIFY(QFile::resize(sparse, (qint64{1} << 30) + 1));
        CHECK_FAILS(readSampleFile(sparse), Input, "larger than 1024 MiB");
    }

    void readingCanBeCancelled() {
        const Progress progress;
        progress.cancel();
        QCOMPARE(readSamples(knownPadCsv(), {.progress = progress}).error().code, Error::Code::Cancelled);
    }

    void aRescuedReadingReadsBackExactlyAndStaysSimulated() {
        Measurement measurement = knownMeasurement(3);
        measurement.origin = Origin::Simulated;
        const Measurement back = sampleOf(read(spectrumCsv("R,1", measurement).join(u'\n').toUtf8()));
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

QTEST_GUILESS_MAIN(TestTables)
#include "test_tables.moc"
