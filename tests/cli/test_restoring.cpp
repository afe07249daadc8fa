#include "core/lab/workstation.h"
#include "tests/support/command_fixture.h"

#include <QDir>

using namespace chromapad;
using namespace chromapad::test;

/// What a restore says, and which numbers follow it. The backup has pad 1 with report 1.
class TestRestoring : public QObject, CommandFixture {
    Q_OBJECT

    [[nodiscard]] static QString number(int sequence, const char* series = "") {
        return QString("%1%2-%3").arg(series).arg(QDate::currentDate().year()).arg(sequence, 5, 10, QChar(u'0'));
    }

    int storePad(const QString& sample, const QString& options = {}) const {
        return json("import pad.csv --lot L1 --sample " + sample + options)["id"].toInt();
    }

    QString issue(int padId, const QString& options = " --output report.pdf") const {
        const QJsonValue issued = json(QString("report %1").arg(padId) + options);
        return (options.contains("--folder") ? issued["reports"][0] : issued)["report"].toString();
    }

    void loseDatabase() const { QVERIFY(QFile::remove(m_cli->database())); }

    /// The options that name what is then restored over.
    [[nodiscard]] QString place(bool onServer) const {
        if (onServer) {
            return " --db " + Server::shared().createDatabase();
        }
        write(QDir(m_folder->path()).relativeFilePath(m_cli->database()), QByteArray(9000, 'x'));
        return {};
    }

    [[nodiscard]] QByteArray handoffFile(const QString& padAndRevision) const {
        const QFileInfoList files = QDir(m_folder->path("mill")).entryInfoList({"*_" + padAndRevision + "_*"});
        return files.size() == 1 ? contentOf(files.first().filePath()) : QByteArray::number(files.size());
    }

    static void addPlaces() {
        QTest::addColumn<bool>("onServer");
        QTest::newRow("over an unreadable file") << false;
        QTest::newRow("onto a server") << true;
    }

private slots:
    void init() {
        startAfresh();
        m_cli->setEnvironment("CHROMAPAD_NEW_PASSWORD", "long enough");
        QVERIFY(QDir(m_folder->path()).mkdir("mill"));
        std::ignore = json("letterhead --place Mill");
        std::ignore = json("handoff --folder mill");
        std::ignore = json("users --add Leaver");
        issue(storePad("R-1"));
        std::ignore = json("certificate L1 --output certificate.pdf");
        std::ignore = json("backup --output copy.db");
    }

    void aNewDatabaseVouchesForNothing() {
        issue(storePad("R-2"));
        std::ignore = json("users --change Leaver --active no");
        loseDatabase();
        std::ignore = json("users --add Stranger");
        issue(storePad("R-9"), " --place Mill --output report.pdf");

        const Outcome outcome = run("restore copy.db --format json");
        for (const char* key : {"numbersKept", "deliveriesKept", "accountsKept"}) {
            QCOMPARE(outcome.json()[key], QJsonValue(false));
        }
        CHECK_CONTAINS(outcome.errors, "does not continue this backup");
        CHECK_CONTAINS(outcome.errors, "may be given out again");
        CHECK_CONTAINS(outcome.errors, "an account that was closed since is open again");
        QCOMPARE(outcome.json()["givenTwice"], QJsonArray{number(1)});
        QCOMPARE(json("users")["users"].toArray().size(), 1);
        QCOMPARE(storePad("R-3"), 3);
    }

    void aSecondRestoreKnowsNoMoreThanTheFirst() {
        loseDatabase();
        for (int round = 0; round < 2; ++round) {
            QCOMPARE(json("restore copy.db")["numbersKept"], QJsonValue(false));
        }
        std::ignore = json("backup --output later.db");
        QCOMPARE(json("restore later.db")["numbersKept"], QJsonValue(true));
    }

    void aRecordThatWentAnotherWayKeepsItsAccountsButClaimsNothing() {
        std::ignore = storePad("R-2");
        std::ignore = json("backup --output later.db");
        std::ignore = json("users --change Leaver --active no");
        QVERIFY(json("restore copy.db")["accountsKept"].toBool());
        const Outcome outcome = run("restore later.db --format json");
        QCOMPARE(outcome.json()["accountsKept"], QJsonValue(false));
        CHECK_CONTAINS(outcome.errors, "are those of the replaced database");
        QCOMPARE(json("users")["users"][0]["active"], QJsonValue(false));
    }

