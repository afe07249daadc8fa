#include "core/lab/files/file_import.h"
#include "core/lab/files/file_pads.h"
#include "core/lab/files/pad_export.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "tests/support/file_checks.h"
#include "tests/support/programs.h"

#include <QDir>
#include <lcms2.h>

using namespace chromapad;
using namespace chromapad::test;

namespace {

const QStringList awkwardNames{"007",      "=1+1",    "'=x",        "-",         "Total",
                               "\"Grün\"", "a,b;\tc", "two\nlines", "[BATCH 1]", "&#34; <b>,"};

lab::PadResult awkwardPad() {
    Pad pad{.details = {.sample = "@R-1042",
                        .machine = "PM 1",
                        .grade = "Büro 80",
                        .position = "front",
                        .turnUpAt = QDateTime({2025, 3, 4}, {5, 6}, Qt::UTC),
                        .lot = "0012",
                        .customer = "=A&B",
                        .conditioning = {Answer::Yes, 23, 50.5},
                        .fwa = Answer::Yes,
                        .remarks = "Cut\nhere",
                        .method = Method::Iso5631Part1,
                        .programme = Programme::Full,
                        .grammage = 80.5}};
    Conditions conditions = idealConditions();
    conditions.instrument.driver.clear();
    for (int index = 0; index < 10; ++index) {
        Measurement measurement = knownMeasurement(index, conditions);
        // With the few digits that instruments give.
        measurement.spectrum = spectrumOf(360, 700, 10, [&](double nm) {
            return qRound(1e5 * measurement.spectrum->fractions()[static_cast<std::size_t>(nm - 360) / 10]) / 1e5;
        });
        measurement.name = awkwardNames[index];
        measurement.origin = Origin::Simulated;
        pad.readings.push_back(
            {.side = index < 6 ? Side::Top : Side::Wire, .piece = index % 6 + 1, .measurement = measurement});
    }
    return must(lab::evaluate(pad));
}

lab::PadResult padOf(Measurement measurement) {
    measurement.name = "007";
    return must(
        lab::evaluate({.details = {.sample = "@R-1042"}, .readings = {{.measurement = std::move(measurement)}}}));
}

} // namespace

class TestExport : public QObject {
    Q_OBJECT

    [[nodiscard]] static Result<lab::ExportSummary> exportPads(const std::vector<lab::PadResult>& results,
                                                               const QString& path) {
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        std::vector<Pad> pads;
        std::ranges::transform(results, std::back_inserter(pads), &lab::PadResult::pad);
        const std::vector<Id> padIds = must(lab::importPads(laboratory, pads));
        for (const Reading& reading : pads.front().readings) {
            if (reading.exclusion) {
                must(lab::excludeReading(laboratory, padIds.front(), &reading - pads.front().readings.data() + 1,
                                         reading.exclusion->reason));
            }
        }
        return lab::exportPads(laboratory, padIds, path);
    }

    [[nodiscard]] QString exported(const std::vector<lab::PadResult>& pads, const QString& extension) const {
        QString path = m_folder.path("export." + extension);
        must(exportPads(pads, path));
        return path;
    }

    Folder m_folder;

private slots:
    void whatIsWrittenReadsBackUnchanged_data() {
        QTest::addColumn<QString>("extension");
        for (const lab::ExportFormat& format : lab::exportFormats()) {
            QTest::newRow(qPrintable(format.title)) << format.extensions.first();
        }
    }

    void whatIsWrittenReadsBackUnchanged() {
        QFETCH(QString, extension);
        std::vector pads{awkwardPad(),
                         padOf({.spectrum = spectrumOf(400, 700, 20, [](double nm) { return nm / 1e5; })})};
        if (extension != "qtx") {
            pads.push_back(padOf({.directColour = DirectColour{.values = {0.8, 0.85, 0.9}}}));
            pads.push_back(padOf({.directColour = DirectColour{.form = ColourForm::Cielab, .values = {92.5, -1, 2}}}));
        }
        const auto file = must(lab::readStatedFile(exported(pads, extension), {}));
        const auto back = must(lab::padsOf(file, lab::arrange(file, {.grouping = lab::Grouping::Auto}), {})).pads;
        QCOMPARE(back.size(), pads.size());
        for (std::size_t index = 0; index < pads.size(); ++index) {
            const Pad& written = pads[index].pad;
            QCOMPARE(back[index].details, written.details);
            QCOMPARE(back[index].isSimulated(), written.isSimulated());
            QCOMPARE(back[index].readings.size(), written.readings.size());
            for (std::size_t piece = 0; piece < written.readings.size(); ++piece) {
                const Reading& was = written.readings[piece];
                const Reading& is = back[index].readings[piece];
                QCOMPARE(is.measurement.name, was.measurement.name);
                QCOMPARE(std::pair(is.side, is.piece), std::pair(was.side, was.piece));
                QCOMPARE(is.measurement.spectrum, was.measurement.spectrum);
                QCOMPARE(is.measurement.directColour, was.measurement.directColour);
                QCOMPARE(is.measurement.conditions, was.measurement.conditions);
                QCOMPARE(is.measurement.takenAt, was.measurement.takenAt);
            }
        }
    }

