#include "core/colorimetry/differences.h"
#include "core/exchange/sample_file.h"
#include "tests/support/programs.h"
#include "tests/support/skipping.h"

#include <QRegularExpression>

using namespace chromapad;
using namespace chromapad::test;
using colorimetry::Lab;

/// Other programs' files, each against its line in INDEX.tsv. docs/development.md says where they come from.
class TestCorpus : public QObject {
    Q_OBJECT

    [[nodiscard]] static QString pathOf(const QString& name) {
        return qEnvironmentVariable("CHROMAPAD_REFERENCE_DIR") + "/corpus/" + name;
    }

    /// The largest ΔE*ab between our colours and the file's own.
    [[nodiscard]] static double worstDifference(const QString& path, const QJsonValue& computed) {
        const colorimetry::WhitePoint white = colorimetry::nominalWhitePoint(
            {*colorimetry::illuminantNamed(computed["illuminant"].toString().toStdString()),
             computed["observer"] == 2 ? colorimetry::Observer::Cie1931 : colorimetry::Observer::Cie1964});
        const auto colours = must(exchange::readSampleFile(path)).ownColours;
        double worst = colours.empty() ? INFINITY : 0;
        for (const auto& [sample, form, v] : colours) {
            const Lab theirs =
                form == ColourForm::Cielab ? Lab{v[0], v[1], v[2]} : colorimetry::toLab({v[0], v[1], v[2]}, white);
            worst = std::max(worst,
                             colorimetry::deltaEab(labIn(computed["samples"][static_cast<qsizetype>(sample)]), theirs));
        }
        return worst;
    }

private slots:
    void initTestCase() { test::skipWithoutReferenceFiles(); }

    void eachFileGivesItsSamplesOrItsRefusal_data() {
        QTest::addColumn<QStringList>("entry");
        for (const QString& line : QString(contentOf(pathOf("INDEX.tsv"))).trimmed().split(u'\n').mid(1)) {
            QTest::newRow(qPrintable(line.section(u'\t', 0, 0))) << line.split(u'\t');
        }
    }

    void eachFileGivesItsSamplesOrItsRefusal() {
        QFETCH(QStringList, entry);
        const QString path = pathOf(entry[0]);
        const QString& range = entry[5];
        const QString& scale = entry[6];
        const QString& answer = entry[8];
        const Folder folder;
        const Cli cli(folder);
        const Outcome outcome = cli.run({"compute", path, "--format", "json"});
        for (const auto& [applies, cause] : {std::pair(scale == "absorbance", "absorbance"),
                                             {scale == "relative power", "power of a lamp"},
                                             {range == "no spectra", "no spectra"},
                                             {range.contains("-500/"), "too narrow"}}) {
            if (applies) {
                QCOMPARE(outcome.status, 2);
                CHECK_CONTAINS(outcome.errors, cause);
                return;
            }
        }
        QVERIFY2(outcome.status == 0, qPrintable(outcome.errors));
        QCOMPARE(outcome.json()["samples"].toArray().size(), entry[4].toInt());
        if (scale.contains("transmittance") || scale == "%T") {
            CHECK_CONTAINS(outcome.errors, "are transmittance");
        }
        if (!answer.startsWith("ANSWER")) {
            return;
        }
        const auto companion = QRegularExpression(R"(IDs (\d+), (\d+) .*D50/2 (\S+) (\S+) (\S+))").match(answer);
        if (companion.hasMatch()) {
            int found = 0;
            for (const QJsonValue sample :
                 cli.run({"compute", path, "--format", "json", "--method", "iso5631-3"}).json()["samples"].toArray()) {
                if (sample["name"] == companion.captured(1) || sample["name"] == companion.captured(2)) {
                    CHECK_LAB(labIn(sample),
                              (Lab{companion.captured(3).toDouble(), companion.captured(4).toDouble(),
                                   companion.captured(5).toDouble()}),
                              0.01);
                    ++found;
                }
            }
            QCOMPARE(found, 2);
            return;
        }
        // Each way of recomputing that the index lists, except a plain sum, which the standards forbid.
        const auto viewing = QRegularExpression(R"(^(\w+)/(\d+))").match(entry[9]);
        for (const QString& way : entry[9].split(u';')) {
            if (!way.contains("plain")) {
                const QJsonValue computed =
                    cli.run({"compute", path, "--format", "json", "--illuminant", viewing.captured(1), "--observer",
                             viewing.captured(2), "--bandpass",
                             way.contains("bandpass correction") ? "uncorrected" : "corrected"})
                        .json();
                CHECK_NEAR(worstDifference(path, computed), 0, way.section(u' ', -1).toDouble() + 0.01);
            }
        }
    }
};

QTEST_GUILESS_MAIN(TestCorpus)
#include "test_corpus.moc"
