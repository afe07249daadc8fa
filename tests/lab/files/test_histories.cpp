#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"
#include "tests/support/checks.h"
#include "tests/support/sample_files.h"

using namespace chromapad;
using namespace chromapad::test;

namespace {

Result<exchange::SampleFile> read(const QByteArray& content, const exchange::Layout& layout = {}) {
    return lab::readStatedTable(content, {.illuminant = colorimetry::Illuminant::D65,
                                          .observer = colorimetry::Observer::Cie1964,
                                          .teaching = {.taught = layout}});
}

Result<lab::FilePads> made(const QByteArray& content, const exchange::Layout& layout = {},
                           lab::Grouping grouping = lab::Grouping::Auto) {
    return read(content, layout).and_then([grouping](const exchange::SampleFile& file) {
        return lab::padsOf(file, lab::arrange(file, {.grouping = grouping, .sample = "S"}), {.grouping = grouping});
    });
}

QStringList timesOf(const QByteArray& content) {
    QStringList times;
    for (const Pad& pad : must(made(content)).pads) {
        times.append(pad.sampledAt().toLocalTime().toString("yy-MM-dd HH:mm"));
    }
    return times;
}

/// A row of one reel for each text.
QByteArray rowsOf(const char* heading, const QByteArrayList& texts) {
    QByteArray table = QByteArray("Reel,") + heading + ",L*,a*,b*\n";
    for (const QByteArray& text : texts) {
        table += "7," + text + ",93,1,-5\n";
    }
    return table;
}

QByteArray sheetOf(const QByteArray& name, const QByteArrayList& rows) {
    QByteArray xml = "<table:table table:name=\"" + name + "\">";
    for (const QByteArray& row : rows) {
        xml += "<table:table-row>";
        for (const QByteArray& cell : row.split(',')) {
            xml += R"(<table:table-cell office:value-type="string"><text:p>)" + cell + "</text:p></table:table-cell>";
        }
        xml += "</table:table-row>";
    }
    return xml + "</table:table>";
}

/// Each sheet has the one reel given with it.
QByteArray workbookOf(const QList<std::pair<QByteArray, QByteArray>>& sheets) {
    QByteArray content = files::odsContent.left(files::odsContent.indexOf("<table:table "));
    for (const auto& [name, reel] : sheets) {
        content += sheetOf(name, {"Reel,Brightness,Opacity", reel + ",88,91"});
    }
    return files::openDocument(content + "</office:spreadsheet></office:body></office:document-content>");
}

} // namespace

/// What a mill's log has in it besides its reels.
class TestHistories : public QObject {
    Q_OBJECT

private slots:
    void aWordAmongThePiecesIsNeverAveragedUnasked() {
        for (const char* word : {"Aim", "Spec", "Vorgabe", "MW", "Ø", "x̄"}) {
            QCOMPARE(must(made(rowsOf("Piece", {"1", "2", word}))).pads.at(0).readings.size(), 2U);
        }
        const QByteArray foreign = rowsOf("Piece", {"1", "2", "Tavoite"});
        CHECK_FAILS(made(foreign), Question, "“Tavoite”");
        QCOMPARE(must(made(foreign, {.words = {{"Tavoite", exchange::RowKind::Standard}}})).pads.at(0).readings.size(),
                 2U);
        QCOMPARE(must(made(foreign, {.words = {{"Tavoite", exchange::RowKind::Piece}}})).pads.at(0).readings.size(),
                 3U);
        CHECK_CONTAINS(must(made(foreign, {}, lab::Grouping::OnePad)).notes.join(u' '),
                       "“Tavoite” were counted as pieces");
        QCOMPARE(must(made(rowsOf("Name", {"front", "middle", "rear"}))).pads.at(0).readings.size(), 3U);
    }

    void namesOrNumbersThatRecurAreAskedAbout() {
        const QByteArray backings = rowsOf("Name", {"R∞", "R0", "R∞", "R0"});
        CHECK_FAILS(made(backings), Question, "“R∞”, “R0”");
        QCOMPARE(must(made(backings, {.words = {{"R∞", Backing::Pad}, {"R0", Backing::BlackCavity}}}))
                     .pads.at(0)
                     .readings.size(),
                 2U);
        CHECK_FAILS(made(rowsOf("Name", {"päällä 1", "pois 1", "päällä 2", "pois 2"})), Question, "“päällä”, “pois”");
        CHECK_FAILS(made(rowsOf("Piece", {"1", "1", "2", "2"})), Question, "piece 1 comes twice");
        QCOMPARE(must(made(rowsOf("Piece", {"1", "2", "1", "2"}))).pads.size(), 2U);
    }

    void aMonthlySampleIsNotReadYearFirst() {
        const QByteArray monthly = "Reel,Date,Opacity\n1,15.01.19,91\n2,15.02.19,91\n3,15.03.20,91\n";
        QCOMPARE(timesOf(monthly), (QStringList{"19-01-15 00:00", "19-02-15 00:00", "20-03-15 00:00"}));
        QCOMPARE(must(read(monthly)).layout.dateOrder, exchange::DateOrder::DayFirst);
        CHECK_FAILS(made(files::replaced(monthly, ".", "/")), Question, "more than one date");
    }

    void timesAreReadAsAShiftWritesThem() {
        QCOMPARE(
            timesOf("Reel,Date,Time,Opacity\n1,2021-05-03,22:10,91\n2,,24:00,91\n3,,0130,91\n4,,6.3,91\n5,2021-05-04,"
                    "14.45,91\n"),
            (QStringList{"21-05-03 22:10", "21-05-04 00:00", "21-05-04 01:30", "21-05-04 06:30", "21-05-04 14:45"}));
        QCOMPARE(timesOf("Reel,Year,Month,Day,Time,Opacity\n801,2019,3,4,6:00,91\n801,2020,Mar,4,7:00,91\n"),
                 (QStringList{"19-03-04 06:00", "20-03-04 07:00"}));
        CHECK_FAILS(made("Reel,Year,Opacity\n801,2019,91\n802,2019,91\n801,2021,91\n"), Question, "“Year”");
    }

    void aSheetsNameMayGiveTheMachineTheSideOrTheTargets() {
        const auto pads = must(made(workbookOf({{"PM1 2019", "7"}, {"PM2 WS", "7"}, {"Targets", "Office"}}))).pads;
        QCOMPARE(pads.size(), 2U);
        QCOMPARE(std::tuple(pads[0].details.machine, pads[1].details.machine, pads[1].readings.at(0).side),
                 std::tuple("PM1", "PM2", Side::Wire));
        CHECK_CONTAINS(must(read(workbookOf({{"Top", "7"}, {"Viirapuoli", "8"}}))).notes.join(u' '),
                       "otherwise: “Viirapuoli”");
    }

    void aMeanBesideItsPiecesIsNoPiece() {
        const auto result = must(made("Reel,Brightness 1,Brightness 2,Brightness avg,Opacity\n7,88.1,88.3,88.2,91\n"));
        QCOMPARE(result.pads.at(0).readings.size(), 2U);
        QCOMPARE(result.unused.columns, QStringList{"Brightness avg"});
    }

    void reelsMayStandAcrossTheTop() {
        const auto pads = must(made("Reel,1101,1102,1103\nL*,93.1,93.2,93.3\na*,1,1,1\nb*,-5,-5,-5\n")).pads;
        QCOMPARE(pads.at(2).details.sample, "1103");
        QCOMPARE(pads.at(2).readings.at(0).measurement.values()[0], 93.3);
    }
};

QTEST_GUILESS_MAIN(TestHistories)
#include "test_histories.moc"
