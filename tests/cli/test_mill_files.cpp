#include "tests/support/command_fixture.h"

#include <QDir>

using namespace chromapad;
using namespace chromapad::test;

namespace {

QString figuresOf(const QJsonValue& lab) {
    return QString::asprintf("%.3f %.3f %.3f", lab["L"].toDouble(), lab["a"].toDouble(), lab["b"].toDouble());
}

/// "R-1 03-04T06:30 PM1 Office 80: top 2 94.098 2.177 -6.420". The day of import is left out.
QString lineOf(const QJsonValue& pad) {
    const QString date = pad["sampledAt"].toString();
    QStringList sides;
    for (const QJsonValue side : pad["sides"].toArray()) {
        sides.append(side["side"].toString() + u' ' + QString::number(side["pieces"].toArray().size()) + u' ' +
                     figuresOf(side["mean"]));
    }
    return QStringList{pad["sample"].toString(), date < "2026-05" ? date.mid(5, 11) : QString(),
                       pad["machine"].toString(), pad["grade"].toString()}
               .join(u' ')
               .simplified() +
           ": " + sides.join(", ");
}

QStringList linesOf(const QJsonValue& result) {
    QStringList lines;
    for (const QJsonValue sample : result["samples"].toArray()) {
        lines.append(figuresOf(sample));
    }
    for (const QJsonValue pad : result["sides"].isArray() ? QJsonArray{result} : result["pads"].toArray()) {
        lines.append(lineOf(pad));
    }
    return lines;
}

QStringList history(const QStringList& figures, const QStringList& times = QStringList(3, "00:00"),
                    const QString& stem = "R-104") {
    const QStringList days{"03-04", "03-13", "04-02"};
    QStringList lines;
    for (int reel = 0; reel < 3; ++reel) {
        lines.append(QString("%1%2 %3T%4 PM1 Office 80: top %5")
                         .arg(stem)
                         .arg(reel + 1)
                         .arg(days[reel], times[reel], figures[reel]));
    }
    return lines;
}

// Calculated apart from the product, from Table A.3 of ISO 5631-2.
const QStringList ofSpectra{"2 94.098 2.177 -6.420", "2 93.583 2.349 -6.017", "2 94.521 1.997 -6.870"};
const QStringList threePieces{"94.054 2.170 -6.447", "94.141 2.184 -6.393", "93.968 2.159 -6.503"};
const QString topSide = "top 3 94.054 2.171 -6.448";
const QString wireSide = "wire 3 93.626 2.339 -6.036";
// As the files have them.
const QStringList colours{"94.050 2.170 -6.450", "93.630 2.340 -6.040", "94.480 2.000 -6.850"};
const QStringList ofColours{"1 " + colours[0], "1 " + colours[1], "1 " + colours[2]};
const QString d65 = " --illuminant D65 --observer 10";

} // namespace

/// The untidy files of tests/exchange/cases, through the command line.
class TestMillFiles : public QObject, CommandFixture {
    Q_OBJECT

    static void add(const QString& command, const QStringList& expected, const QString& note = {}) {
        QTest::newRow(qPrintable(command)) << expected << note;
    }

    /// As run(), but a file's name keeps its "_".
    [[nodiscard]] Outcome runOnCase(const QString& command) const {
        QStringList words = command.split(u' ');
        words[1].prepend(CHROMAPAD_SOURCE "/tests/exchange/cases/");
        return m_cli->run(words << "--format"
                                << "json");
    }

private slots:
    void init() { startAfresh(); }

