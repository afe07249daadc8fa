#include "core/colorimetry/dominant_wavelength.h"
#include "core/colorimetry/hunter.h"
#include "core/colorimetry/srgb.h"
#include "core/paper/brightness.h"
#include "core/paper/opacity.h"
#include "core/paper/whiteness.h"
#include "core/paper/yellowness.h"
#include "tests/support/colour_checks.h"

using namespace chromapad::colorimetry;
using namespace chromapad::paper;
using namespace chromapad::test;

namespace {

const Viewing indoor{Illuminant::C, Observer::Cie1931};
const WhitePoint d65 = nominalWhitePoint({});

const ReferenceWhite outdoors{Viewing()};

SheetLuminance sheetOf(double overBlack, double overPad) {
    return {LuminanceFactor::fromPercent(overBlack), LuminanceFactor::fromFraction(overPad / 100)};
}

/// A colour of this luminance, at an offset from the white's chromaticity.
Xyz nearWhite(const WhitePoint& white, double luminance, double dx, double dy) {
    const double x = chromaticity(white).x + dx;
    const double y = chromaticity(white).y + dy;
    return {x / y * luminance, luminance, (1 - x - y) / y * luminance};
}

} // namespace

class TestPaperMethods : public QObject {
    Q_OBJECT

private slots:
    /// The weights at 460 nm are the published ones, and a ramp reads as its value at the function's centroid.
    void brightnessHasThePublishedWeightsAndCentroid() {
        for (const auto& [step, weight, centroid] :
             {std::tuple(5, 10.668, 457.16), {10, 21.345, 457.14}, {20, 42.463, 457.22}}) {
            CHECK_NEAR(brightness(spectrumOf(400, 700, step, [](double nm) { return nm == 460 ? 1 : 0; })).value,
                       weight, 0.0005);
            CHECK_NEAR(brightness(spectrumOf(360, 700, step, [](double nm) { return nm / 100; })).value, centroid,
                       0.005);
        }
        CHECK_NEAR(brightness(spectrumOn(Grid::regular(381, 3.3, 100), [](double nm) { return nm / 100; })).value,
                   457.16, 0.005);
    }

    void brightnessOfAShortSpectrumIsGivenAndFlagged() {
        const auto flat = [](int first) { return spectrumOf(first, 700, 10, [](double) { return 1.05; }); };
        QVERIFY(brightness(flat(400)).withinLimits);
        QVERIFY(!brightness(flat(420)).withinLimits);
        QVERIFY(!brightness(spectrumOf(400, 700, 30, ramp)).withinLimits);
        CHECK_NEAR(brightness(flat(420)).value, 105, 1e-12);
        QCOMPARE(refusalOf([&] { std::ignore = brightness(flat(430)); }), InvalidSpectrum::Cause::RangeTooNarrow);
    }

    void whitenessTakesYFromTheSample() {
        const Spectrum flat = spectrumOf(400, 700, 10, [](double) { return 0.85; });
        const Weights weights(flat.grid(), Bandpass::Corrected, {}, Practice::E2022);
        const Whiteness grey = cieWhiteness(weights.colourOf(flat).xyz, weights.referenceWhite());
        CHECK_NEAR(grey.index.value, 85, 1e-9);
        CHECK_NEAR(grey.tint.value, 0, 1e-9);
        QVERIFY(grey.isWhite());
    }

    /// Worked by hand: 86 + 800·0.01 + 1700·0.014, and 900·0.01 or 1000·0.01 less 650·0.014.
    void tintDependsOnTheObserver() {
        const Whiteness outdoor = cieWhiteness(nearWhite(d65, 86, -0.01, -0.014), outdoors);
        CHECK_NEAR(outdoor.index.value, 117.8, 1e-9);
        CHECK_NEAR(outdoor.tint.value, -0.1, 1e-9);
        const WhitePoint c = nominalWhitePoint(indoor);
        CHECK_NEAR(cieWhiteness(nearWhite(c, 86, -0.01, -0.014), ReferenceWhite(indoor)).tint.value, 0.9, 1e-9);
        const Rated component = fluorescenceComponent(outdoor.index, {.value = 38});
        CHECK_NEAR(component.value, 79.8, 1e-9);
        QVERIFY(component.withinLimits);
    }

    void whitenessAndTintAreFlaggedJustOutsideTheirLimits() {
        const auto at = [](double luminance, double dx, double dy) {
            return cieWhiteness(nearWhite(d65, luminance, dx, dy), outdoors);
        };
        // A neutral has W = Y, which is under 5Y - 280 from 70 upwards.
        QVERIFY(at(70.01, 0, 0).index.withinLimits);
        QVERIFY(!at(69.99, 0, 0).index.withinLimits);
        QVERIFY(at(80, 0.0499, 0).index.withinLimits);
        QVERIFY(!at(80, 0.0501, 0).index.withinLimits);
        QVERIFY(at(85, -1.99 / 900, 0).isWhite());
        QVERIFY(!at(85, -2.01 / 900, 0).isWhite());
        QVERIFY(at(85, 3.99 / 900, 0).isWhite());
        QVERIFY(!at(85, 4.01 / 900, 0).isWhite());
        const WhitePoint tungsten = nominalWhitePoint({Illuminant::A});
        QVERIFY(!cieWhiteness(tungsten.xyz, ReferenceWhite({Illuminant::A})).isWhite());
    }

