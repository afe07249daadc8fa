#include "core/lab/pads/lookup.h"
#include "instrument/instrument.h"
#include "instrument/simulation/demonstration.h"
#include "tests/support/fixtures.h"

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;
using colorimetry::Lab;

namespace {

lab::SideSummary measureSide(const Profile& profile, Side side = Side::Top) {
    Instrument instrument = must(Instrument::connect(profile));
    Pad pad;
    for (int piece = 1; piece <= 10; ++piece) {
        pad.readings.push_back({.piece = piece, .measurement = must(instrument.measure("R-1", side))});
    }
    return *must(lab::evaluate(pad)).sides.at(0).summary;
}

double yellownessUnder(Paper paper, UvMode uv, std::optional<int> position = std::nullopt) {
    Profile profile = demonstrationProfile(paper);
    profile.optics.uv = uv;
    profile.optics.uvPosition = position;
    return measureSide(profile).mean.b;
}

} // namespace

class TestPaperModel : public QObject {
    Q_OBJECT

private slots:
    /// Wide bounds for what each kind of paper looks like. They are no product's specification.
    void eachPaperLooksLikeItsKind_data() {
        QTest::addColumn<Paper>("paper");
        QTest::addColumn<Lab>("lowest");
        QTest::addColumn<Lab>("highest");
        QTest::newRow("office") << Paper::Office << Lab{92, 1, -16} << Lab{97, 5, -8};
        QTest::newRow("unbrightened") << Paper::Unbrightened << Lab{93, -1.5, 2} << Lab{97, 1, 6};
        QTest::newRow("newsprint") << Paper::Newsprint << Lab{80, -2, 3} << Lab{86, 1, 8};
        QTest::newRow("kraft") << Paper::Kraft << Lab{54, 5, 16} << Lab{64, 11, 25};
        QTest::newRow("dyed") << Paper::Dyed << Lab{70, -15, -28} << Lab{82, -3, -14};
    }

    void eachPaperLooksLikeItsKind() {
        QFETCH(Paper, paper);
        QFETCH(Lab, lowest);
        QFETCH(Lab, highest);
        const lab::SideSummary top = measureSide(demonstrationProfile(paper));
        CHECK_NEAR(top.mean.L, (lowest.L + highest.L) / 2, (highest.L - lowest.L) / 2);
        CHECK_NEAR(top.mean.a, (lowest.a + highest.a) / 2, (highest.a - lowest.a) / 2);
        CHECK_NEAR(top.mean.b, (lowest.b + highest.b) / 2, (highest.b - lowest.b) / 2);
        QVERIFY(top.mcdm > 0.02);
        QVERIFY(top.mcdm < 0.5);
        QVERIFY(measureSide(demonstrationProfile(paper), Side::Wire).mean.L < top.mean.L - 0.05);
    }

    void onlyBrightenedPaperFollowsTheUvFilter() {
        const std::array bluestFirst{
            yellownessUnder(Paper::Office, UvMode::Included), yellownessUnder(Paper::Office, UvMode::Partial, 64),
            yellownessUnder(Paper::Office, UvMode::Partial, 200), yellownessUnder(Paper::Office, UvMode::CutOff400)};
        for (std::size_t i = 1; i < bluestFirst.size(); ++i) {
            QVERIFY(bluestFirst.at(i) > bluestFirst.at(i - 1) + 1);
        }
        QCOMPARE(yellownessUnder(Paper::Unbrightened, UvMode::Partial, 255),
                 yellownessUnder(Paper::Unbrightened, UvMode::Included));
    }

    void theSeedFixesTheReadings() {
        const auto first = [](std::uint64_t seed) {
            return SimulatedPad(Paper::Office, seed).measureNextPiece(knownPiece(0).grid(), {});
        };
        QCOMPARE(first(7), first(7));
        QVERIFY(first(7) != first(8));
    }

    void theDemonstrationIsMarkedAndMadeOnce() {
        const Folder folder;
        const auto workstation = lab::Workstation::inFolder(folder.path());
        must(prepareDemonstration(workstation));
        lab::Laboratory laboratory = folder.laboratory();
        const std::vector<PadSummary> pads = must(lab::history(laboratory, {}));
        QVERIFY(pads.size() >= 5);
        for (const PadSummary& pad : pads) {
            QCOMPARE(lab::departureCodes(must(lab::padResult(laboratory, pad.id)).departures).join(u' '),
                     pad.routine ? "simulated too-few-pieces" : "simulated");
        }
        must(prepareDemonstration(workstation));
        QCOMPARE(must(lab::history(laboratory, {})).size(), pads.size());
        QCOMPARE(loadProfile(workstation), adjustedDemonstrationProfile());
    }
};

QTEST_GUILESS_MAIN(TestPaperModel)
#include "test_paper_model.moc"