    void eachGivesItsResult_data() {
        QTest::addColumn<QStringList>("expected");
        QTest::addColumn<QString>("note");
        for (const char* name :
             {"dates_day_first.csv", "dates_month_name.csv", "dates_d_mmm_format.xlsx", "merged_reel.xlsx",
              "history_plain.csv", "history_german.csv", "history_other_headings.csv"}) {
            for (const char* grouping : {"", " --group file", " --group name"}) {
                add(QString("import ") + name + grouping, history(ofSpectra));
            }
        }
        add("import time_column.xlsx --group file", history(ofSpectra, {"06:30", "14:05", "22:10"}));
        add("import history_row_per_reel.csv --group file" + d65, history(ofColours));
        add("import history_reel_ends_in_dash_number.csv --group name" + d65,
            history(ofColours, QStringList(3, "00:00"), "2603-0"));
        add("import history_reel_not_tested.csv --group name" + d65, {history(ofColours)[0], history(ofColours)[2]},
            "Line 3: “R-1042” has no colour");
        add("import side_written_once.csv --sample R", {"R: " + topSide + ", " + wireSide}, "repeat the one above");
        add("import sides_above_columns.csv --sample R", {"R: " + topSide + ", " + wireSide});
        add("import two_heading_rows.xlsx --group file", {"R-1041 03-04T06:30: " + topSide + ", " + wireSide});
        add("import sheet_per_reel.xlsx --group file", {"R-1041: " + topSide, "R-1042: top" + wireSide.mid(4)},
            "without a date");
        add("import summary_std.csv --sample R", {"R: " + topSide}, "Line 6: “Std”");
        add("import standard_row_first.csv --sample R", {"R: " + topSide}, "Line 2: “Std” was taken for a standard");
        add("import standard_with_batches.qtx --sample R", {"R 03-04T06:30: " + topSide}, "was taken for a standard");
        add("import uv_vis_baseline_column.csv --sample R", {"R: top " + ofSpectra[0]}, "Column 2: “Baseline 100%T”");
        add("import backing_column.csv --sample R --uv c --programme opacity", {"R: " + topSide});
        add("import nix_like.csv --group name",
            {"R-1041 03-04T06:30: top 1 94.054 2.170 -6.447", "R-1042 03-04T06:31: top 1 93.626 2.340 -6.036"});
        add("import lab_headings_with_words.csv --group name" + d65,
            {"R-1041: top " + ofColours[0] + ", wire " + ofColours[1]});
        add("compute rgb_before_lab_small.csv" + d65, colours.first(2), "not used: “R”, “G”, “B”");
        add("compute lab_target_then_measured.csv" + d65, colours, "“Target L*”");
        add("compute lab_in_columns.csv" + d65, {colours[0], "94.140 2.180 -6.390", "93.970 2.160 -6.500"});
        add("compute id_column_before_nm.csv", threePieces.first(1));
        for (const char* name : {"rows_in_quotes.csv", "long_table.csv", "old_excel.xls", "libreoffice.ods"}) {
            add(QString("compute ") + name, threePieces);
        }
    }

    void eachGivesItsResult() {
        QFETCH(QStringList, expected);
        QFETCH(QString, note);
        const Outcome outcome = runOnCase(QTest::currentDataTag());
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        QCOMPARE(linesOf(outcome.json()), expected);
        CHECK_CONTAINS(outcome.errors, note);
    }

    void whatCannotBeReadIsRefusedByItsName() {
        for (const auto& [command, words] :
             {std::pair("compute color_master.mif", "a MIF file"),
              {"compute two_blocks.jdx", "a JCAMP-DX file"},
              {"compute micrometres.txt", "in micrometres"},
              {"compute fractions_then_cti3.txt", "look like fractions"},
              {"import history_plain.csv --sample History", "several reels (R-1041, R-1042)"}}) {
            const Outcome outcome = runOnCase(command);
            QCOMPARE(outcome.status, 2);
            CHECK_CONTAINS(outcome.errors, words);
        }
        CHECK_CONTAINS(runOnCase("compute percent_and_fraction_rows.csv").errors, "Line 3: all values are below 2");
    }

    void figuresAndDetailsComeAlong() {
        QCOMPARE(runOnCase("import history_row_per_reel.csv" + d65).status, 0);
        for (const auto& [property, expected] :
             {std::pair("brightness", QList{97.1, 96.4, 98.2}), {"opacity", {92.3, 92.6, 91.9}}}) {
            QList<double> values;
            for (const QJsonValue point : json(QString("trend --property ") + property)["points"].toArray()) {
                values.append(point["value"].toDouble());
            }
            QCOMPARE(values, expected);
        }
        QCOMPARE(runOnCase("import history_plain.csv").json()["pads"][2]["grammage"], 80);
        const QJsonValue backed = runOnCase("import backing_column.csv --sample R --uv c --programme opacity").json();
        CHECK_NEAR(backed["sides"][0]["properties"]["opacity"]["value"].toDouble(), 92.0, 0.05);
        const Id nix = runOnCase("import nix_like.csv").json()["pads"][0]["id"].toInteger();
        QCOMPARE(RawDatabase(m_cli->database()).rows(QString("SELECT uv_mode FROM reading WHERE pad_id = %1").arg(nix)),
                 QStringList{"excluded"});
    }

    void ourCxfIsValid() {
        const QString schema = qEnvironmentVariable("CHROMAPAD_REFERENCE_DIR") + "/corpus/schemas/CxF3_Core.xsd";
        if (!QFile::exists(schema)) {
            QSKIP("The schema is among the reference files; see docs/development.md.");
        }
        int pad = 0;
        for (const QString& command :
             {QString("three_pieces.csv --geometry 45/0"), QString("three_pieces.csv --geometry d/0 --uv d65"),
              QString("three_pieces.csv --geometry d/8"), QString("from_350nm.csv"),
              QString("backing_column.csv --uv c"), "lab_in_columns.csv" + d65}) {
            QCOMPARE(runOnCase("import " + command + " --sample R").status, 0);
            QCOMPARE(run(QString("export %1 --output %1.cxf").arg(++pad)).status, 0);
            const Outcome checked =
                runProgram("xmllint", {"--noout", "--schema", schema, m_folder->path(QString("%1.cxf").arg(pad))});
            QVERIFY2(checked.status == 0, qPrintable(checked.errors));
        }
    }
};

QTEST_GUILESS_MAIN(TestMillFiles)
#include "test_mill_files.moc"
