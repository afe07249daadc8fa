#include "core/colorimetry/grids.h"
#include "core/paper/pad_statistics.h"
#include "tests/support/colour_checks.h"

#include <random>

using namespace chromapad::colorimetry;
using namespace chromapad::test;

namespace {

struct Table {
    Viewing viewing;
    Practice practice;
    Bandpass bandpass;

    [[nodiscard]] Weights on(const Grid& grid) const { return {grid, bandpass, viewing, practice}; }
};

std::vector<Table> everyTable() {
    std::vector<Light> lights(allIlluminants().begin(), allIlluminants().end());
    lights.push_back(Light::lamp("lamp", Grid({393, 450, 500, 610, 747}), std::array{1.0, 9.0, 3.0, 8.0, 1.0}));
    std::vector<Table> tables;
    for (const Light& light : lights) {
        for (const Observer observer : {Observer::Cie1931, Observer::Cie1964}) {
            for (const Practice practice : {Practice::Iso5631, Practice::E308, Practice::E2022}) {
                tables.push_back({{light, observer}, practice, Bandpass::Corrected});
                tables.push_back({{light, observer}, practice, Bandpass::Uncorrected});
            }
        }
    }
    return tables;
}

const std::vector<Grid> grids{Grid::regular(380, 1, 351),
                              Grid::regular(380, 10.0 / 3, 106),
                              Grid::regular(400, 5, 61),
                              Grid::regular(380, 10, 36),
                              Grid::regular(385, 10, 35),
                              Grid::regular(400, 20, 16),
                              Grid({400, 410, 430, 440, 470, 500, 515, 550, 590, 600, 640, 660, 700})};

} // namespace

/// What must hold for any input, tried on seeded random ones.
class TestProperties : public QObject {
    Q_OBJECT

    [[nodiscard]] double between(double low, double high) {
        return std::uniform_real_distribution(low, high)(m_random);
    }

    std::mt19937_64 m_random;

private slots:
    void init() { m_random.seed(5631); }

    /// The values stay clear of zero, where E308's interpolation from 20 nm is not linear.
    void xyzIsLinearInTheSpectrum() {
        for (const Table& table : everyTable()) {
            for (const Grid& grid : grids) {
                const Weights weights = table.on(grid);
                const Spectrum one = spectrumOn(grid, [this](double) { return between(0.5, 1.1); });
                const Spectrum other = spectrumOn(grid, [this](double) { return between(0.5, 1.1); });
                const double p = between(0, 2);
                const double q = between(0, 2);
                std::vector<double> mixed(grid.size());
                std::ranges::transform(one.fractions(), other.fractions(), mixed.begin(),
                                       [=](double a, double b) { return p * a + q * b; });
                const Xyz a = weights.colourOf(one).xyz;
                const Xyz b = weights.colourOf(other).xyz;
                CHECK_XYZ(weights.colourOf(Spectrum::fromFractions(grid, mixed)).xyz,
                          (Xyz{p * a.X + q * b.X, p * a.Y + q * b.Y, p * a.Z + q * b.Z}), 1e-10);
            }
        }
    }

    /// The printed tables do not add up exactly to their white point.
    void aFlatSpectrumIsNeutralUnderEveryTable() {
        for (const Table& table : everyTable()) {
            for (const Grid& grid : grids) {
                const Weights weights = table.on(grid);
                const double level = between(0.02, 1.1);
                const Lab lab = weights.colourOf(spectrumOn(grid, [level](double) { return level; })).lab;
                CHECK_LAB(lab, (Lab{116 * std::cbrt(level) - 16, 0, 0}),
                          weights.name().starts_with("ISO") ? 0.01 : 1e-10);
            }
        }
    }

