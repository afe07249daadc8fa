#include "instrument/feeds/folder_feed.h"
#include "instrument/feeds/line_format.h"
#include "instrument/feeds/typed_figures.h"
#include "instrument/instrument.h"
#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/fixtures.h"
#include "tests/support/printing_device.h"

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;
using namespace std::chrono_literals;

namespace {

using Values = std::vector<double>;

Values valuesOf(const Measurement& measurement) {
    return {measurement.values().begin(), measurement.values().end()};
}

Values read(const FeedSettings& settings, const QString& line) {
    return valuesOf(must(must(LineFormat::learn(settings)).read(line)).value().measurement);
}

std::unique_ptr<Feed> watch(const Folder& folder) {
    return must(watchFolder(folder.path(), {}, idealConditions(), 100ms));
}

Measurement nextOf(Feed& feed) {
    return must(feed.next({})).measurement;
}

void append(const Folder& folder, const QString& name, const QByteArray& bytes) {
    QFile file(folder.path(name));
    QVERIFY(file.open(QIODevice::Append));
    file.write(bytes);
}

const QByteArray headings = "name,L*,a*,b*\n";

} // namespace

class TestFeeds : public QObject {
    Q_OBJECT

private slots:
    void aLinesShapeIsLearntFromASample() {
        QCOMPARE(read({.sampleLine = "#12 R-7 L*= 92.41 a*= 1.20 b*=- 3.75 12:01"},
                      "#13 Q-8 L*= 9.10 a*=-11.25 b*= 3.70 12:02"),
                 (Values{9.1, -11.25, 3.7}));
        QCOMPARE(read({.sampleLine = "X80,10;Y85,00;Z90,20"}, "X70,15;Y75,00;Z80,20"), (Values{70.15, 75, 80.2}));
        QCOMPARE(
            read({.holds = "xyz", .sampleLine = "7,80.1,85.0,90.2,0.31", .firstNumber = 2}, "8,70.1,75.0,80.2,0.31"),
            (Values{70.1, 75, 80.2}));
        const Values spectrum = read({.holds = "400:20:700", .sampleLine = "001 " + QString("85.25\t").repeated(16)},
                                     "002 " + QString("50.00\t").repeated(15) + "25.00");
        QCOMPARE(spectrum.front(), 0.5);
        QCOMPARE(spectrum.back(), 0.25);
        const QString several = "DL* 0.10 Da* 0.10 Db* 0.10 L=90.10 a=1.10 b=-3.90 L* 92.41 a* 1.20 b* -3.75";
        QCOMPARE(read({.sampleLine = several}, several), (Values{92.41, 1.2, -3.75}));
        CHECK_FAILS(LineFormat::learn({.sampleLine = "L=90.10 a=1.10 b=-3.90"}), Input,
                    "not known what the sample line holds");
        CHECK_FAILS(LineFormat::learn({.holds = "400:10:700", .sampleLine = "1.0 2.0"}), Input, "too few for 31");
    }

    void aReadingMaySpanLinesOrComeInPairs() {
        const auto readAll = [](const FeedSettings& settings, const QString& text) {
            LineFormat format = must(LineFormat::learn(settings));
            std::optional<Arrival> arrival;
            for (const QString& line : text.split(u'\n')) {
                arrival = must(format.read(line));
            }
            return arrival.value().measurement;
        };
        const auto rows = [](const char* row) { return QStringList(4, row).join(u'\n'); };
        const Measurement spanning = readAll({.holds = "400:20:700", .sampleLine = rows("85.25 85.25 85.25 85.25")},
                                             rows("10.00 20.00 30.00 40.00"));
        QCOMPARE(spanning.values().size(), 16U);
        QCOMPARE(spanning.values()[6], 0.3);

        const auto pairs = [](const char* value) {
            QStringList lines;
            for (int nm = 400; nm <= 700; nm += 20) {
                lines.append(QString("%1 %2").arg(nm).arg(value));
            }
            return lines;
        };
        for (const QChar between : {u' ', u'\n'}) {
            const Measurement paired =
                readAll({.sampleLine = pairs("85.25").join(between)}, pairs("50.00").join(between));
            QCOMPARE(paired.spectrum->grid(), colorimetry::Grid::regular(400, 20, 16));
            QCOMPARE(valuesOf(paired), Values(16, 0.5));
        }

        const Measurement filters = readAll({.sampleLine = "Rx 85.10\nRy 84.20\nRz 90.30\nR457 91.40"},
                                            "Rx 80.00\nRy 81.00\nRz 82.00\nR457 83.50");
        QCOMPARE(filters.directColour->form, ColourForm::Filters);
        QCOMPARE(valuesOf(filters), (Values{80, 81, 82}));
        QCOMPARE(filters.figures, (Figures{{Property::Brightness, 83.5}}));
    }