    void numbersAreFoundAmongTheCopiesAndTheHandoffFiles_data() { addPlaces(); }

    void numbersAreFoundAmongTheCopiesAndTheHandoffFiles() {
        QFETCH(bool, onServer);
        // Where the window files its copies.
        must(lab::Workstation::inFolder(m_folder->path("home/.config/chromapad"))
                 .setValues({{lab::Workstation::reportFolderKey, m_folder->path("filed")}}));
        issue(storePad("R-2"), " --folder filed");
        issue(storePad("R-3"), " --folder filed");
        for (const char* lot : {"L2", "L3"}) {
            std::ignore = json(QString("edit 1 --reason slip --lot ") + lot);
            issue(1, " --folder filed");
        }
        QVERIFY(QDir(m_folder->path("filed")).remove(number(1) + "-rev2_R-1.pdf"));
        std::ignore = json("certificate L3 --folder sent");

        const QString db = place(onServer);
        const QJsonValue restored = json("restore copy.db --copies sent" + db);
        QCOMPARE(restored["numbersKept"], QJsonValue(false));
        QCOMPARE(restored["last"], (QJsonObject{{"report", number(3)}, {"certificate", number(2, "C")}, {"pad", 3}}));
        QCOMPARE(json("handoff" + db)["waiting"].toInt(), 1);
        QCOMPARE(storePad("R-4", db), 4);
        QCOMPARE(issue(4, " --output report.pdf" + db), number(4));
        QCOMPARE(issue(1, " --output report.pdf" + db), number(1) + " rev. 4");
        CHECK_CONTAINS(handoffFile("1-4"), "\n1,4,R-1,,,,L1,");
        QCOMPARE(run("verify" + db).status, 0);
    }

    void theLastNumbersCanBeGiven_data() { addPlaces(); }

    void theLastNumbersCanBeGiven() {
        QFETCH(bool, onServer);
        const QString db = place(onServer);
        std::ignore = json("restore copy.db --last-pad 57 --last-issued " + number(42) + db);
        QCOMPARE(storePad("R-2", db), 58);
        QCOMPARE(issue(58, " --output report.pdf" + db), number(43));

        // And afterwards, but never backwards.
        QCOMPARE(json("numbers --last-pad 3 --last-issued " + number(7, "C") + " --last-issued " + number(5) + db),
                 (QJsonObject{{"report", number(43)}, {"certificate", number(7, "C")}, {"pad", 58}}));
        std::ignore = json("edit 58 --lot L2 --reason slip" + db);
        QCOMPARE(json("certificate L2 --output certificate.pdf" + db)["certificate"], number(8, "C"));
    }

    void aMistypedNumberChangesNothing() {
        for (const char* options :
             {"--last-issued 42", "--last-issued 2999-00042", "--last-pad x", "--copies absent"}) {
            QCOMPARE(run(QString("restore copy.db ") + options).status, 2);
        }
        QCOMPARE(json("trail --last 1")["entries"][0]["subject"], "certificate");
    }

    void whatWasCorrectedSinceTheBackupIsSuperseded() {
        std::ignore = json("edit 1 --lot L1 --customer Wrong --reason slip");
        QCOMPARE(issue(1), number(1) + " rev. 2");
        std::ignore = json("certificate L1 --output certificate.pdf");

        const QJsonValue restored = json("restore copy.db");
        QVERIFY(restored["numbersKept"].toBool());
        QCOMPARE(restored["outOfDate"], (QJsonArray{number(1), number(1, "C")}));
        QCOMPARE(restored["handoffsQueued"].toInt(), 1);
        QCOMPARE(handoffFile("1-3"), handoffFile("1-1").replace("\n1,1,", "\n1,3,"));

        for (int round = 0; round < 2; ++round) {
            QCOMPARE(issue(1), number(1) + " rev. 3");
            QCOMPARE(json("certificate L1 --output certificate.pdf")["revision"].toInt(), 3);
        }
        const QString text = pdfPages(m_folder->path("report.pdf")).join(u' ');
        CHECK_CONTAINS(text, "It also replaces every revision in between.");
        CHECK_CONTAINS(text, "restored from a backup");
        QCOMPARE(issue(1, " --revision 1 --output report.pdf"), number(1));
    }
};

QTEST_GUILESS_MAIN(TestRestoring)
#include "test_restoring.moc"
