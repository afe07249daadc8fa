#include "tests/support/command_fixture.h"

#include <QJsonDocument>

using namespace chromapad;
using namespace chromapad::test;
using colorimetry::Lab;

namespace {

/// A flat spectrum from 400 to 700 nm for each row, after whatever the row begins with.
QByteArray flatTable(const QByteArray& headings, const QList<std::pair<QByteArray, QByteArray>>& rows) {
    QByteArray table = headings;
    for (int nm = 400; nm <= 700; nm += 10) {
        table += ',' + QByteArray::number(nm);
    }
    for (const auto& [start, level] : rows) {
        table += '\n' + start + QByteArray(',' + level).repeated(31);
    }
    return table;
}

} // namespace

/// Import and export as real processes.
class TestExchangeCommands : public QObject, CommandFixture {
    Q_OBJECT

    /// "A: top 2 wire 1; B: top 1"
    [[nodiscard]] QString padsOf(const QString& options) const {
        QStringList pads;
        for (const QJsonValue pad : json("import f.csv " + options)["pads"].toArray()) {
            pads.append(pad["sample"].toString() + u':');
            for (const QJsonValue side : pad["sides"].toArray()) {
                pads.last() += QString(" %1 %2").arg(side["side"].toString()).arg(side["pieces"].toArray().size());
            }
        }
        return pads.join("; ");
    }

    void checkRefused(const QString& line, const char* cause) const {
        const Outcome outcome = run(line);
        QCOMPARE(outcome.status, 2);
        CHECK_CONTAINS(outcome.errors, cause);
    }

private slots:
    void init() { startAfresh(); }

    void oneScaleServesTheWholeFileAndNothingIsClipped() {
        write("percent.csv", flatTable("name", {{"a", "85"}, {"b", "0.5"}}));
        write("fraction.csv", flatTable("name", {{"a", "0.85"}, {"b", "0.5"}, {"c", "1.05"}}));
        const QJsonValue samples = json("compute percent.csv fraction.csv")["samples"];
        qsizetype index = 0;
        for (const double lightness : {93.883, 4.516, 93.883, 76.069, 101.902}) {
            CHECK_NEAR(samples[index]["L"].toDouble(), lightness, 0.01);
            ++index;
        }
    }

    void rowsAreGroupedIntoPadsAndSides() {
        write("f.csv",
              flatTable("name",
                        {{"R-1041 top 1", "80"}, {"R-1041 top 2", "81"}, {"R-1041 wire 1", "82"}, {"R-1042", "83"}}));
        QCOMPARE(padsOf("--group name"), "R-1041: top 2 wire 1; R-1042: top 1");
        QCOMPARE(padsOf("--every 2 --side both --sample K"), "K 1: top 1 wire 1; K 2: top 1 wire 1");
        QCOMPARE(padsOf("--group one --rows 1,3-4 --side wire"), "f: wire 3");
        checkRefused("pad f.csv --rows 2-5", "The file has 4 samples");
    }

    void readingsUnderOtherConditionsAreNeverAveragedAndAFailureStoresNothing() {
        write("f.csv", flatTable("name,Measurement condition",
                                 {{"a,M0", "90"}, {"b,M0", "90"}, {"c,M0", "90"}, {"d,M2", "85"}}));
        checkRefused("import f.csv --every 2", "f.csv: line 5: this reading (UV excluded) cannot be averaged");
        checkRefused("import f.csv --sample R --uv d65", "contradicts");
        QCOMPARE(json("list")["pads"].toArray().size(), 0);
        QCOMPARE(padsOf("--group conditions"), "f (UV included, not adjusted): top 3; f (UV excluded): top 1");
    }

    void computeTakesTransmittanceAndSaysSoButAPadDoesNot() {
        write("f.csv", flatTable("Transmittance\nname", {{"a", "85"}}));
        const Outcome outcome = run("compute f.csv --format json");
        QCOMPARE(outcome.json()["samples"][0]["quantity"], "transmittance");
        CHECK_CONTAINS(outcome.errors, "The values are transmittance");
        checkRefused("pad f.csv", "f.csv: line 3: the values are transmittance");
    }

    /// A flat 85 % has L* 93.883.
    void theFilesOwnColoursAreOnlyACrossCheck() {
        write("right.csv", flatTable("name,L*(D65),a*(D65),b*(D65)", {{"a,93.88,0,0", "85"}}));
        write("wrong.csv", flatTable("name,L*(D65),a*(D65),b*(D65)", {{"a,90.88,0,0", "85"}}));
        CHECK_CONTAINS(run("compute right.csv").errors, "agree with its spectra within 0.01");
        const Outcome wrong = run("compute wrong.csv --format json");
        CHECK_CONTAINS(wrong.errors, "differ from its spectra by up to 3.01");
        CHECK_NEAR(wrong.json()["samples"][0]["L"].toDouble(), 93.883, 0.01);
    }

    /// 85 % and 50 % of the white of C/2°, whose L* are 93.883 and 76.069.
    void aFilterInstrumentsTableGoesToItsReportButUnderNoOtherLight() {
        write("f.csv", "Piece;X;Y;Z\n1;83,3629;85;100,4972\n2;49,037;50;59,116\n");
        checkRefused("compute f.csv", "f.csv: the file has no spectra, only XYZ");
        checkRefused("compute f.csv --illuminant C", "State the illuminant and the observer");
        checkRefused("pad f.csv --illuminant A --observer 2", "not the illuminant and observer of ISO 5631");
        CHECK_LAB(labIn(json("compute f.csv --illuminant C --observer 2 --indices")["samples"][0]), (Lab{93.883, 0, 0}),
                  0.001);

        const QJsonValue pad = json("import f.csv --sample R --illuminant C --observer 2");
        QCOMPARE(pad["method"], "ISO 5631-1");
        CHECK_NEAR(pad["sides"][0]["mcdm"].toDouble(), (93.883 - 76.069) / 2, 0.001);
        QCOMPARE(run("report 1 --output r.pdf --place Mill").status, 0);
        const QString report = pdfPages(m_folder->path("r.pdf")).join(u' ');
        CHECK_CONTAINS(report, "the instrument gave XYZ without a spectrum");
        QVERIFY(!report.contains("Radiance factor"));
        checkRefused("show 1 --illuminant D65", "its colour under D65/2° cannot be known");
        checkRefused("report 1 --output r.pdf --method iso5631-2", "only XYZ for C/2°");
    }

    void exportedPadsComeBackAsTheyWere() {
        write("f.csv", knownPadCsv());
        QCOMPARE(run("import f.csv --every 5 --grade Office").status, 0);
        const QJsonValue outcome = json("export 1 2 1 --output f.csv");
        QCOMPARE(outcome["readings"], 10);
        checkRefused("import f.csv --sample R", "holds 2 pads");
        QCOMPARE(padsOf("--group file"), "f 1: top 5; f 2: top 5");
        const auto sidesOf = [this](const QString& padId) {
            // But for the readings' own ids.
            return QString(QJsonDocument(json("show " + padId)["sides"].toArray()).toJson())
                .remove(QRegularExpression(R"("id": \d+)"));
        };
        QCOMPARE(sidesOf("4"), sidesOf("2"));
        QCOMPARE(json("show 4")["grade"], "Office");
        checkRefused("export 9 --output x.csv", "no pad 9");
    }
};

QTEST_GUILESS_MAIN(TestExchangeCommands)
#include "test_exchange_commands.moc"
