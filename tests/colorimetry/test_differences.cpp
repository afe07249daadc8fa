#include "core/colorimetry/differences.h"
#include "tests/support/colour_checks.h"

using namespace chromapad::colorimetry;
using namespace chromapad::test;

class TestDifferences : public QObject {
    Q_OBJECT

private slots:
    /// Pairs 10 and 14 lie on the formula's jump.
    void ciede2000GivesAllOfSharmasPairsBothWays() {
        const auto pairs = numbersIn(CHROMAPAD_SOURCE "/tests/colorimetry/data/ciede2000_pairs.csv");
        QCOMPARE(pairs.size(), 34);
        for (const auto& pair : pairs) {
            const Lab one{pair[0], pair[1], pair[2]};
            const Lab other{pair[3], pair[4], pair[5]};
            CHECK_NEAR(deltaE2000(one, other), pair[6], 0.00005);
            CHECK_NEAR(deltaE2000(other, one), pair[6], 0.00005);
        }
    }

    /// The figures are those of python-colormath 3.0.0. The pairs reach each branch of CMC.
    void weightedFormulasMatchAnotherImplementation() {
        struct Case {
            Lab standard, sample;
            double cie94, cie94Textile, cmc21, cmc11, cie2000Textile;
        };
        for (const Case& c :
             {Case{{93.2, 1.5, -6}, {92.6, 2.1, -7.4}, 1.338069, 1.233057, 1.547375, 1.588676, 1.279321},
              Case{{50, 60, 30}, {52, 55, 36}, 4.337813, 3.977011, 4.901699, 5.153594, 4.387852},
              Case{{12, -20, -8}, {13, -18, -11}, 2.892007, 2.759295, 2.939958, 3.393462, 2.717335},
              Case{{70, 20, -3}, {69, 21, 1}, 3.287260, 3.171132, 3.446053, 3.511535, 2.718570},
              Case{{85, -5, 70}, {84, -1, 66}, 2.339300, 2.173091, 2.552472, 2.627093, 2.554998}}) {
            CHECK_NEAR(deltaE94(c.standard, c.sample), c.cie94, 1e-6);
            CHECK_NEAR(deltaE94(c.standard, c.sample, {.lightness = 2}), c.cie94Textile, 1e-6);
            CHECK_NEAR(deltaECmc(c.standard, c.sample), c.cmc21, 1e-6);
            CHECK_NEAR(deltaECmc(c.standard, c.sample, {1, 1}), c.cmc11, 1e-6);
            CHECK_NEAR(deltaE2000(c.standard, c.sample, {.lightness = 2}), c.cie2000Textile, 1e-6);
        }
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, std::ignore = deltaECmc({}, {}, {0, 1}));
    }

    void componentsAreSignedAndAddUp() {
        const LabDifference delta = difference({50, 4, -3}, {48, 8, 6});
        CHECK_LAB(delta, (Lab{-2, 4, 9}), 0);
        CHECK_NEAR(delta.C, 5, 1e-12);
        // Anticlockwise through 0°, and 4² + 9² = 5² + 72.
        CHECK_NEAR(delta.H, std::sqrt(72), 1e-12);
        CHECK_NEAR(difference({48, 8, 6}, {50, 4, -3}).H, -std::sqrt(72), 1e-12);
        CHECK_NEAR(deltaEab({50, 4, -3}, {48, 8, 6}), std::sqrt(101), 1e-12);
    }

    /// Computed apart from the product, with NumPy.
    void metamerismIndexRemovesTheMismatchUnderTheReference() {
        const ColourPair outdoors{{40, 42, 45}, {40.4, 42.1, 44.2}, {{94.811, 100, 107.304}}};
        const ColourPair tungsten{{46, 42, 15}, {48, 42.6, 14.5}, {{111.144, 100, 35.2}}};
        CHECK_NEAR(metamerismIndex(outdoors, tungsten), 2.9683, 0.0002);
        CHECK_NEAR(metamerismIndex(outdoors, tungsten, MetamerismCorrection::Multiplicative), 2.9641, 0.0002);
        CHECK_NEAR(metamerismIndex(outdoors, outdoors), 0, 1e-12);
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument,
                                 std::ignore = metamerismIndex({}, tungsten, MetamerismCorrection::Multiplicative));
    }
};

QTEST_APPLESS_MAIN(TestDifferences)
#include "test_differences.moc"