    void aNameMayHaveOtherDigitsThanTheSamples() {
        QCOMPARE(read({.sampleLine = "R-7 L* 92.41 a* 1.20 b* -3.75"}, "PM2-1041/3 L* 90.00 a* 1.00 b* 2.00"),
                 (Values{90, 1, 2}));
    }

    void aLabelDecidesWhatALineIs() {
        FeedSettings settings{.sampleLine = "UV D65 L*=92.41 a*=1.20 b*=-3.75"};
        settings.teaching.taught.words = {{"UV D65", UvMode::AdjustedToD65}};
        LineFormat format = must(LineFormat::learn(settings));
        CHECK_FAILS(format.read("UV Ex L*=92.00 a*=0.20 b*=1.75"), Question, "UV Ex");
        QCOMPARE(must(format.read("TARGET 1 L*=92.00 a*=0.20 b*=1.75"))->kind, exchange::RowKind::Standard);
        QCOMPARE(must(format.read("MEAN n=2 L*=92.00 a*=0.20 b*=1.75"))->kind, exchange::RowKind::Mean);
        const auto cutOff = must(format.read("UV 420 L*=92.00 a*=0.20 b*=1.75"));
        QCOMPARE(cutOff->measurement.conditions.optics.uv, UvMode::CutOff420);
    }

    void aRewrittenFileIsANewReadingEvenIfItEqualsAnEarlierOne() {
        const Folder folder;
        const auto feed = watch(folder);
        QSet<QUuid> uids;
        for (const double lightness : {90, 91, 90, 90}) {
            std::ignore = folder.write("export.csv", headings + "a," + QByteArray::number(lightness) + ",1,2\n");
            const Measurement reading = nextOf(*feed);
            QCOMPARE(reading.values()[0], lightness);
            uids.insert(reading.uid);
        }
        QCOMPARE(uids.size(), 4);
    }

    void aListThatIsRewrittenGivesEachRowOnce() {
        const auto rowsOf = [](const QByteArray& names) {
            QByteArray rows = headings;
            for (const char name : names) {
                rows += name == 'M' ? "Mean,9" + QByteArray::number(names.size()) + ".5,1,2\n"
                                    : name + QByteArray(",9") + name + ",1,2\n";
            }
            return rows;
        };
        for (const auto& [versions, expected] :
             {std::pair("1M 12M 123M", "123"), {"12 23 34", "1234"}, {"12 1 13", "123"}}) {
            const Folder folder;
            const auto feed = watch(folder);
            QString names;
            for (const QByteArray& version : QByteArray(versions).split(' ')) {
                std::ignore = folder.write("export.csv", rowsOf(version));
                while (const auto arrival = must(feed->nextIfAny({}))) {
                    names += arrival->measurement.name;
                }
            }
            QCOMPARE(names, expected);
        }
    }

    void aLineForAnotherIlluminantIsRefused() {
        LineFormat format = must(LineFormat::learn({.sampleLine = "L* 92.41 a* 1.20 b* -3.75"}));
        QVERIFY(must(format.read("D65/10 L* 92.00 a* 1.00 b* 2.00")));
        CHECK_FAILS(format.read("C/2 L* 92.00 a* 1.00 b* 2.00"), Input, "for C/2");
    }

    void aDamagedLineIsRefusedAndAHeadingPassedOver() {
        LineFormat format = must(LineFormat::learn({.sampleLine = "L* 92.41 a* 1.20 b* -3.75"}));
        for (const char* line : {"L* 92.41 a* 1.20", "L* 92.4 a* 1.20 b* -3.75", "L* 9241 a* 1.20 b* -3.75",
                                 "X 92.41 Y 1.20 Z 3.75", "L* 92.41 a* 1.20 b* ?3.75", "L* 992.41 a* 1.20 b* -3.75",
                                 "L* 92.41 a* 1.20 b* -3.75L* 92.41 a* 1.20 b* -3.75"}) {
            CHECK_FAILS(format.read(line), Instrument, "not like the sample line");
        }
        QVERIFY(!must(format.read("Sample 12, D65/10")));
    }

    void theListenerTakesLinesFromARealPort() {
        const auto device = std::make_shared<PrintingDevice>();
        auto terminal = must(PseudoTerminal::serve(device));
        Instrument listener = must(Instrument::connect(
            {.driver = "listener",
             .port = terminal->path(),
             .feed = {.model = "Touch", .sampleLine = "L* 92.41 a* 1.20 b* -3.75", .viewing = Method::Iso5631Part1}}));
        device->print("READY\r\nL* 90.00 a* 1.00 b* 2.00\r\nL* 91.0\rL* 92.00 a* 1.00 b* 2.00\n");
        const Measurement first = must(listener.measure({}, Side::Top));
        QCOMPARE(valuesOf(first), (Values{90, 1, 2}));
        QCOMPARE(first.directColour->illuminant, colorimetry::Illuminant::C);
        QCOMPARE(first.conditions.instrument.model, "Touch");
        CHECK_FAILS(listener.measure({}, Side::Top), Instrument, "L* 91.0");
        QCOMPARE(valuesOf(must(listener.measure({}, Side::Top))), (Values{92, 1, 2}));
        terminal.reset();
        QCOMPARE(listener.measure({}, Side::Top).error().code, Error::Code::Disconnected);
    }

