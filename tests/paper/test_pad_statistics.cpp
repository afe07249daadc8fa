#include "core/paper/rounding.h"
#include "tests/support/checks.h"

using namespace chromapad::paper;
using chromapad::colorimetry::Lab;

class TestPadStatistics : public QObject {
    Q_OBJECT

private slots:
    /// Two pieces lie 3 from the mean (1, 2, 2) and two lie 7 from it (2, 3, 6).
    void mcdmIsTheMeanDistanceFromTheMean() {
        const std::vector<Lab> pieces{{91, 3, -3}, {89, -1, -7}, {92, -2, 1}, {88, 4, -11}};
        const SideStatistics side = sideStatistics(pieces);
        CHECK_LAB(side.mean, (Lab{90, 1, -5}), 1e-12);
        QCOMPARE(side.deltaE.size(), 4U);
        QCOMPARE(side.deltaE[1], 3.0);
        QCOMPARE(side.deltaE[2], 7.0);
        QCOMPARE(side.mcdm, 5.0);
    }

    void aSideNeedsAPiece() { QVERIFY_THROWS_EXCEPTION(std::invalid_argument, std::ignore = sideStatistics({})); }

    void significantFigures_data() {
        QTest::addColumn<double>("value");
        QTest::addColumn<int>("figures");
        QTest::newRow("92.8") << 92.8115 << 3;
        QTest::newRow("-0.100") << -0.1002 << 3;
        QTest::newRow("2.50") << 2.5 << 3;
        QTest::newRow("0.091") << 0.0910 << 2;
        QTest::newRow("10.0") << 9.996 << 3;
        QTest::newRow("100") << 99.96 << 3;
        QTest::newRow("102") << 101.902 << 3;
        QTest::newRow("0.10") << 0.0996 << 2;
        QTest::newRow("120") << 123.4 << 2;
        QTest::newRow("-0.000123") << -0.0001234 << 3;
        QTest::newRow("0.00") << -0.0 << 3;
        // A half goes away from zero, even where the nearest double lies just below it.
        QTest::newRow("2.68") << 2.675 << 3;
        QTest::newRow("-0.13") << -0.125 << 2;
    }

    void significantFigures() {
        QFETCH(double, value);
        QFETCH(int, figures);
        QCOMPARE(toSignificantFigures(value, figures), QTest::currentDataTag());
    }

    void decimals() {
        QCOMPARE(toDecimals(80.589, 2), "80.59");
        QCOMPARE(toDecimals(99.995, 2), "100.00");
        QCOMPARE(toDecimals(0.005, 2), "0.01");
        QCOMPARE(toDecimals(-0.004, 2), "0.00");
        QCOMPARE(toDecimals(-0.00009, 2), "0.00");
        QCOMPARE(toDecimals(0.5, 0), "1");
        QCOMPARE(toDecimals(1200, 1), "1200.0");
        QVERIFY_THROWS_EXCEPTION(std::invalid_argument, std::ignore = toDecimals(NAN, 2));
    }

    void identicalPiecesReportNoScatter() {
        const ReportedSide side = reported(sideStatistics(std::vector<Lab>(10, {92.8115, -0.1002, 0.1})));
        QCOMPARE(side.L, "92.8");
        QCOMPARE(side.a, "-0.100");
        QCOMPARE(side.b, "0.100");
        QCOMPARE(side.mcdm, "0.0");
    }
};

QTEST_APPLESS_MAIN(TestPadStatistics)
#include "test_pad_statistics.moc"
