#include "core/lab/files/file_pads.h"
#include "instrument/feeds/typed_figures.h"
#include "tests/support/brightened_paper.h"
#include "tests/support/fixtures.h"

#include <algorithm>

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

namespace {

/// A pad that is fed as the window and the command line feed one.
class Bench {
public:
    explicit Bench(FeedSettings settings = {.teaching = {.taught = uvWords()}}, Programme programme = Programme::Full)
        : m_settings(std::move(settings)), m_offer(must(offerOf(m_settings, idealConditions()))),
          result(must(lab::evaluate({.details = {.sample = "R-1", .fwa = Answer::Yes}}))) {
        result.pad.details.programme = programme;
        result.pad.details.grammage = 80;
    }

    [[nodiscard]] lab::Step step() const { return lab::nextFeedStep(result.pad, Side::Top, m_offer); }

    void take(const Arrival& arrival) {
        lab::NewReading reading = placed(arrival, {result.pad, Side::Top, step()}, m_offer);
        reading.padId = result.pad.id;
        reading.details = result.pad.details;
        reading.measurement.takenAt = QDateTime::currentDateTimeUtc();
        result = must(lab::storeReading(m_laboratory, reading));
    }

    void feed(const QByteArray& csv) {
        const auto file = must(lab::readStatedTable(csv, statementOfFeed(m_settings, idealConditions())));
        for (const Arrival& arrival : arrivalsOf(file, m_settings, idealConditions())) {
            take(arrival);
        }
    }

    void type(const QString& text) { take(must(typedArrival(text, m_settings, idealConditions()))); }

private:
    Folder m_folder;
    lab::Laboratory m_laboratory = m_folder.laboratory();
    FeedSettings m_settings;
    lab::FeedOffer m_offer;

public:
    lab::PadResult result;
};

double meanOf(const lab::PadResult& result, Property property) {
    const lab::PropertyResult* found = result.sides.at(0).property(property);
    return found != nullptr && found->estimate ? found->estimate->mean : NAN;
}

void checkBrightened(const lab::PadResult& result, std::size_t pieces) {
    QCOMPARE(result.pad.readings.size(), pieces);
    CHECK_NEAR(meanOf(result, Property::L), 116 * std::cbrt(0.9) - 16, 0.001);
    CHECK_NEAR(meanOf(result, Property::Brightness), 88, 0.001);
    CHECK_NEAR(meanOf(result, Property::Whiteness), 90, 0.1);
    CHECK_NEAR(meanOf(result, Property::Opacity), 100.0 * 80 / 88, 0.001);
    // ISO 9416 with R0 = 0.76, R∞ = 0.84 and 0.08 kg/m²
    CHECK_NEAR(meanOf(result, Property::Scattering),
               0.84 / (0.08 * (1 - 0.84 * 0.84)) * std::log(0.84 * (1 - 0.76 * 0.84) / (0.84 - 0.76)), 0.01);
}

QByteArray colourRow(const char* heading, const char* word, double b) {
    return QByteArray(heading) + ",L*,a*,b*\n" + word + ",94,2," + QByteArray::number(b) + '\n';
}

} // namespace

/// Readings of one piece that come apart, from an instrument without a driver.
class TestWholePieces : public QObject {
    Q_OBJECT

private slots:
    void labelledReadingsJoinInAnyOrder() {
        std::array<std::size_t, 5> order{0, 1, 2, 3, 4};
        int permutation = 0;
        do {
            std::vector<LabelledReading> readings;
            std::ranges::transform(order, std::back_inserter(readings),
                                   [](std::size_t at) { return brightenedPiece.at(at); });
            const auto file = must(lab::readStatedTable(labelledCsv(readings), {.teaching = {.taught = uvWords()}}));
            const lab::PadStatement statement{
                .details = {.fwa = Answer::Yes, .programme = Programme::Full, .grammage = 80}};
            checkBrightened(must(lab::evaluate(must(lab::padsOf(file, lab::arrange(file, {}), statement)).pads.at(0))),
                            1);
            // A database for each would be slow.
            if (permutation++ % 7 == 0) {
                Bench bench;
                bench.feed(labelledCsv(readings));
                bench.feed(labelledCsv(readings));
                checkBrightened(bench.result, 2);
            }
        } while (std::ranges::next_permutation(order).found);
    }

    void allPiecesMayBeReadInOneWayBeforeTheNext() {
        Bench bench;
        for (const LabelledReading& reading : brightenedPiece) {
            bench.feed(labelledCsv(std::vector(10, reading)));
        }
        checkBrightened(bench.result, 10);
        QVERIFY(bench.step().sideIsDone);
    }

