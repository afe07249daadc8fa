#include "core/lab/files/file_import.h"
#include "tests/support/file_checks.h"

#include <QRandomGenerator>

using namespace chromapad;
using namespace chromapad::exchange;
using namespace chromapad::test;

namespace {

SampleFile read(const QByteArray& content) {
    return must(readSamples(content));
}

const QByteArray bands = "400,450,500,550,600,650,700";
const QByteArray values = "20,30,40,50,60,70,80";
const std::vector<double> fractions{0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8};
const QByteArray table = "name," + bands + "\na," + values + '\n';
const QByteArray colours = "name,L*,a*,b*\nc,90,1,2\n";

QByteArray columns(const QByteArray& headings, const QByteArray& cells) {
    return headings + "\n400," + cells + "\n410," + cells + "\n420," + cells + '\n';
}

} // namespace

/// Tables with a mill's own figures, titles and summaries around the spectra.
class TestMillTables : public QObject {
    Q_OBJECT

private slots:
    void whatStandsAroundASpectrumIsNotPartOfIt_data() {
        QTest::addColumn<QByteArray>("content");
        addFile("brightness before", "name,R457," + bands + "\na,96," + values);
        addFile("brightness after", "name," + bands + ",457\na," + values + ",96");
        addFile("a year after", "name," + bands + ",2024\na," + values + ",3");
        addFile("date and reel", "Date,Reel," + bands + "\n2024-01-02,a," + values);
        addFile("empty first column", ",Paper," + bands + "\n,a," + values);
        addFile("a lone column A", "nm,a\n400,20\n450,30\n500,40\n550,50\n600,60\n650,70\n700,80\n");
        addFile("footers", table + "Samples:,1\n");
        addFile("units", "name," + bands + "\n,nm,nm,nm,nm,nm,nm,nm\na," + values);
        addFile("colours above", colours + table);
        addFile("colours below", table + colours);
        addFile("a title about something else", "Water absorbance trial\n" + table);
        addFile("long headings",
                "name,Reflectance at " + files::replaced(bands, ",", " nm,Reflectance at ") + "\na," + values);
    }

    void whatStandsAroundASpectrumIsNotPartOfIt() {
        QFETCH(QByteArray, content);
        const SampleFile file = read(content);
        QCOMPARE(namesIn(file), QStringList{"a"});
        QCOMPARE(valuesOf(file), fractions);
    }

    void whatIsLeftOutIsNamed() {
        QCOMPARE(sampleOf(read("R457," + bands + "\n96," + values)).figures, (Figures{{Property::Brightness, 96}}));
        CHECK_CONTAINS(read(bands + ",2024\n" + values + ",3").notes.join(u' '), "“2024”");
        CHECK_CONTAINS(read(colours + table).notes.join(u' '), "Line 1: this table was left out");
        CHECK_CONTAINS(read(table + colours).notes.join(u' '), "no spectrum were left out: 1");
        QCOMPARE(read("Side: B\n" + table).series.at(0).description.unclear.at(0).text, "B");
        const SampleFile warm = read(columns("nm,%R,Temp (°C)", "85,23"));
        QCOMPARE(warm.samples.size(), 1U);
        CHECK_CONTAINS(warm.notes.join(u' '), "not used: “Temp (°C)”");
        QCOMPARE(namesIn(read("Band,nm,b\n1,400,5\n2,410,5\n3,420,5\n")), QStringList{"b"});
        QCOMPARE(namesIn(read(columns("nm,Mean (n=2),a,Copy EV,CV %", "5,5,5,5"))), (QStringList{"a", "Copy EV"}));
    }

    void eachSideIsKnown_data() {
        QTest::addColumn<QByteArray>("content");
        addFile("joined tables", "Side: top\n" + table + "Side: wire\n" + table);
        addFile("sections", "name," + bands + "\nTop side\na," + values + "\nWire side\nb," + values);
        addFile("columns", columns("Reel,R1,R1\nSide,top,W", "5,5"));
        addFile("two rows of headings", ",," + bands + "\nSample,Side,%R\na,front," + values + "\nb,back," + values);
    }

    void eachSideIsKnown() {
        QFETCH(QByteArray, content);
        const SampleFile file = read(content);
        QCOMPARE(file.samples.size(), 2U);
        QCOMPARE(file.seriesOf(file.samples[0]).description.side, Side::Top);
        QCOMPARE(file.seriesOf(file.samples[1]).description.side, Side::Wire);
    }

