#include "core/colorimetry/differences.h"
#include "core/colorimetry/grids.h"
#include "tests/support/colour_checks.h"

using namespace chromapad::colorimetry;
using namespace chromapad::test;

namespace {

double wave(double nm) {
    return 0.5 + 0.4 * std::sin((nm - 400) / 35);
}

} // namespace

class TestE308 : public QObject {
    Q_OBJECT

private slots:
    void theEighteenPrintedWhitePointsAreReached() {
        int checked = 0;
        for (const Illuminant illuminant : allIlluminants()) {
            for (const Observer observer : {Observer::Cie1931, Observer::Cie1964}) {
                const Viewing viewing{illuminant, observer};
                const auto printed = printedWhitePoint(viewing);
                if (!printed) {
                    continue;
                }
                const double tolerance = name(illuminant).starts_with("FL") ? 0.01 : 0.002;
                for (const int step : {1, 10, 20}) {
                    const Weights weights(fullGrid(step), Bandpass::Corrected, viewing, Practice::E2022);
                    CHECK_XYZ(weights.white().xyz, printed->xyz, tolerance);
                }
                ++checked;
            }
        }
        QCOMPARE(checked, 18);
        CHECK_XYZ(printedWhitePoint({Illuminant::C, Observer::Cie1931})->xyz, (Xyz{98.074, 100, 118.232}), 0);
        CHECK_XYZ(printedWhitePoint({Illuminant::D50, Observer::Cie1931})->xyz, (Xyz{96.422, 100, 82.521}), 0);
    }

    /// CIE 015:2018 gives them to four decimals, from the 5 nm sums.
    void theLedIlluminantsHaveTheirPublishedChromaticities() {
        const std::vector<std::tuple<const char*, double, double>> published{
            {"LED-B1", 0.4560, 0.4078},   {"LED-B2", 0.4357, 0.4012}, {"LED-B3", 0.3756, 0.3723},
            {"LED-B4", 0.3422, 0.3502},   {"LED-B5", 0.3118, 0.3236}, {"LED-BH1", 0.4474, 0.4066},
            {"LED-RGB1", 0.4557, 0.4211}, {"LED-V1", 0.4548, 0.4044}, {"led-v2", 0.3781, 0.3775}};
        for (const auto& [text, x, y] : published) {
            const Viewing viewing{illuminantNamed(text).value(), Observer::Cie1931};
            const Chromaticity white = chromaticity(Weights(fullGrid(5), Bandpass::Corrected, viewing).white());
            CHECK_NEAR(white.x, x, 0.0001);
            CHECK_NEAR(white.y, y, 0.0001);
        }
        QCOMPARE(illuminantNamed("F11"), Illuminant::Fl11);
        QCOMPARE(illuminantNamed(""), std::nullopt);
    }

    void theTablesHaveTheEntriesThatAreOftenMistyped() {
        const MatchingFunctions observer(Observer::Cie1931);
        CHECK_NEAR(observer.at(380).Z, 0.00645, 5e-9);
        CHECK_NEAR(observer.at(547).Y, 0.9874182, 0);
        CHECK_NEAR(Light(Illuminant::A).at(360), 6.1446, 0.0001);
    }

    /// A sharp edge under C/2°, 400 to 700 nm. The figures were computed apart from the product, with NumPy, by working
    /// on the spectrum instead of the weights. At 20 nm, E308's interpolation goes below zero beside the edge.
    void eachPracticeMatchesAnIndependentCalculation_data() {
        QTest::addColumn<int>("step");
        QTest::addColumn<Bandpass>("bandpass");
        QTest::addColumn<Practice>("practice");
        QTest::addColumn<Lab>("lab");
        QTest::addColumn<QString>("name");
        const auto row = [](int step, Bandpass bandpass, Practice practice, const Lab& lab, const char* name) {
            QTest::addRow("%s, practice %d", name, static_cast<int>(practice))
                << step << bandpass << practice << lab << name;
        };
        using enum Bandpass;
        using enum Practice;
        for (const Practice practice : {Iso5631, E308, E2022}) {
            row(10, Corrected, practice, {33.5776, 77.1002, -104.4496}, "ASTM E2022 10 nm weights");
        }
        row(10, Uncorrected, Iso5631, {33.4204, 77.8783, -104.8182}, "Least-squares 10 nm weights");
        row(10, Uncorrected, E308, {33.4210, 77.8828, -104.8220},
            "ASTM E2022 10 nm weights after rectification (ASTM E2729)");
        row(10, Uncorrected, E2022, {33.4139, 77.9213, -104.8422},
            "ASTM E2022 10 nm weights with the Stearns correction");
        for (const Practice practice : {Iso5631, E2022}) {
            row(20, Corrected, practice, {30.7839, 88.9323, -108.2663}, "ASTM E2022 20 nm weights");
        }
        row(20, Corrected, E308, {31.1859, 87.2284, -107.6116},
            "ASTM E2022 10 nm weights after interpolation from 20 nm (ASTM E308)");
        row(20, Uncorrected, Iso5631, {30.2025, 92.3118, -109.9192}, "Least-squares 20 nm weights");
        row(20, Uncorrected, E308, {31.2145, 88.0003, -108.2516},
            "ASTM E2022 10 nm weights after rectification (ASTM E2729) and interpolation from 20 nm (ASTM E308)");
        row(20, Uncorrected, E2022, {30.1316, 92.5851, -110.0263},
            "ASTM E2022 20 nm weights with the Stearns correction");
    }

