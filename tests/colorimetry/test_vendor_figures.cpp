#include "core/colorimetry/grids.h"
#include "core/lab/evaluation/coordinates_and_indices.h"
#include "core/paper/whiteness.h"
#include "tests/support/colour_checks.h"
#include "tests/support/skipping.h"

using namespace chromapad;
using namespace chromapad::colorimetry;
using namespace chromapad::test;

namespace {

using VendorFigures = QMap<QString, double>;

QString reference(const QString& name) {
    return qEnvironmentVariable("CHROMAPAD_REFERENCE_DIR") + "/corpus/" + name;
}

/// Each row of Konica Minolta's table, by its headings.
QList<VendorFigures> konicaMinoltaRows() {
    const QByteArrayList lines =
        contentOf(reference("spectramagic/cm26dg_sci_sce_with_indices.csv")).trimmed().split('\n');
    const QByteArrayList headings = lines.first().split(',');
    QList<VendorFigures> rows;
    for (const QByteArray& line : lines.mid(1)) {
        const QByteArrayList cells = line.split(',');
        rows.emplace_back();
        for (qsizetype column = 0; column < cells.size(); ++column) {
            rows.last()[headings[column]] = cells[column].toDouble();
        }
    }
    return rows;
}

/// Our figure for the row's spectrum, with one band raised by half of its last printed place.
double ours(const VendorFigures& row, const Viewing& viewing, const QString& key, double raisedNm = 0) {
    const Spectrum spectrum = spectrumOf(
        360, 740, 10, [&](double nm) { return (row[QString("%1nm").arg(nm)] + (nm == raisedNm ? 0.005 : 0)) / 100; });
    const Weights weights(spectrum.grid(), Bandpass::Corrected, viewing);
    const Colour colour = weights.colourOf(spectrum);
    const auto& [xyz, xy, lab] = colour;
    VendorFigures figures{{"X", xyz.X}, {"Y", xyz.Y}, {"Z", xyz.Z}, {"x", xy.x},
                          {"y", xy.y},  {"L", lab.L}, {"a", lab.a}, {"b", lab.b}};
    figures["berger"] = paper::bergerWhiteness(xyz, weights.referenceWhite()).value;
    for (const auto& list : {lab::coordinatesOf(colour, weights.referenceWhite()),
                             lab::indicesOf(spectrum, colour, weights.referenceWhite())}) {
        for (const lab::Figure& figure : list) {
            figures[figure.key] = figure.value.value_or(NAN);
        }
    }
    return figures.value(key, NAN);
}

/// The most that rounding the spectrum to two decimals can have moved the figure.
double roundingOfSpectrum(const VendorFigures& row, const Viewing& viewing, const QString& key) {
    double bound = 0;
    const double asPrinted = ours(row, viewing, key);
    for (int nm = 360; nm <= 740; nm += 10) {
        bound += std::abs(ours(row, viewing, key, nm) - asPrinted);
    }
    return bound;
}

} // namespace

