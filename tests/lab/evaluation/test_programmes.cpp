#include "core/lab/evaluation/doubtful_pieces.h"
#include "core/lab/evaluation/property_methods.h"
#include "core/lab/output/result_table.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "tests/support/mill.h"

using namespace chromapad;
using namespace chromapad::test;

namespace {

using enum Property;
constexpr UvMode underC = UvMode::AdjustedToC;
constexpr UvMode cutOff = UvMode::CutOff420;

double valueOf(const lab::PadResult& result, Property property) {
    const lab::PropertyResult* found = result.sides.at(0).property(property);
    return found != nullptr && found->estimate ? found->estimate->mean : NAN;
}

} // namespace

class TestProgrammes : public QObject {
    Q_OBJECT

    lab::PadResult store(lab::NewReading reading) {
        reading.padId = m_result.pad.id;
        reading.details = m_details;
        return m_result = must(lab::storeReading(*m_laboratory, reading));
    }

    [[nodiscard]] lab::Step step() const { return lab::nextStep(m_result.pad, Side::Top); }

    /// 95 % under D65, 86 % under C and 80 % without UV.
    void storePiece() {
        store({.measurement = flatMeasurement(0.95),
               .underOtherUv = {flatMeasurement(0.86, underC), flatMeasurement(0.80, cutOff)}});
    }

    std::optional<Folder> m_folder;
    std::optional<lab::Laboratory> m_laboratory;
    PadDetails m_details;
    lab::PadResult m_result;

private slots:
    void init() {
        m_laboratory = m_folder.emplace().laboratory();
        m_details = {.sample = "R-1", .fwa = Answer::Yes, .programme = Programme::Full, .grammage = 80};
        m_result = {};
    }

    void eachPropertyTakesTheReadingUnderItsOwnUv() {
        storePiece();
        for (const auto& [property, expected] : {std::pair(Brightness, 86.0),
                                                 {D65Brightness, 95},
                                                 {BrightnessFluorescence, 6},
                                                 {Whiteness, 95},
                                                 {Tint, 0},
                                                 {WhitenessFluorescence, 15},
                                                 {IndoorWhiteness, 86},
                                                 {IndoorTint, 0},
                                                 {Yellowness, 0},
                                                 {L, 98.0335}}) {
            CHECK_NEAR(valueOf(m_result, property), expected, 0.03);
        }
        const lab::TextTable table = lab::resultTable(m_result.sides.at(0), m_details.method);
        QStringList rows;
        std::ranges::transform(table.rows, std::back_inserter(rows),
                               [](const lab::TextTable::Row& row) { return row.cells.join(u'|'); });
        for (const char* row :
             {"ISO brightness, %|ISO 2470-1|86.0|", "D65 brightness, %|ISO 2470-2|95.0|", "CIE whiteness|ISO 11475|95|",
              "Indoor whiteness|ISO 11476|86|", "Opacity, %|ISO 2471|–|needs a sheet over the black cavity"}) {
            CHECK_CONTAINS(rows.join(u'\n'), row);
        }
    }

    void theColourIsThatUnderTheMethodsUv() {
        storePiece();
        Pad pad = m_result.pad;
        pad.details.method = Method::Iso5631Part1;
        const lab::PadResult indoors = must(lab::evaluate(pad));
        CHECK_NEAR(valueOf(indoors, L), 94.3124, 0.001); // 116 · 0.86^(1/3) − 16
        CHECK_NEAR(valueOf(indoors, Whiteness), 95, 0.01);
        QVERIFY(!lab::departureCodes(indoors.departures).contains("uv"));
    }

    void aPropertyWhoseUvWasNotMeasuredIsLeftOut() {
        store({.measurement = flatMeasurement(0.95)});
        QVERIFY(std::isnan(valueOf(m_result, Brightness)));
        QVERIFY(std::isnan(valueOf(m_result, WhitenessFluorescence)));
        QCOMPARE(m_result.sides.at(0).property(Brightness)->absence, "needs UV adjusted to C");
        QCOMPARE(m_result.sides.at(0).property(WhitenessFluorescence)->absence, "needs UV cut off at 420 nm");
        // Nor is the tester asked for a sheet that could give nothing.
        QVERIFY(!step().addition);

        m_details.fwa = Answer::No;
        m_result = must(lab::changeDetails(*m_laboratory, 1, m_details, {}));
        CHECK_NEAR(valueOf(m_result, Brightness), 95, 1e-9);
        QVERIFY(std::isnan(valueOf(m_result, WhitenessFluorescence)));
    }