    void aSequenceStandsInForLabels() {
        Bench bench({.sequence = "d65, c, cut-420, c+black-cavity, cut-420+black-cavity"});
        for (int piece = 0; piece < 2; ++piece) {
            for (const LabelledReading& reading : brightenedPiece) {
                bench.feed("Name" + wavelengthHeadings() + 'x' + flatValues(reading.percent));
            }
        }
        checkBrightened(bench.result, 2);
    }

    void noMoreIsAskedForThanTheSequenceGives() {
        Bench bench({.sequence = "d65, c, cut-420, c+black-cavity"});
        for (int piece = 0; piece < 2; ++piece) {
            for (const LabelledReading& reading : std::span(brightenedPiece).first(4)) {
                bench.feed("Name" + wavelengthHeadings() + 'x' + flatValues(reading.percent));
            }
        }
        QCOMPARE(bench.step().position, "Top side: piece 3 of 10");
        CHECK_NEAR(meanOf(bench.result, Property::Brightness), 88, 0.001);
    }

    void whatIsMissingIsAskedFor() {
        Bench bench;
        bench.feed(labelledCsv(std::span(brightenedPiece).first(2)));
        QCOMPARE(bench.step().position, "Top side: piece 1 again");
        CHECK_CONTAINS(bench.step().instruction, "420 nm");
        bench.feed(labelledCsv(std::span(brightenedPiece).subspan(2, 1)));
        CHECK_CONTAINS(bench.step().instruction, "over the black cavity");
        bench.feed(labelledCsv(std::span(brightenedPiece).last(2)));
        QCOMPARE(bench.step().position, "Top side: piece 2 of 10");
    }

    void wordsForUvAreAskedAboutAndNeverAveraged() {
        for (const auto& [heading, word] :
             {std::pair("UV Setting", "UV C"), {"UV Setting", "UV Ex"}, {"Filter", "C"}}) {
            const auto file =
                must(lab::readStatedTable(colourRow(heading, word, 1), statementOfFeed({}, idealConditions())));
            CHECK_FAILS(catchFailure([&file] { return arrivalsOf(file, {}, idealConditions()); }), Question, word);
        }
        Bench bench({}, Programme::Colour);
        for (const auto& [word, b] :
             {std::pair("d65", -7.5), {"c", -4}, {"cut-420", 1.5}, {"c", -4}, {"d65", -7.7}, {"cut-420", 1.5}}) {
            bench.feed(colourRow("UV", word, b));
        }
        QCOMPARE(bench.result.pad.readings.size(), 2U);
        CHECK_NEAR(meanOf(bench.result, Property::B), -7.6, 1e-9);
    }

    void aLabelledSideIsFollowed() {
        Bench bench;
        bench.feed(labelledCsv(brightenedPiece, "R-1", "Wire"));
        QCOMPARE(bench.result.pad.counted(Side::Wire).size(), 1U);
        QVERIFY(bench.result.pad.counted(Side::Top).empty());
    }

    void finishedFiguresAreTheInstrumentsOwn() {
        Bench bench;
        bench.feed("L*,a*,b*,R457,CIE whiteness,Opacity\n94,2,-7,97.1,150,92.3\n94,2,-7,97.3,152,92.5\n");
        CHECK_NEAR(meanOf(bench.result, Property::Brightness), 97.2, 1e-9);
        CHECK_NEAR(meanOf(bench.result, Property::Whiteness), 151, 1e-9);
        CHECK_NEAR(meanOf(bench.result, Property::Opacity), 92.4, 1e-9);
        QCOMPARE(bench.result.sides.at(0).property(Property::Opacity)->source, lab::Source::Instrument);
    }

    void typedXyzIsNotAskedForAReadingThatItCannotUse() {
        Bench bench({.holds = "xyz"}, Programme::Opacity);
        bench.type("82 85 101");
        QCOMPARE(bench.step().position, "Top side: piece 2 of 10");
    }

    void aMeanClaimsNeitherPiecesNorAnMcdm() {
        Bench bench({}, Programme::Colour);
        bench.type("94 2 -7 opacity=92,3 mean");
        const lab::SideResult& top = bench.result.sides.at(0);
        QCOMPARE(top.pieceCount(), 0);
        QCOMPARE(lab::reportedFigures(*top.summary).last(), "–");
        QCOMPARE(top.property(Property::Opacity)->source, lab::Source::Typed);
        QCOMPARE(
            std::ranges::count(bench.result.departures, lab::Departure::Code::PiecesNotGiven, &lab::Departure::code),
            1);
        QVERIFY(bench.step().sideIsDone);
    }
};

QTEST_GUILESS_MAIN(TestWholePieces)
#include "test_whole_pieces.moc"
