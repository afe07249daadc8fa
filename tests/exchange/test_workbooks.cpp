#include "tests/support/file_checks.h"
#include "tests/support/programs.h"

using namespace chromapad;
using namespace chromapad::test;

namespace {

constexpr int reels = 600;

/// Some in letters that take two bytes, and long enough together to span several records of an XLS file.
QString reelName(int reel) {
    return QString(reel % 3 == 0 ? "Рулон %1 of the second trial" : "Büro %1 of the first trial").arg(reel);
}

QByteArray textCell(const QString& text, const char* attributes = "") {
    return QString(R"(<table:table-cell office:value-type="string" %1><text:p>%2</text:p></table:table-cell>)")
        .arg(attributes, text)
        .toUtf8();
}

/// Each reel has a merged name, a date, a brightness shown as percent, and an opacity from a formula.
QByteArray flatSpreadsheet() {
    QByteArray xml = R"(<?xml version="1.0" encoding="UTF-8"?><office:document office:version="1.2"
 office:mimetype="application/vnd.oasis.opendocument.spreadsheet" xmlns:of="urn:oasis:names:tc:opendocument:xmlns:of:1.2")";
    for (const char* space : {"office", "table", "text", "style"}) {
        xml += QString(R"( xmlns:%1="urn:oasis:names:tc:opendocument:xmlns:%1:1.0")").arg(space).toUtf8();
    }
    xml += R"( xmlns:number="urn:oasis:names:tc:opendocument:xmlns:datastyle:1.0"><office:automatic-styles>
<number:percentage-style style:name="N1"><number:number number:decimal-places="1"/><number:text>%</number:text></number:percentage-style>
<number:date-style style:name="N2"><number:day/><number:text>.</number:text><number:month/></number:date-style>
<style:style style:name="percent" style:family="table-cell" style:data-style-name="N1"/>
<style:style style:name="day" style:family="table-cell" style:data-style-name="N2"/>
<style:style style:name="hidden" style:family="table"><style:table-properties table:display="false"/></style:style>
</office:automatic-styles><office:body><office:spreadsheet>)";
    const QByteArray headings = "<table:table-row>" + textCell("Reel") + textCell("Date") + textCell("Brightness") +
                                textCell("Opacity") + textCell("Tint") + "</table:table-row>";
    const QByteArray values =
        R"(<table:table-cell table:style-name="day" office:value-type="date" office:date-value="2024-03-04T06:30:00"/>
<table:table-cell table:style-name="percent" office:value-type="percentage" office:value="0.885"/>
<table:table-cell table:formula="of:=90+1.25"/><table:table-cell office:value-type="float" office:value="-2"/></table:table-row>)";
    xml += R"(<table:table table:name="Log">)" + headings;
    for (int reel = 0; reel < reels; ++reel) {
        xml += "<table:table-row>" + textCell(reelName(reel), R"(table:number-rows-spanned="2")") + values;
        xml += "<table:table-row><table:covered-table-cell/>" + values;
    }
    return xml + R"(</table:table><table:table table:name="Old" table:style-name="hidden">)" + headings +
           "<table:table-row>" + textCell("x") + values +
           "</table:table></office:spreadsheet></office:body></office:document>";
}

} // namespace

/// Workbooks as LibreOffice saves them.
class TestWorkbooks : public QObject {
    Q_OBJECT

private slots:
    void eachFormatGivesWhatTheUserSees() {
        const Folder folder;
        const QString source = folder.write("log.fods", flatSpreadsheet());
        for (const QString extension : {"xls", "xlsx", "ods"}) {
            QCOMPARE(runProgram("soffice", {"--headless", "-env:UserInstallation=file://" + folder.path("profile"),
                                            "--convert-to", extension, "--outdir", folder.path(), source})
                         .status,
                     0);
            const exchange::SampleFile file = must(exchange::readSampleFile(folder.path("log." + extension)));
            QCOMPARE(file.notes, QStringList{"The hidden sheet “Old” was left out."});
            QCOMPARE(std::ssize(file.samples), 2 * reels);
            for (int row = 0; row < 2 * reels; ++row) {
                const Measurement reading = sampleOf(file, static_cast<std::size_t>(row));
                QCOMPARE(reading.name, reelName(row / 2));
                QCOMPARE(reading.takenAt, QDateTime(QDate(2024, 3, 4), QTime(6, 30)));
                QCOMPARE(reading.figures,
                         (Figures{{Property::Brightness, 88.5}, {Property::Tint, -2}, {Property::Opacity, 91.25}}));
            }
        }
    }

    void anOldWorkbookThatIsCutShortIsRefused() {
        const QByteArray whole = contentOf(CHROMAPAD_SOURCE "/tests/exchange/cases/old_excel.xls");
        for (qsizetype size = 8; size < whole.size() - 512; size += 101) {
            CHECK_FAILS(exchange::readSamples(whole.first(size)), Input, "damaged");
        }
    }
};

QTEST_GUILESS_MAIN(TestWorkbooks)
#include "test_workbooks.moc"