    void littleCmsReadsOurCgats() {
        const QString path = exported({awkwardPad(), padOf({.spectrum = spectrumOf(400, 700, 20, ramp)})}, "txt");
        const std::unique_ptr<void, void (*)(void*)> sheet(cmsIT8LoadFromFile(nullptr, qPrintable(path)), cmsIT8Free);
        QVERIFY(sheet);
        QCOMPARE(cmsIT8TableCount(sheet.get()), 2U);
        QCOMPARE(cmsIT8GetPropertyDbl(sheet.get(), "NUMBER_OF_SETS"), 10);
        QCOMPARE(cmsIT8GetProperty(sheet.get(), "ILLUMINATION_NAME"), "C");
        QCOMPARE(cmsIT8GetData(sheet.get(), "1", "SAMPLE_NAME"), "007");
        CHECK_NEAR(cmsIT8GetDataDbl(sheet.get(), "10", "SPECTRAL_NM700"), 0.82, 1e-12);
    }

    /// It converts the workbook to CSV, which shows each cell as a user would see it.
    void libreOfficeReadsOurXlsxAndRunsNoFormula() {
        const Outcome outcome =
            runProgram("soffice", {"--headless", "-env:UserInstallation=file://" + m_folder.path("profile"),
                                   "--convert-to", "csv:Text - txt - csv (StarCalc):44,34,76", "--outdir",
                                   m_folder.path("converted"), exported({awkwardPad()}, "xlsx")});
        QCOMPARE(outcome.status, 0);
        const QString shown = contentOf(m_folder.path("converted/export.csv")).replace('"', "");
        for (const char* part :
             {"\n007,1,@R-1042,top,1,", "\n=1+1,1,", ",Büro 80,", ",0012,=A&B,", ",0.7,0.703,0.706,"}) {
            CHECK_CONTAINS(shown, part);
        }
    }

    void aCsvHasNoCellThatASpreadsheetWouldRun() {
        const QString text = contentOf(exported({awkwardPad()}, "csv"));
        QVERIFY(!text.contains(QRegularExpression("(^|[,\n])\"?[=@+]")));
        CHECK_CONTAINS(text, "\n'=1+1,1,'@R-1042,");
    }

    void excludedReadingsAreLeftOutAndThatIsSaid() {
        Pad pad = awkwardPad().pad;
        pad.readings[2].exclusion = {.reason = "Dirt"};
        const std::vector pads{must(lab::evaluate(pad))};
        CHECK_CONTAINS(must(exportPads(pads, m_folder.path("a.qtx"))).notes.join(u' '), "readings (1) were left out");
        QCOMPARE(must(exchange::readSampleFile(m_folder.path("a.qtx"))).samples.size(), 9U);
        CHECK_CONTAINS(contentOf(exported(pads, "json")), "\"reason\":\"Dirt\"");
    }

    void aFailedExportLeavesTheOldFile() {
        const Folder folder;
        const std::vector pads{padOf({.spectrum = colorimetry::Spectrum::fromFractions(
                                          colorimetry::Grid::regular(400, 2.5, 121), std::vector(121, 0.5))})};
        CHECK_FAILS(exportPads(pads, folder.write("old.cxf", "old")), Input,
                    "CxF holds only even steps of whole nanometres");
        CHECK_FAILS(exportPads(pads, folder.write("old.db", "old")), Input, "does not say which format");
        CHECK_FAILS(exportPads(pads, folder.path("absent/new.csv")), Input, "Cannot write");
        QCOMPARE(contentOf(folder.path("old.cxf")) + contentOf(folder.path("old.db")), "oldold");
        QCOMPARE(QDir(folder.path()).entryList(QDir::Files).size(), 2);
    }
};

QTEST_GUILESS_MAIN(TestExport)
#include "test_export.moc"