    /// R0 = 0.78, R∞ = 0.86 and 80 g/m² give 90.70 %, s = 52.17 and k = 0.595, worked out apart from the product.
    void opacityAndTheCoefficientsTakeFivePairs() {
        for (int piece = 1; piece <= 10; ++piece) {
            store({.measurement = flatMeasurement(0.95),
                   .underOtherUv = {flatMeasurement(0.90, underC), flatMeasurement(0.86, cutOff)}});
            QCOMPARE(step().addition.has_value(), piece <= 5);
            if (piece <= 5) {
                QCOMPARE(step().uvModes, (std::vector{underC, cutOff}));
                store({.measurement = flatMeasurement(0.81, underC),
                       .underOtherUv = {flatMeasurement(0.78, cutOff)},
                       .addition = step().addition});
            }
        }
        QVERIFY(step().sideIsDone);
        QCOMPARE(m_result.pad.counted().size(), 10U);
        CHECK_NEAR(valueOf(m_result, Opacity), 90, 1e-9);
        CHECK_NEAR(valueOf(m_result, Scattering), 52.17, 0.005);
        CHECK_NEAR(valueOf(m_result, Absorption), 0.595, 0.0005);
        QCOMPARE(m_result.sides.at(0).property(Opacity)->estimate->count, 5);

        // A piece's further readings go with it, and another takes its place.
        m_result = must(lab::excludeReading(*m_laboratory, 1, 1, "dirt"));
        QCOMPARE(m_result.sides.at(0).property(Opacity)->estimate->count, 4);
        QVERIFY(step().addition);
        m_details.grammage.reset();
        QCOMPARE(must(lab::changeDetails(*m_laboratory, 1, m_details, {})).sides.at(0).property(Scattering)->absence,
                 "needs the grammage");
    }

    void doubtfulPiecesAreFlaggedAndStillCount() {
        m_details.programme = Programme::Colour;
        for (const double factor : {0.850, 0.851, 0.83, 0.849, 0.850, 0.002}) {
            store({.measurement = flatMeasurement(factor)});
        }
        QList<std::optional<lab::Doubt>> doubts;
        std::ranges::transform(m_result.sides.at(0).pieces, std::back_inserter(doubts), &lab::PieceResult::doubt);
        QCOMPARE(doubts,
                 (QList<std::optional<lab::Doubt>>{{}, {}, lab::Doubt::Stray, {}, {}, lab::Doubt::Implausible}));
        QCOMPARE(m_result.sides.at(0).summary->pieces, 6);
    }

    void aPadThatDoublingChangesIsADeparture() {
        store({.measurement = flatMeasurement(0.85)});
        store(
            {.measurement = flatMeasurement(0.853), .addition = lab::doublingStep(m_result.pad, Side::Top)->addition});
        CHECK_NEAR(lab::doublingCheckOf(m_result.pad)->change, 0.3, 1e-9);
        QVERIFY(lab::departureCodes(m_result.departures).contains("thin-pad"));
        store(
            {.measurement = flatMeasurement(0.851), .addition = lab::doublingStep(m_result.pad, Side::Top)->addition});
        QVERIFY(!lab::departureCodes(m_result.departures).contains("thin-pad"));
        CHECK_NEAR(valueOf(m_result, L), 93.8831, 0.0001);
    }

    /// L* is 93.8831 at 85 % and 94.3124 at 86 %.
    void intervalsAndTwoSidednessAreStated() {
        m_details.pieces = 2;
        for (const auto& [side, factor] : {std::pair(Side::Top, 0.85), {Side::Top, 0.86}, {Side::Wire, 0.85}}) {
            store({.side = side, .measurement = flatMeasurement(factor)});
        }
        CHECK_NEAR(*m_result.sides.at(0).property(L)->estimate->halfWidth, 12.706 * 0.4293 / 2, 0.001);
        CHECK_NEAR(valueOf(m_result, TwoSidedness), 0.4293 / 2, 0.0001);
        CHECK_CONTAINS(lab::intervalNote(m_result), "L* ±2.73");
        CHECK_CONTAINS(m_result.departures.at(0).text, "routine check");
    }
};

QTEST_GUILESS_MAIN(TestProgrammes)
#include "test_programmes.moc"
