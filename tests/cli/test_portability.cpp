#include "tests/support/command_fixture.h"
#include "tests/support/failing_disk.h"

using namespace chromapad;
using namespace chromapad::test;

/// What goes wrong on Windows, as far as Linux can show it.
class TestPortability : public QObject, CommandFixture {
    Q_OBJECT

    [[nodiscard]] QString fontsIn(const QString& pdf) const {
        return runProgram("pdffonts", {m_folder->path(pdf)}).output;
    }

private slots:
    void init() { startAfresh(); }

    void aReportLooksTheSameWithoutTheSystemsFonts() {
        const QString words = " --sample Büro --grade Office --lot L1 --programme full";
        QCOMPARE(run("grade Office --target 90,1,2 --around 1,1,1 --limit dE=:2").status, 0);
        QCOMPARE(run("import pad.csv" + words).status, 0);
        QCOMPARE(run("report 1 --place Mill --output usual.pdf").status, 0);
        m_cli->setEnvironment("FONTCONFIG_FILE", m_folder->write("fonts.conf", "<fontconfig></fontconfig>"));
        QCOMPARE(run("import pad.csv" + words).status, 0);
        QCOMPARE(run("report 2 --place Mill --output bare.pdf").status, 0);

        CHECK_CONTAINS(fontsIn("bare.pdf"), "Roboto-Regular");
        CHECK_CONTAINS(fontsIn("bare.pdf"), "Roboto-Medium");
        const auto wordsOf = [this](const QString& pdf) {
            // Numbers, times and fingerprints differ.
            return pdfPages(m_folder->path(pdf)).join(u' ').remove(QRegularExpression(R"(\b[0-9a-f]+\b| )"));
        };
        CHECK_CONTAINS(wordsOf("bare.pdf"), "Büro");
        QCOMPARE(wordsOf("bare.pdf"), wordsOf("usual.pdf"));
    }

    void aPatternNamesFiles() {
        write("second.csv", knownPadCsv(3));
        QCOMPARE(json("compute *.csv")["samples"].toArray().size(), 13);
        QCOMPARE(json("compute ./sec?nd.csv")["samples"].toArray().size(), 3);
        CHECK_CONTAINS(run("compute *.txt").errors, "*.txt");
        CHECK_CONTAINS(run("import *.csv").errors, "“second.csv” was not expected");
        write("[a] 1.txt", knownPadCsv(4));
        QCOMPARE(json("compute [a]*.txt")["samples"].toArray().size(), 4);
        write("*.csv", knownPadCsv(2));
        QCOMPARE(json("compute *.csv")["samples"].toArray().size(), 2);
    }

    void aFileThatIsOpenElsewhereIsCalledSo() {
        QCOMPARE(run("import pad.csv --sample R-1").status, 0);
        write("shift.xlsx", "as it was");
        m_cli->setEnvironment("LD_PRELOAD", CHROMAPAD_FAILING_DISK);
        m_cli->setEnvironment("ASAN_OPTIONS", "verify_asan_link_order=0");
        m_cli->setEnvironment(diskFaultVariable,
                              "held 0 " + m_folder->path().chopped(m_folder->path().endsWith(u'/') ? 1 : 0));
        CHECK_CONTAINS(run("export 1 --output shift.xlsx").errors, "It may be open in another program");
        QCOMPARE(contentOf(m_folder->path("shift.xlsx")), "as it was");
        CHECK_CONTAINS(run("export 1 --output new.xlsx").errors, "Permission denied. Check");
    }
};

QTEST_GUILESS_MAIN(TestPortability)
#include "test_portability.moc"
