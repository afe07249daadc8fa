
#include "instrument/datacolor/codec.h"
#include "tests/support/programs.h"
#include "tests/support/skipping.h"

using namespace chromapad;
using namespace chromapad::test;
using namespace chromapad::instrument::datacolor;
using colorimetry::Lab;

/// Real instruments' output. docs/development.md says where the files come from.
class TestReferenceFiles : public QObject {
    Q_OBJECT

    [[nodiscard]] static QString reference(const QString& name) {
        return qEnvironmentVariable("CHROMAPAD_REFERENCE_DIR") + u'/' + name;
    }

    const QString m_paperWhite = reference("corpus/cgats/i1profiler_paperwhite_192_readings_M2.txt");

private slots:
    void initTestCase() { test::skipWithoutReferenceFiles(); }

    void tenRealReadingsGiveTheKnownResultAndReport() {
        const Folder folder;
        const Cli cli(folder);
        QByteArrayList lines = contentOf(m_paperWhite).replace("SETS\t192", "SETS\t10").split('\n');
        lines.remove(lines.indexOf("BEGIN_DATA") + 11, 182);
        const QJsonValue pad =
            cli.run({"import", folder.write("ten.txt", lines.join('\n')), "--sample", "Inkjet", "--format", "json"})
                .json();
        const QJsonValue side = pad["sides"][0];
        QCOMPARE(side["pieces"].toArray().size(), 10);
        CHECK_LAB(labIn(side["mean"]), (Lab{92.8115, -0.1002, -0.4738}), 0.00005);
        CHECK_NEAR(side["mcdm"].toDouble(), 0.0910, 0.00005);
        QVERIFY(departureCodes(pad).contains("geometry"));

        QCOMPARE(cli.run({"report", "1", "--output", "report.pdf", "--place", "Mill"}).status, 0);
        const QStringList pages = pdfPages(folder.path("report.pdf"));
        QCOMPARE(pages.size(), 2);
        for (const char* item : {"92.8 -0.100 -0.474 0.091", "Table A.3", "geometry was not recorded",
                                 "i1iSis 2 XL, serial no. 11397", "2019-10-04, as stated", "UV excluded"}) {
            CHECK_CONTAINS(pages[0], item);
        }
    }

    /// The expected figures were computed with NumPy from Table A.3.
    void all192ReadingsGoThroughImportAndReport() {
        const Folder folder;
        const Cli cli(folder);
        const QJsonValue side =
            cli.run({"import", m_paperWhite, "--sample", "Inkjet", "--format", "json"}).json()["sides"][0];
        CHECK_LAB(labIn(side["mean"]), (Lab{92.9180, -0.0999, -0.4082}), 1e-4);
        CHECK_NEAR(side["mcdm"].toDouble(), 0.100342, 1e-6);
        QCOMPARE(cli.run({"report", "1", "--output", "report.pdf", "--place", "Mill"}).status, 0);
        CHECK_CONTAINS(pdfPages(folder.path("report.pdf")).at(0), "192 pieces 92.9 -0.0999 -0.408 0.10");
        CHECK_CONTAINS(cli.run({"pad", m_paperWhite, "--uv", "d65"}).errors, "contradicts");
    }

    void indicesOfARealSampleEqualKonicaMinoltas() {
        const Folder folder;
        const QString path = reference("corpus/spectramagic/cm26dg_sci_sce_with_indices.csv");
        const QJsonValue first =
            Cli(folder).run({"compute", path, "--indices", "--format", "json"}).json()["samples"][0];
        CHECK_LAB(labIn(first), (Lab{87.86, 0.38, 2.68}), 0.01);
        for (const auto& [key, theirs] :
             {std::pair("whiteness", 58.81), {"tint", -1.75}, {"brightness", 69.11}, {"yellowness", 5.77}}) {
            CHECK_NEAR(first[key].toDouble(), theirs, 0.02);
        }
    }

    void realDatacolorRepliesDecode_data() {
        QTest::addColumn<char>("calibration");
        QTest::addColumn<QString>("firmware");
        QTest::newRow("sf600-status.bin") << 'R' << "9.23";
        QTest::newRow("dc800-status.bin") << 'x' << "1.00";
        QTest::newRow("dc800-black-calibration.bin") << 'B' << "1.02";
    }

    void realDatacolorRepliesDecode() {
        const Decoded decoded =
            decodeReply(contentOf(reference("protocols/captures/datacolor/") + QTest::currentDataTag()));
        QCOMPARE(decoded.consumed, 28);
        QVERIFY(std::holds_alternative<Reply>(decoded.frame));
        const Status& status = std::get<Reply>(decoded.frame).status;
        QTEST(status.calibration, "calibration");
        QTEST(QString(status.firmware), "firmware");
        QCOMPARE(status.model, 's');
        QCOMPARE(opticsOf(status), (Optics{Specular::Included, Aperture::Large, UvMode::Included}));
    }
};

QTEST_GUILESS_MAIN(TestReferenceFiles)
#include "test_reference_files.moc"