/// Other people's figures. docs/development.md says where the files come from.
class TestVendorFigures : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { test::skipWithoutReferenceFiles(); }

    void nearWhiteSamplesEqualKonicaMinolta() {
        const QMap<QString, QString> columns{{"X", "X(D65)"},
                                             {"Y", "Y(D65)"},
                                             {"Z", "Z(D65)"},
                                             {"L", "L*(D65)"},
                                             {"a", "a*(D65)"},
                                             {"b", "b*(D65)"},
                                             {"whiteness", "WI(CIE)"},
                                             {"tint", "Tint(CIE)"},
                                             {"brightness", "Brightness(ISO)"},
                                             {"yellowness", "YI(E313-98)(D65)"}};
        const QList<VendorFigures> rows = konicaMinoltaRows();
        for (const int row : {0, 1, 4}) {
            for (const auto& [key, heading] : columns.asKeyValueRange()) {
                CHECK_NEAR(ours(rows[row], {}, key), rows[row][heading], 0.02);
            }
        }
    }

    void bergerWhitenessEqualsKonicaMinolta() {
        const QList<VendorFigures> rows = konicaMinoltaRows();
        QCOMPARE(rows.size(), 10);
        for (const VendorFigures& row : rows) {
            CHECK_NEAR(ours(row, {}, "berger"), row["WI(BERGER)"], 0.1);
        }
    }

    void everyOtherDifferenceIsRounding_data() {
        QTest::addColumn<QString>("key");
        QTest::addColumn<Viewing>("viewing");
        QTest::addColumn<double>("offset");
        const auto row = [](const char* heading, const char* key, const Viewing& viewing = {}, double offset = 0) {
            QTest::newRow(heading) << key << viewing << offset;
        };
        for (const auto& [heading, key] :
             std::initializer_list<std::pair<const char*, const char*>>{{"X(D65)", "X"},
                                                                        {"Y(D65)", "Y"},
                                                                        {"Z(D65)", "Z"},
                                                                        {"x(D65)", "x"},
                                                                        {"y(D65)", "y"},
                                                                        {"L*(D65)", "L"},
                                                                        {"a*(D65)", "a"},
                                                                        {"b*(D65)", "b"},
                                                                        {"C*(D65)", "C"},
                                                                        {"h(D65)", "h"},
                                                                        {"u*(D65)", "u"},
                                                                        {"v*(D65)", "v"},
                                                                        {"u'(D65)", "uPrime"},
                                                                        {"v'(D65)", "vPrime"},
                                                                        {"L(Hunter)(D65)", "hunterL"},
                                                                        {"a(Hunter)(D65)", "hunterA"},
                                                                        {"b(Hunter)(D65)", "hunterB"},
                                                                        {"WI(CIE)", "whiteness"},
                                                                        {"Tint(CIE)", "tint"},
                                                                        {"Brightness(ISO)", "brightness"},
                                                                        {"YI(E313-98)(D65)", "yellowness"},
                                                                        {"Ry(D65)", "Y"}}) {
            row(heading, key);
        }
        row("YI(E313-98)(C)", "yellowness", {Illuminant::C});
        row("Ry(C)", "Y", {Illuminant::C, Observer::Cie1931});
        row("Ry(A)", "Y", {Illuminant::A});
        // The E313 columns take the white's chromaticity to four decimals, which shifts them by a constant.
        for (const Illuminant illuminant : {Illuminant::C, Illuminant::D50, Illuminant::D65}) {
            const auto [x, y] = chromaticity(nominalWhitePoint({illuminant}));
            const double dx = std::round(x * 1e4) / 1e4 - x;
            const double dy = std::round(y * 1e4) / 1e4 - y;
            const std::string suffix = "(E313-98)(" + name(illuminant) + ')';
            row(("WI" + suffix).c_str(), "whiteness", {illuminant}, 800 * dx + 1700 * dy);
            row(("Tint" + suffix).c_str(), "tint", {illuminant}, 900 * dx - 650 * dy);
        }
    }

    void everyOtherDifferenceIsRounding() {
        QFETCH(QString, key);
        QFETCH(Viewing, viewing);
        QFETCH(double, offset);
        const double lastPlace = QStringList{"x", "y", "uPrime", "vPrime"}.contains(key) ? 0.0001 : 0.01;
        const QList<VendorFigures> rows = konicaMinoltaRows();
        QCOMPARE(rows.size(), 10);
        for (const VendorFigures& row : rows) {
            CHECK_NEAR(ours(row, viewing, key) + offset, row.value(QTest::currentDataTag(), NAN),
                       lastPlace / 2 + roundingOfSpectrum(row, viewing, key));
        }
    }

    /// The tables for uncorrected data of earlier editions of ASTM E308.
    void leastSquaresWeightsMatchE308Table6() {
        for (const Illuminant illuminant : {Illuminant::C, Illuminant::D50}) {
            for (const auto& [step, tolerance] : {std::pair(10, 0.002), {20, 0.09}}) {
                const Weights weights(fullGrid(step), Bandpass::Uncorrected, {illuminant, Observer::Cie1931});
                const QString table = QString("e308-table6/%1_2deg_%2nm.csv").arg(name(illuminant).c_str()).arg(step);
                CHECK_NEAR(distanceFromTable(weights, reference(table)), 0, tolerance);
            }
        }
    }
};

QTEST_APPLESS_MAIN(TestVendorFigures)
#include "test_vendor_figures.moc"