    /// The formula of ASTM D1925 would give 20.28.
    void yellownessIsThatOfE313() {
        CHECK_NEAR(yellowness({80, 85, 80}, outdoors)->value, 14.26, 0.005);
        for (const Illuminant illuminant : {Illuminant::C, Illuminant::D65}) {
            for (const Observer observer : {Observer::Cie1931, Observer::Cie1964}) {
                const WhitePoint white = nominalWhitePoint({illuminant, observer});
                CHECK_NEAR(yellowness(white.xyz, ReferenceWhite({illuminant, observer}))->value, 0, 0.01);
            }
        }
        const auto tinged = [](int nm) {
            const Xyz light = MatchingFunctions(Observer::Cie1964).at(nm);
            return yellowness({d65.xyz.X + light.X, d65.xyz.Y + light.Y, d65.xyz.Z + light.Z}, outdoors)->withinLimits;
        };
        QVERIFY(!tinged(569));
        QVERIFY(tinged(571));
        QVERIFY(tinged(579));
        QVERIFY(!tinged(581));
        QVERIFY(!yellowness({80, 85, 80}, ReferenceWhite({Illuminant::D50})));
        QVERIFY(!yellowness({}, outdoors));
    }

    void opacityAndKubelkaMunk() {
        CHECK_NEAR(opacity(sheetOf(78, 86))->value, 90.70, 0.005);
        const KubelkaMunk sheet = kubelkaMunk(sheetOf(78, 86), {80}).value();
        CHECK_NEAR(sheet.scattering.value, 52.17, 0.005);
        CHECK_NEAR(sheet.absorption.value, 0.595, 0.0005);
        QVERIFY(sheet.scattering.withinLimits);
        // Kubelka's hyperbolic solution, from s and k back to R0.
        const double a = 1 + sheet.absorption.value / sheet.scattering.value;
        const double b = std::sqrt(a * a - 1);
        CHECK_NEAR(1 / (a + b / std::tanh(b * sheet.scattering.value * 0.080)), 0.78, 1e-12);

        QVERIFY(!kubelkaMunk(sheetOf(84, 86), {80})->scattering.withinLimits);
        QVERIFY(opacity(sheetOf(86, 86))->withinLimits);
        QVERIFY(!opacity(sheetOf(86.1, 86))->withinLimits);
        QVERIFY(!opacity(sheetOf(0, 0)));
        QVERIFY(!kubelkaMunk(sheetOf(86, 86), {80}));
        QVERIFY(!kubelkaMunk(sheetOf(78, 101), {80}));
        QVERIFY(!kubelkaMunk(sheetOf(78, 86), {0}));
    }

    /// Worked by hand, for X/Xn = 0.66, Y/Yn = 0.64 and Z/Zn = 0.60.
    void hunterLab() {
        const auto of = [](const Viewing& viewing) {
            const Xyz white = nominalWhitePoint(viewing).xyz;
            return toHunterLab({0.66 * white.X, 64, 0.60 * white.Z}, ReferenceWhite(viewing)).value();
        };
        CHECK_LAB(of(indoor), (HunterLab{80, 175 * 0.025, 70 * 0.05}), 1e-9);
        CHECK_LAB(of({}), (HunterLab{80, 172.1 * 0.025, 66.7 * 0.05}), 1e-9);
        CHECK_LAB(of({Illuminant::A, Observer::Cie1931}), (HunterLab{80, 185.24 * 0.025, 38.42 * 0.05}), 0.001);
        QVERIFY(!toHunterLab({}, outdoors));
    }

    /// By definition: white and one wavelength, in amounts of X + Y + Z, mix to that wavelength and that purity.
    void dominantWavelengthOfMixtures() {
        for (const Observer observer : {Observer::Cie1931, Observer::Cie1964}) {
            const WhitePoint white = nominalWhitePoint({Illuminant::D65, observer});
            const auto mixture = [&](int nm, double share) {
                const Chromaticity light = chromaticity(MatchingFunctions(observer).at(nm), white);
                const Chromaticity origin = chromaticity(white);
                return dominantWavelength(
                           nearWhite(white, 50, share * (light.x - origin.x), share * (light.y - origin.y)),
                           ReferenceWhite({Illuminant::D65, observer}))
                    .value();
            };
            for (int nm = 420; nm <= 680; nm += 13) {
                CHECK_NEAR(mixture(nm, 0.3).nm, nm, 1e-6);
                CHECK_NEAR(mixture(nm, 0.3).purity, 0.3, 1e-9);
                QVERIFY(!mixture(nm, 0.3).complementary);
            }
            QVERIFY(mixture(530, -0.1).complementary);
            CHECK_NEAR(mixture(530, -0.1).nm, 530, 1e-6);
            const Xyz violet = MatchingFunctions(observer).at(360);
            const Xyz red = MatchingFunctions(observer).at(700);
            const double much = red.X / violet.Z;
            CHECK_NEAR(dominantWavelength({red.X + much * violet.X, red.Y + much * violet.Y, much * violet.Z},
                                          ReferenceWhite({Illuminant::D65, observer}))
                           ->purity,
                       1, 1e-9);
            QVERIFY(!dominantWavelength(white.xyz, ReferenceWhite({Illuminant::D65, observer})));
        }
    }

    void aSwatchOutsideTheGamutIsFlagged() {
        QVERIFY(!toSrgb({100, 0, 0}).clipped);
        QVERIFY(!toSrgb({50, 20, -30}).clipped);
        QVERIFY(toSrgb({99, 3, -12}).clipped);
        QVERIFY(toSrgb({50, -90, 0}).clipped);
    }
};

QTEST_APPLESS_MAIN(TestPaperMethods)
#include "test_paper_methods.moc"
