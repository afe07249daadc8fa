#include "core/colorimetry/srgb.h"
#include "tests/support/colour_checks.h"

using namespace chromapad::colorimetry;
using namespace chromapad::test;

namespace {

Colour colourOf(const Spectrum& spectrum, Bandpass bandpass = Bandpass::Corrected) {
    return Weights(spectrum.grid(), bandpass).colourOf(spectrum);
}

Spectrum flat(double factor, int first = 400, int last = 700, int step = 10) {
    return spectrumOf(first, last, step, [factor](double /*nm*/) { return factor; });
}

} // namespace

class TestWeights : public QObject {
    Q_OBJECT

private slots:
    /// Computed with NumPy from the published tables, padding the spectrum instead of folding the weights.
    void rampMatchesAnIndependentCalculation_data() {
        QTest::addColumn<int>("step");
        QTest::addColumn<Bandpass>("bandpass");
        QTest::addColumn<Xyz>("xyz");
        QTest::addColumn<Lab>("lab");
        QTest::newRow("ISO 5631-2 Table A.1")
            << 10 << Bandpass::Uncorrected << Xyz{49.9413, 50.2196, 32.7166} << Lab{76.2038, 6.3734, 24.3610};
        QTest::newRow("ISO 5631-2 Table A.2")
            << 20 << Bandpass::Uncorrected << Xyz{49.9412, 50.2217, 32.7172} << Lab{76.2052, 6.3676, 24.3626};
        QTest::newRow("ISO 5631-2 Table A.3")
            << 10 << Bandpass::Corrected << Xyz{49.9387, 50.2218, 32.7180} << Lab{76.2052, 6.3606, 24.3614};
        QTest::newRow("ISO 5631-2 Table A.4")
            << 20 << Bandpass::Corrected << Xyz{49.9383, 50.2210, 32.7080} << Lab{76.2047, 6.3616, 24.3743};
        QTest::newRow("CIE 5 nm summation")
            << 5 << Bandpass::Corrected << Xyz{49.9405, 50.2209, 32.7250} << Lab{76.2047, 6.3665, 24.3596};
        QTest::newRow("CIE 1 nm summation")
            << 1 << Bandpass::Uncorrected << Xyz{49.9408, 50.2212, 32.7184} << Lab{76.2049, 6.3677, 24.3607};
    }

    void rampMatchesAnIndependentCalculation() {
        QFETCH(int, step);
        QFETCH(Bandpass, bandpass);
        QFETCH(Xyz, xyz);
        QFETCH(Lab, lab);
        const Spectrum spectrum = spectrumOf(400, 700, step, ramp);
        const Weights weights = Weights(spectrum.grid(), bandpass);
        QCOMPARE(weights.name(), QTest::currentDataTag());
        const Colour colour = weights.colourOf(spectrum);
        CHECK_NEAR(colour.xyz.X, xyz.X, 1e-4);
        CHECK_NEAR(colour.xyz.Y, xyz.Y, 1e-4);
        CHECK_NEAR(colour.xyz.Z, xyz.Z, 1e-4);
        CHECK_NEAR(colour.xy.x, xyz.X / (xyz.X + xyz.Y + xyz.Z), 1e-6);
        CHECK_NEAR(colour.xy.y, xyz.Y / (xyz.X + xyz.Y + xyz.Z), 1e-6);
        CHECK_LAB(colour.lab, lab, 1e-4);
    }

    /// A plain sum gives 50.30, 29.81, -76.58 and linear interpolation 50.41, 29.28, -76.31.
    void aSharpEdgeTellsTheTablesApart() {
        const Spectrum edge = spectrumOf(400, 700, 10, [](double nm) { return nm <= 490 ? 0.9 : 0.1; });
        CHECK_LAB(colourOf(edge, Bandpass::Corrected).lab, (Lab{50.33, 29.67, -76.54}), 0.01);
        CHECK_LAB(colourOf(edge, Bandpass::Uncorrected).lab, (Lab{50.23, 30.12, -76.77}), 0.01);
    }

    void shortRangesKeepThePrintedCheckSums() {
        for (const auto& [first, last] : {std::pair(360, 780), {400, 700}, {420, 680}, {300, 900}}) {
            const Xyz a1 = colourOf(flat(1, first, last, 10), Bandpass::Uncorrected).xyz;
            const Xyz a2 = colourOf(flat(1, first, last, 20), Bandpass::Uncorrected).xyz;
            CHECK_NEAR(a1.X, 94.813, 1e-9);
            CHECK_NEAR(a1.Y, 99.997, 1e-9);
            CHECK_NEAR(a1.Z, 107.304, 1e-9);
            CHECK_NEAR(a2.X, 94.812, 1e-9);
            CHECK_NEAR(a2.Y, 100.001, 1e-9);
            CHECK_NEAR(a2.Z, 107.306, 1e-9);
        }
        CHECK_LAB(colourOf(spectrumOf(420, 680, 10, ramp)).lab, (Lab{76.2048, 6.3962, 24.2402}), 1e-4);
    }