    void aFolderGivesEachReadingOnceEvenAfterARestart() {
        const Folder folder;
        QFile old(folder.write("old.csv", headings + "old,50,0,0\n"));
        QVERIFY(old.open(QIODevice::ReadWrite));
        QVERIFY(old.setFileTime(QDateTime::currentDateTime().addDays(-1), QFile::FileModificationTime));
        auto feed = watch(folder);
        append(folder, "b.tmp", headings + "unfinished,50,0,0\n");
        append(folder, "log.csv", headings + "a,90,1,2\n");
        const Measurement first = nextOf(*feed);
        QCOMPARE(first.name, "a");
        QCOMPARE(first.conditions, idealConditions());
        append(folder, "log.csv", "b,90,1,2\n");
        QCOMPARE(nextOf(*feed).name, "b");
        append(folder, "old.csv", "new,90,1,2\n");
        QCOMPARE(nextOf(*feed).name, "new");
        QVERIFY(old.remove());

        // Only the first had been stored.
        feed = watch(folder);
        feed->skipStored([&first](const QList<QUuid>& uids) {
            QList<QDateTime> times;
            for (const QUuid& uid : uids) {
                times.append(uid == first.uid ? first.takenAt : QDateTime());
            }
            return times;
        });
        QCOMPARE(nextOf(*feed).name, "b");
        QVERIFY(!feed->hasMore());
    }

    void aFileIsTakenOnlyWhenComplete() {
        const Folder folder;
        const auto feed = must(watchFolder(folder.path(), {}, {}, 600ms));
        append(folder, "a.csv", headings + "a,90,1,2");
        const std::jthread writer([&folder] {
            std::this_thread::sleep_for(900ms);
            append(folder, "a.csv", ".75\n");
        });
        QCOMPARE(valuesOf(nextOf(*feed)), (Values{90, 1, 2.75}));
    }

    void aBadFileIsRefusedOnceAndTheWatchGoesOn() {
        const Folder folder;
        const auto feed = watch(folder);
        append(folder, "sphere.csv", "Geometry: d/8\n" + knownPadCsv(1) + '\n');
        CHECK_FAILS(feed->next({}), Input, "contradicts");
        append(folder, "good.csv", knownPadCsv(2) + '\n');
        QCOMPARE(nextOf(*feed).spectrum->fractions()[0], 0.70);
        QVERIFY(feed->hasMore());
        must(feed->next({}));
        QVERIFY(QDir(folder.path()).removeRecursively());
        CHECK_FAILS(feed->next({}), Disconnected, "cannot be read");
    }

    void typedFiguresAreCheckedAndMarked() {
        for (const char* text : {"92.4 1.2 -3.75", " 92,4; 1,2;-3,75", "92.4, 1.2, -3.75"}) {
            QCOMPARE(valuesOf(must(typedArrival(text, {}, {})).measurement), (Values{92.4, 1.2, -3.75}));
        }
        QCOMPARE(must(typedArrival("80 85 90", {.holds = "xyz"}, {})).measurement.origin, Origin::Typed);
        CHECK_FAILS(typedArrival("92.4 1.2", {}, {}), Input, "not three numbers");
        CHECK_FAILS(typedArrival("924 1.2 3", {}, {}), Input, "No sample has that");
    }

    void profilesAreKeptByName() {
        const Folder folder;
        const auto workstation = lab::Workstation::inFolder(folder.path());
        const Profile touch{.driver = "listener",
                            .port = "COM3",
                            .feed = {.model = "M",
                                     .holds = "xyz",
                                     .sampleLine = " 1.0,\t2.0;3.0",
                                     .firstNumber = 1,
                                     .layout = "Mill",
                                     .sequence = "d65, c",
                                     .givesMeans = true},
                            .name = "Bench/2, left"};
        must(saveProfile(workstation, touch));
        must(saveProfile(workstation, {.driver = "typed", .name = "Spare"}));
        QCOMPARE(profileNames(workstation), (QStringList{touch.name, "Spare"}));
        QCOMPARE(loadProfile(workstation, touch.name), touch);
        QCOMPARE(loadProfile(workstation)->driver, "typed");
    }
};

QTEST_GUILESS_MAIN(TestFeeds)
#include "test_feeds.moc"