    void shorteningKeepsTheSums() {
        for (const Table& table : everyTable()) {
            for (const int step : {1, 5, 10, 20}) {
                const auto sumOver = [&](int first, int last) {
                    const Spectrum white = spectrumOf(first, last, step, [](double) { return 1; });
                    return table.on(white.grid()).colourOf(white).xyz;
                };
                const int first = 420 - step * static_cast<int>(between(0, 100.0 / step));
                const int last = 680 + step * static_cast<int>(between(0, 200.0 / step));
                const Xyz shortened = sumOver(first, last);
                const Xyz whole = sumOver(360, 840);
                CHECK_XYZ(shortened, whole, 1e-10);
            }
        }
    }

    void cielabRoundTripsAndHasTheTrueCubeRoot() {
        for (int round = 0; round < 100'000; ++round) {
            const WhitePoint white{{between(90, 115), 100, between(25, 125)}};
            const double size = std::pow(10, between(-2, 3));
            const Xyz xyz{size * between(-0.1, 1), size * between(0, 1), size * between(-0.1, 1)};
            const Lab lab = toLab(xyz, white);
            CHECK_XYZ(toXyz(lab, white), xyz, 1e-11);
            if (xyz.Y > 1) {
                CHECK_NEAR(lab.L, 116 * std::cbrt(xyz.Y / 100) - 16, 2e-13);
            }
        }
    }

    void mcdmIgnoresTheOrderOfPieces() {
        for (int count = 2; count < 200; ++count) {
            std::vector<Lab> pieces(count);
            std::ranges::generate(pieces, [this] { return Lab{between(90, 95), between(-1, 2), between(-8, 3)}; });
            const auto before = chromapad::paper::sideStatistics(pieces);
            std::ranges::shuffle(pieces, m_random);
            const auto after = chromapad::paper::sideStatistics(pieces);
            CHECK_NEAR(after.mcdm, before.mcdm, 1e-12);
            CHECK_LAB(after.mean, before.mean, 1e-12);
        }
    }

    void aBatchGivesTheVeryFiguresOfSingleSpectra() {
        for (const Grid& grid : grids) {
            const Weights weights(grid, Bandpass::Uncorrected, {}, Practice::E308);
            constexpr std::size_t count = 101;
            std::vector<double> values(count * grid.size());
            std::ranges::generate(values, [this] { return std::pow(between(0, 1), 30); });
            std::vector<Xyz> xyz(count);
            std::vector<Lab> lab(count);
            std::vector<Xyz> asPercent(count);
            weights.xyzOf(SpectraView::ofFractions(grid, values), xyz);
            weights.labOf(SpectraView::ofFractions(grid, values), lab);
            weights.xyzOf(SpectraView::ofPercent(grid, values), asPercent);
            for (std::size_t i = 0; i < count; ++i) {
                const auto one = std::span(values).subspan(i * grid.size(), grid.size());
                const Colour colour = weights.colourOf(Spectrum::fromFractions(grid, {one.begin(), one.end()}));
                QCOMPARE(xyz[i], colour.xyz);
                CHECK_LAB(lab[i], colour.lab, 0);
                CHECK_NEAR(asPercent[i].Y, colour.xyz.Y / 100, 1e-14);
            }
        }
    }

    void aBadBatchIsRefusedWithItsCause() {
        using Cause = InvalidSpectrum::Cause;
        const Grid grid = Grid::regular(300, 10, 41);
        const Weights weights(grid, Bandpass::Corrected);
        std::vector<double> values(2 * grid.size(), 0.5);
        std::vector<Lab> results(2);
        const auto refusal = [&] {
            return refusalOf([&] { weights.labOf(SpectraView::ofFractions(grid, values), results); });
        };
        QCOMPARE(refusal(), std::nullopt);
        values[grid.size()] = INFINITY; // at 300 nm, which has no weight
        QCOMPARE(refusal(), Cause::NotFinite);
        results.pop_back();
        QCOMPARE(refusal(), Cause::CountMismatch);
        values.resize(grid.size() + 1);
        QCOMPARE(refusal(), Cause::CountMismatch);
    }
};

QTEST_APPLESS_MAIN(TestProperties)
#include "test_properties.moc"