    void tablesUseThePrintedWhitePointAndNotTheirSums() {
        const Xyz white = Weights(flat(1).grid(), Bandpass::Uncorrected).white().xyz;
        QCOMPARE(white.X, 94.811);
        QCOMPARE(white.Y, 100.0);
        QCOMPARE(white.Z, 107.304);
    }

    void onlyTableA4CarriesACaveat() {
        QCOMPARE(Weights(flat(1, 400, 700, 20).grid(), Bandpass::Corrected).caveats()[0], Caveat::TableRecomputed);
        QVERIFY(Weights(flat(1, 400, 700, 20).grid(), Bandpass::Uncorrected).caveats().empty());
    }

    void aFlatSpectrumIsNeutralAtEveryStep() {
        for (const int step : {1, 5, 10, 20}) {
            CHECK_LAB(colourOf(flat(0.85, 400, 700, step)).lab, (Lab{93.883, 0, 0}), 0.01);
        }
    }

    void valuesOutsideTheTablesHaveNoWeight() {
        const Spectrum wild = spectrumOf(300, 900, 10, [](double nm) { return nm < 360 || nm > 780 ? 500 : 0.85; });
        CHECK_LAB(colourOf(wild).lab, (Lab{93.883, 0, 0}), 0.01);
    }

    void brightenedWhiteIsNotClippedAndDarkIsLinear() {
        CHECK_NEAR(colourOf(flat(1.05)).lab.L, 101.902, 0.01);
        CHECK_NEAR(colourOf(flat(0.005)).lab.L, 903.3 * 0.005, 0.001); // ISO 5631-2, 9.2, note 3
    }

    void blackHasTheChromaticityOfTheWhite() {
        const Colour black = colourOf(flat(0));
        CHECK_NEAR(black.xy.x, 0.31382, 1e-5);
        CHECK_NEAR(black.xy.y, 0.33100, 1e-5);
        CHECK_LAB(black.lab, Lab{}, 1e-12);
    }

    void conversionsInvert() {
        const WhitePoint white = nominalWhitePoint({});
        for (const Lab& lab : {Lab{92.8, -0.1, -0.47}, Lab{4.5, 3, -6}, Lab{50, 70, -80}}) {
            CHECK_LAB(toLab(toXyz(lab, white), white), lab, 1e-10);
        }
        // The equal-energy point is u′ = 4/19, v′ = 9/19.
        const UniformChromaticity uniform = toUniform({1.0 / 3, 1.0 / 3});
        QCOMPARE(uniform.u, 4.0 / 19);
        QCOMPARE(uniform.v, 9.0 / 19);
        QCOMPARE(fromUniform(uniform).x, 1.0 / 3);
        QCOMPARE(fromUniform(uniform).y, 1.0 / 3);
    }

    void swatchesFollowSrgb() {
        const Srgb grey = toSrgb({50, 0, 0});
        for (const double channel : {grey.red, grey.green, grey.blue}) {
            CHECK_NEAR(255 * channel, 119, 0.5);
        }
        const Srgb red = brightestSrgb({0.64, 0.33});
        CHECK_NEAR(red.red, 1, 1e-9);
        CHECK_NEAR(red.green + red.blue, 0, 0.005);
    }

    void refusesWhatItCannotCompute() {
        using Cause = InvalidSpectrum::Cause;
        const auto weigh = [](const Grid& grid) {
            return refusalOf([&] { std::ignore = Weights(grid, Bandpass::Corrected); });
        };
        QCOMPARE(weigh(Grid::regular(430, 10, 28)), Cause::RangeTooNarrow);
        QCOMPARE(weigh(Grid::regular(400, 10, 28)), Cause::RangeTooNarrow);
        QCOMPARE(weigh(Grid({400, 410, 430, 700})), Cause::NoWeightsForGrid);

        QCOMPARE(refusalOf([] { std::ignore = Grid({}); }), Cause::Empty);
        QCOMPARE(refusalOf([] { std::ignore = Grid({400, 400, 410}); }), Cause::Unordered);
        QCOMPARE(refusalOf([] { std::ignore = flat(NAN); }), Cause::NotFinite);
        QCOMPARE(refusalOf([] { std::ignore = Spectrum::fromFractions(Grid({400, 410}), {1}); }), Cause::CountMismatch);
        const Weights weights = Weights(flat(1).grid(), Bandpass::Corrected);
        QCOMPARE(refusalOf([&] { std::ignore = weights.colourOf(flat(1, 380, 680)); }), Cause::NoWeightsForGrid);
    }
};

QTEST_APPLESS_MAIN(TestWeights)
#include "test_weights.moc"