    void eachPracticeMatchesAnIndependentCalculation() {
        QFETCH(int, step);
        QFETCH(Bandpass, bandpass);
        QFETCH(Practice, practice);
        QFETCH(Lab, lab);
        const Spectrum edge = spectrumOf(400, 700, step, [](double nm) { return nm <= 490 ? 0.9 : 0.02; });
        const Weights weights(edge.grid(), bandpass, {Illuminant::C, Observer::Cie1931}, practice);
        CHECK_LAB(weights.colourOf(edge).lab, lab, 1e-4);
        QTEST(QString::fromStdString(weights.name()), "name");
        QCOMPARE(std::ranges::count(weights.caveats(), Caveat::RectificationUnverified) == 1,
                 practice == Practice::E308 && bandpass == Bandpass::Uncorrected);
    }

    void atOneAndFiveNanometresThePracticesAreOne() {
        for (const int step : {1, 5}) {
            const Spectrum spectrum = spectrumOf(380, 740, step, wave);
            const Xyz usual = Weights(spectrum.grid(), Bandpass::Corrected).colourOf(spectrum).xyz;
            for (const Practice practice : {Practice::E308, Practice::E2022}) {
                QCOMPARE(Weights(spectrum.grid(), Bandpass::Uncorrected, {}, practice).colourOf(spectrum).xyz, usual);
            }
        }
    }

    /// The expected colour is the wave's own, summed at 1 nm with NumPy.
    void otherGridsGiveTheColourOfTheCurveTheySample() {
        std::vector<double> pixels;
        pixels.reserve(165);
        for (int pixel = 0; pixel < 165; ++pixel) {
            pixels.push_back(378.4 + 2.3 * pixel - 0.0005 * pixel * pixel);
        }
        const std::vector<std::pair<Grid, const char*>> grids{
            {Grid::regular(380, 0.3, 1201), "CIE 1 nm summation after interpolation"},
            {Grid::regular(380, 2, 181), "CIE 1 nm summation after interpolation"},
            {Grid::regular(380, 10.0 / 3, 109), "CIE 1 nm summation after interpolation"},
            {Grid(pixels), "CIE 1 nm summation after interpolation"},
            {Grid::regular(382, 5, 73), "ASTM E2022 Equation 1 weights"},
            {Grid::regular(375, 10, 38), "ASTM E2022 Equation 1 weights"}};
        for (const auto& [grid, name] : grids) {
            const Weights weights(grid, Bandpass::Corrected);
            QCOMPARE(weights.name(), name);
            CHECK_LAB(weights.colourOf(spectrumOn(grid, wave)).lab, (Lab{64.9552, 22.9681, -48.0059}), 0.01);
            CHECK_LAB(weights.colourOf(spectrumOn(grid, [](double) { return 0.85; })).lab, (Lab{93.883, 0, 0}), 0.001);
        }
    }

    void anUnevenGridFollowsEquation1() {
        const Grid grid({380, 400, 410, 420, 440, 450, 465, 480, 500, 520, 530, 560, 580, 600, 630, 660, 700, 740});
        CHECK_LAB(Weights(grid, Bandpass::Corrected).colourOf(spectrumOn(grid, wave)).lab,
                  (Lab{64.9864, 22.8674, -47.9404}), 1e-4);
    }

    void twoCloseBandsDoNotMagnifyNoise() {
        const Grid grid({400, 430, 460, 490, 520, 550, 550.001, 580, 610, 640, 670, 700});
        const Spectrum noisy = spectrumOn(grid, [](double nm) { return nm == 550 ? 0.851 : 0.85; });
        CHECK_NEAR(deltaEab(Weights(grid, Bandpass::Corrected).colourOf(noisy).lab, {93.883, 0, 0}), 0, 0.05);
    }

    /// Worked by hand: u′ = 80/425 and v′ = 225/425 for the sample, and 4/19 and 9/19 for the white.
    void cieluvChromaAndHue() {
        const Luv luv = toLuv({20, 25, 10}, {{100, 100, 100}});
        CHECK_NEAR(luv.L, 57.0754, 1e-4);
        CHECK_NEAR(luv.u, 13 * 57.0754 * (80.0 / 425 - 4.0 / 19), 1e-4);
        CHECK_NEAR(luv.v, 13 * 57.0754 * (225.0 / 425 - 9.0 / 19), 1e-4);
        CHECK_NEAR(toPolar(Luv{50, -3, 4}).chroma, 5, 1e-12);
        CHECK_NEAR(toPolar(Luv{50, -3, 3}).hue, 135, 1e-12);
        CHECK_NEAR(toPolar(Lab{50, 3, -3}).hue, 315, 1e-12);
        QCOMPARE(toPolar(Lab{50, 1, -1e-300}).hue, 0);
        QCOMPARE(toPolar(Lab{50, -0.0, 0}).hue, 0);
        QCOMPARE(toLuv({}, {{100, 100, 100}}).u, 0);
    }
};

QTEST_APPLESS_MAIN(TestE308)
#include "test_e308.moc"
