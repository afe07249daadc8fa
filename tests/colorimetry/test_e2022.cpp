#include "core/colorimetry/grids.h"
#include "tests/support/colour_checks.h"

using namespace chromapad::colorimetry;
using namespace chromapad::test;

namespace {

const QString published = CHROMAPAD_SOURCE "/tests/colorimetry/data/";
const QString annexA = CHROMAPAD_SOURCE "/resources/tables/iso5631-2_";

std::vector<double> column(const QString& path, std::size_t index) {
    std::vector<double> values;
    for (const auto& row : numbersIn(path)) {
        values.push_back(row.at(index));
    }
    return values;
}

Light lampIn(const QString& path, std::size_t index = 1) {
    return Light::lamp("lamp", Grid(column(path, 0)), column(path, index));
}

Light lampOn(const Grid& grid, const std::function<double(double)>& powerAt) {
    return Light::lamp("lamp", grid, spectrumOn(grid, powerAt).fractions());
}

} // namespace

class TestE2022 : public QObject {
    Q_OBJECT

private slots:
    /// A coefficient is what the interpolation makes of a spectrum that is 1 in that band and 0 in the others.
    void lagrangeCoefficientsAreThoseOfTables1To4() {
        const auto rows = numbersIn(published + "e2022_lagrange.csv");
        QCOMPARE(rows.size(), 9 + 9 + 19 + 19);
        for (const auto& row : rows) {
            const int step = row[0] <= 2 ? 10 : 20;
            const bool cubic = row.size() == 6;
            const double offset = (cubic ? step : 0) + row[1];
            for (std::size_t band = 0; band + 2 < row.size(); ++band) {
                const double position = step * static_cast<double>(band);
                const auto coefficient = [&](double unitNm, double nm) {
                    const Spectrum unit =
                        spectrumOf(400, 700, step, [unitNm](double at) { return at == unitNm ? 1 : 0; });
                    return unit.resampled(Grid({nm})).fractions()[0];
                };
                CHECK_NEAR(coefficient(400 + position, 400 + offset), row[band + 2], 1e-12);
                CHECK_NEAR(coefficient(700 - position, 700 - offset), row[band + 2], 1e-12);
            }
        }
    }

    /// The example's text says 10°, but its tables are for the 2° observer.
    void theWorkedExampleGivesTablesX17AndX18() {
        const Viewing viewing{lampIn(published + "e2022_example_lamp_1nm.csv"), Observer::Cie1931};
        const auto distance = [&viewing](Bandpass bandpass, const char* table) {
            return distanceFromTable(Weights(fullGrid(10, viewing), bandpass, viewing, Practice::E2022),
                                     published + table);
        };
        CHECK_NEAR(distance(Bandpass::Corrected, "e2022_example_X1.7.csv"), 0, 0.007);
        CHECK_NEAR(distance(Bandpass::Uncorrected, "e2022_example_X1.8.csv"), 0, 0.007);
    }

    /// Within half a unit of the last printed place.
    void everyPrintedEntryOfTableA3IsReproduced() {
        const Weights weights(fullGrid(10), Bandpass::Corrected, {}, Practice::E2022);
        QCOMPARE(weights.name(), "ASTM E2022 10 nm weights");
        CHECK_NEAR(distanceFromTable(weights, annexA + "A3.csv", 660), 0, 0.0005);
    }

    void leastSquaresReproduceTablesA1AndA2() {
        CHECK_NEAR(distanceFromTable(Weights::leastSquares(fullGrid(10)), annexA + "A1.csv"), 0, 0.0015);
        CHECK_NEAR(distanceFromTable(Weights::leastSquares(fullGrid(20)), annexA + "A2.csv"), 0, 0.007);
    }

    void aLampOrObserverWithTheCiesFiguresGivesThePrintedWhite() {
        const QString observer = CHROMAPAD_SOURCE "/resources/tables/cie_1931_2deg_1nm.csv";
        std::vector<double> wavelengths;
        std::vector<Xyz> matching;
        for (const auto& row : numbersIn(observer)) {
            if (std::fmod(row[0], 2) == 0) {
                wavelengths.push_back(row[0]);
                matching.push_back({row[1], row[2], row[3]});
            }
        }
        const Viewing viewing{lampIn(CHROMAPAD_SOURCE "/resources/tables/cie_fluorescent_5nm.csv", 3),
                              MatchingFunctions::custom("mine", Grid(wavelengths), matching)};
        QCOMPARE(name(viewing), "lamp/mine");
        QCOMPARE(fullGrid(10, viewing), Grid::regular(380, 10, 41));
        CHECK_XYZ(Weights(fullGrid(10, viewing), Bandpass::Corrected, viewing).white().xyz, (Xyz{100.962, 100, 64.350}),
                  0.01);
    }

    /// An instrument's passbands do not end where a lamp's table does.
    void aShortLampHasTheWeightsOfOneThatIsDarkBeyond() {
        const auto weightsFor = [](const Grid& grid) {
            return Weights::leastSquares(fullGrid(20),
                                         {lampOn(grid, [](double nm) { return nm >= 420 && nm <= 680 ? 1 : 0; })});
        };
        const Spectrum edge = spectrumOf(360, 780, 20, [](double nm) { return nm < 430 ? 0.2 : 1; });
        CHECK_LAB(weightsFor(Grid::regular(420, 1, 261)).colourOf(edge).lab,
                  weightsFor(Grid::regular(360, 1, 421)).colourOf(edge).lab, 1e-9);
    }

    /// A line at 546.5 nm lies between the whole nanometres, and far from the 5 nm points.
    void aNarrowLineKeepsItsPower() {
        const Light lamp = lampOn(Grid::regular(380, 0.25, 1601), [](double nm) { return nm == 546.5 ? 401 : 1; });
        // The line's area is 100 nm times the power of the floor.
        CHECK_NEAR((lamp.at(546) + lamp.at(547)) / lamp.at(500), 102, 1e-9);
        const Viewing viewing{lamp};
        CHECK_XYZ(Weights(fullGrid(5), Bandpass::Corrected, viewing).white().xyz,
                  Weights(fullGrid(1), Bandpass::Corrected, viewing).white().xyz, 1e-9);
    }

    void anImpossibleLampIsRefusedWithItsCause() {
        using Cause = InvalidSpectrum::Cause;
        const Grid grid = Grid::regular(380, 5, 81);
        const auto refusal = [](const Grid& on, const std::function<double(double)>& powerAt) {
            return refusalOf([&] { std::ignore = lampOn(on, powerAt); });
        };
        QCOMPARE(refusal(grid, [](double) { return 0; }), Cause::NoPower);
        QCOMPARE(refusal(grid, [](double nm) { return nm > 620 ? 1 : 0; }), Cause::NoPower);
        QCOMPARE(refusal(grid, [](double nm) { return nm == 500 ? -0.5 : 1; }), Cause::NegativePower);
        QCOMPARE(refusal(grid, [](double nm) { return nm == 500 ? -0.01 : 1; }), std::nullopt);
        QCOMPARE(refusal(Grid::regular(500, 5, 57), [](double) { return 1; }), Cause::RangeTooNarrow);
        QCOMPARE(refusalOf([&] { std::ignore = Light::lamp("", grid, std::vector<double>(81, NAN)); }),
                 Cause::NotFinite);
        QCOMPARE(refusalOf([&] { std::ignore = Light::lamp("", grid, {}); }), Cause::CountMismatch);
    }
};

QTEST_APPLESS_MAIN(TestE2022)
#include "test_e2022.moc"