    void eachTableHasItsOwnUv() {
        const auto uvOf = [](const SampleFile& file, std::size_t row) {
            return sampleOf(file, row).conditions.optics.uv;
        };
        QCOMPARE(uvOf(read("UV: d65\n" + table + "UV: excluded\n" + table), 1), UvMode::Excluded);
        QCOMPARE(uvOf(read("UV: no UV cut filter\n" + table), 0), UvMode::Unknown);
        const QByteArray data = "BEGIN_DATA_FORMAT\nnm400 nm410 nm420\nEND_DATA_FORMAT\nBEGIN_DATA\n5 5 5\nEND_DATA\n";
        const SampleFile cgats = read("FILTER UVcut\n" + data + data + "FILTER no\n" + data);
        QCOMPARE(uvOf(cgats, 1), UvMode::Excluded);
        QCOMPARE(uvOf(cgats, 2), UvMode::Included);
    }

    void anIlluminantThatTheFileNamesIsKept() {
        for (const QByteArray& content :
             {QByteArray("CIELAB C/2\n" + colours), QByteArray("Illuminant,C,Observer,2\n" + colours),
              QByteArray("Ill/Obs,L*,a*,b*\nC/2,90,1,2\n")}) {
            const auto colour = sampleOf(read(content)).directColour;
            QVERIFY(colour);
            QCOMPARE(colour->viewing(),
                     (colorimetry::Viewing{colorimetry::Illuminant::C, colorimetry::Observer::Cie1931}));
        }
        const Folder folder;
        const lab::FileStatement stated{.illuminant = colorimetry::Illuminant::D65,
                                        .observer = colorimetry::Observer::Cie1964};
        CHECK_FAILS(lab::readStatedFile(folder.write("a.csv", "Illuminant=TL84\n" + colours), stated), Input,
                    "illuminant TL84");
    }

    void aLogOfColoursMayHaveOtherFigures() {
        for (const char* content :
             {"Reel,Speed,Tonnes,L*,a*,b*\n1042,800,250,90,1,2\n", "L*,a*,b*,R457,T525,T452\n90,1,2,88,5,5\n"}) {
            QCOMPARE(valuesOf(read(content)), (std::vector<double>{90, 1, 2}));
        }
    }

    void dateAndTimeMayStandApart() {
        QCOMPARE(sampleOf(read("Date,Time," + bands + "\n2024-01-02,03:04," + values)).takenAt,
                 QDateTime({2024, 1, 2}, {3, 4}));
    }

    void decimalsAreReadToTheLastBit() {
        QRandomGenerator random(1);
        for (int round = 0; round < 2000; ++round) {
            const QByteArray text = QByteArray::number(random.generateDouble(), 'f', 1 + round % 16);
            QVERIFY2(valuesOf(read("400,410,420\n0,0," + text))[2] == text.toDouble(), text);
        }
    }

    void strayQuotesSwallowNoRows() {
        QCOMPARE(read(table + "\"b," + values + "\nc," + values + "\n12\"," + values).samples.size(), 4U);
    }

    void refusals_data() {
        QTest::addColumn<QByteArray>("content");
        addFile("line 5: the file says that the values are absorbance", table + "Absorbance\n" + table);
        addFile("line 2: the file says that the values are absorbance", files::replaced(table, "name", "K/S"));
        addFile("line 3: the file says that the values are absorbance", "Mode: Abs\n" + table);
        addFile("values are absorbance, not", columns("nm,Absorbance sample 1", "1"));
        addFile("values are absorbance", columns("Absorbance,", "1"));
        addFile("the power of a lamp", columns("nm,Relative spectral power distribution", "90"));
        addFile("line 1: the values may be Hunter", "Hunter Lab\nname,L,a,b\nc,90,1,2\n");
        addFile("line 2: “39O” stands where a wavelength should", columns("380,5\n39O,5", "5"));
        addFile("the heading between 400 and 420 nm", "400,41O,420,430\n1,1,1,1\n");
    }

    void refusals() { checkRefusal(); }
};

QTEST_GUILESS_MAIN(TestMillTables)
#include "test_mill_tables.moc"
