#include "core/paper/control_chart.h"
#include "core/paper/mean_estimate.h"
#include "core/paper/pad_statistics.h"
#include "core/paper/tolerance.h"
#include "tests/support/checks.h"

#include <algorithm>
#include <array>

using namespace chromapad;
using namespace chromapad::test;

namespace {

using namespace paper;

/// NIST/SEMATECH e-Handbook of Statistical Methods, 6.3.2.2.
constexpr std::array flowRates{49.6, 47.6, 49.9, 51.3, 47.8, 51.2, 52.6, 52.4, 53.6, 52.1};

/// Against a centre of 0 and a σ of 1, as "index:rule". The moving range's own signals are left out.
QString signalsIn(const std::vector<double>& values) {
    QStringList found;
    for (const auto& [index, rule] : controlSignals(values, {.centre = 0, .meanMovingRange = 1.128})) {
        if (rule != ControlRule::MovingRange) {
            found.append(QString("%1:%2").arg(index).arg(static_cast<int>(rule) + 1));
        }
    }
    return found.join(u' ');
}

} // namespace

class TestStatistics : public QObject {
    Q_OBJECT

private slots:
    void controlLimitsAreThoseOfTheHandbook() {
        const ControlLimits limits = *controlLimits(flowRates);
        CHECK_NEAR(limits.centre, 50.81, 1e-9);
        CHECK_NEAR(limits.meanMovingRange, 1.8778, 0.00005);
        CHECK_NEAR(limits.upper(), 55.8041, 0.00005);
        CHECK_NEAR(limits.lower(), 45.8159, 0.00005);
        QVERIFY(controlSignals(flowRates, limits).empty());
        QVERIFY(!controlLimits(std::array{1.0}));
        QVERIFY(!controlLimits(std::array{2.0, 2.0}));
        QVERIFY(!controlLimits({}));
    }

    /// Its 6.1.6: limits of 8 and 20, a mean of 16 and a standard deviation of 2.
    void capabilityIsThatOfTheHandbook() {
        CHECK_NEAR(*capabilityIndex(16, 2, 8, 20), 0.6667, 0.00005);
        CHECK_NEAR(*capabilityIndex(16, 2, {}, 20), 0.6667, 0.00005);
        CHECK_NEAR(*capabilityIndex(16, 2, 8, {}), 1.3333, 0.00005);
        CHECK_NEAR(*capabilityIndex(23, 2, 8, 20), -0.5, 1e-12);
        QVERIFY(!capabilityIndex(16, 2, {}, {}));
        QVERIFY(!capabilityIndex(16, 0, 8, 20));
    }

    void eachRuleSignalsJustBeyondItsLine() {
        for (const double side : {1.0, -1.0}) {
            const auto on = [side](std::vector<double> values) {
                std::ranges::for_each(values, [side](double& value) { value *= side; });
                return signalsIn(values);
            };
            QCOMPARE(on({2.999}) + on({3}), "");
            QCOMPARE(on({3.001}), "0:1");
            QCOMPARE(on({2.001, 0, 2.001}), "2:2");
            QCOMPARE(on({2, 0, 2.001}) + on({2.1, 0, 0, 2.1}) + on({2.1, -2.1}), "");
            QCOMPARE(on({1.001, 1.1, 0, 1.1, 1.1}), "4:3");
            QCOMPARE(on({1, 1.1, 0, 1.1, 1.1}) + on({1.1, 1.1, 0, 0, 1.1, 1.1}), "");
            QCOMPARE(on(std::vector(9, 0.1)), "7:4 8:4");
            QCOMPARE(on(std::vector(7, 0.1)) + on({0.1, 0.1, 0.1, 0, 0.1, 0.1, 0.1, 0.1}), "");
        }
        const ControlLimits limits{.centre = 1.6, .meanMovingRange = 1};
        QVERIFY(controlSignals(std::array{0.0, 3.267}, limits).empty());
        QCOMPARE(controlSignals(std::array{0.0, 3.268}, limits),
                 (std::vector<ControlSignal>{{1, ControlRule::MovingRange}}));
    }

    void aValueOnALimitIsInsideIt() {
        const Tolerance tolerance{0.1, 0.3, 0.7, 0.9};
        for (const auto& [edge, outwards, within, beyond] : {std::tuple(0.1, -1e-6, Zone::Warning, Zone::Outside),
                                                             {0.3, -1e-6, Zone::Inside, Zone::Warning},
                                                             {0.7, 1e-6, Zone::Inside, Zone::Warning},
                                                             {0.9, 1e-6, Zone::Warning, Zone::Outside}}) {
            QCOMPARE(place(edge - outwards, tolerance).zone, within);
            QCOMPARE(place(edge, tolerance).zone, within);
            QCOMPARE(place(edge + outwards, tolerance).zone, beyond);
            QCOMPARE(place(edge + outwards, tolerance).tooHigh, outwards > 0);
        }
        // In binary, 0.1 + 0.2 is above 0.3.
        const Tolerance guarded{.rejectLow = 0.1, .rejectHigh = 0.9, .guardBand = 0.2};
        for (const auto& [edge, outwards] : {std::pair(0.3, -1e-6), {0.7, 1e-6}}) {
            QCOMPARE(place(edge, guarded).zone, Zone::Inside);
            QCOMPARE(place(edge + outwards, guarded).zone, Zone::GuardBand);
        }
        QCOMPARE(place(NAN, tolerance).zone, Zone::Outside);
    }

    void intervalsFollowStudentsTable() {
        for (const auto& [freedom, t] :
             {std::pair(1, 12.706), {2, 4.303}, {4, 2.776}, {9, 2.262}, {30, 2.042}, {100, 1.984}, {20'000, 1.960}}) {
            CHECK_NEAR(studentT95(freedom), t, 0.0005);
        }
        // Their variance is 2.5.
        const MeanEstimate estimate = estimateMean(std::array{1.0, 2.0, 3.0, 4.0, 5.0});
        CHECK_NEAR(*estimate.halfWidth, 2.776 * std::sqrt(2.5 / 5), 0.0005);
        QVERIFY(!estimateMean(std::array{1.0}).halfWidth);
    }

    void aHistogramHoldsEachValueOnce() {
        const Histogram classes = histogram(flowRates);
        QCOMPARE(std::pair(classes.firstEdge, classes.width), std::pair(47.0, 1.0));
        QCOMPARE(classes.counts, (std::vector{2, 0, 2, 0, 2, 3, 1}));
        QCOMPARE(histogram(std::array{0.3, 0.3}).counts, std::vector{2});
    }

    void onlyAPieceFarFromTheOthersIsAStray() {
        std::vector<colorimetry::Lab> pieces{{90, 0, 0}, {90.05, 0, 0}, {89.95, 0, 0}, {90, 0.05, 0}, {90, 0, 0.29}};
        QVERIFY(strayPieces(pieces).empty());
        pieces.back().b = 0.31;
        QCOMPARE(strayPieces(pieces), std::vector<std::size_t>{4});
        QVERIFY(strayPieces(std::span(pieces).last(3)).empty());
        QVERIFY(
            strayPieces(std::array<colorimetry::Lab, 5>{{{58, 0, 0}, {59, 0, 0}, {60, 0, 0}, {61, 0, 0}, {62, 0, 0}}})
                .empty());
    }
};

QTEST_APPLESS_MAIN(TestStatistics)
#include "test_statistics.moc"
