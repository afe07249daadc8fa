#include "core/lab/output/fingerprint.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/lookup.h"
#include "core/model/pad_fields.h"
#include "tests/support/command_fixture.h"

#include <set>

using namespace chromapad;
using namespace chromapad::test;

namespace {

/// A value that the field can have, other than its default. Each kind has one, so a new field needs nothing here.
QString sampleTextOf(const PadField& field) {
    switch (field.member.kind) {
    case PadMember::Kind::Text:
        return QString("=%1 „é“").arg(field.column);
    case PadMember::Kind::Term:
        return field.member.keys().at(1);
    case PadMember::Kind::Number:
        return "23.25";
    case PadMember::Kind::Count:
        return "7";
    case PadMember::Kind::Time:
        return "2026-03-14T06:30:00.000Z";
    case PadMember::Kind::Day:
        break;
    }
    return "2026-03-13";
}

} // namespace

/// These cases go through the table, and so cover every field that it will ever have.
class TestPadFields : public QObject, CommandFixture {
    Q_OBJECT

    [[nodiscard]] PadDetails stored(Id padId) const {
        lab::Laboratory laboratory = must(lab::Laboratory::open(m_cli->database(), {}));
        return must(lab::padResult(laboratory, padId)).pad.details;
    }

    [[nodiscard]] Outcome importWithEveryOption() const {
        QStringList words{"import", "pad.csv", "--format", "json"};
        for (const PadField& field : padFields()) {
            if (field.option != nullptr) {
                words << QString("--%1").arg(field.option) << sampleTextOf(field);
            }
        }
        return m_cli->run(words);
    }

private slots:
    void init() { startAfresh(); }

    void eachChangesTheFingerprintAndNoOtherField() {
        std::set<QString> fingerprints{lab::fingerprintOf({})};
        for (const PadField& field : padFields()) {
            Pad pad;
            QVERIFY2(field.member.setText(pad.details, sampleTextOf(field)), field.column);
            QVERIFY2(fingerprints.insert(lab::fingerprintOf(pad)).second, field.column);
            for (const PadField& other : padFields()) {
                QCOMPARE(other.member.text(pad.details) != other.member.text({}), &other == &field);
            }
        }
    }

    void eachGoesFromItsOptionToTheRecordAndJson() {
        const Outcome imported = importWithEveryOption();
        QVERIFY2(imported.status == 0, qPrintable(imported.errors));
        const QJsonValue shown = json("show 1");
        for (const PadField& field : padFields()) {
            if (field.option != nullptr) {
                QCOMPARE(field.member.text(stored(1)), sampleTextOf(field));
            }
            if (field.jsonKey != nullptr) {
                QCOMPARE(shown[QLatin1String(field.jsonKey)].toVariant().toString(), sampleTextOf(field));
            }
        }
    }

    void eachSurvivesExportAndImport() {
        QCOMPARE(importWithEveryOption().status, 0);
        Id padId = 1;
        for (const QString extension : {"csv", "xlsx", "json", "txt", "cxf", "qtx"}) {
            QCOMPARE(run("export 1 --output pads." + extension).status, 0);
            const Outcome imported = run("import --group file pads." + extension);
            QVERIFY2(imported.status == 0, qPrintable(imported.errors));
            QVERIFY2(stored(++padId) == stored(1), qPrintable(extension));
        }
    }

    void eachChangeIsInTheTrail() {
        QCOMPARE(run("import pad.csv --sample R-1").status, 0);
        lab::Laboratory laboratory = must(lab::Laboratory::open(m_cli->database(), "Shift A"));
        PadDetails details = stored(1);
        for (const PadField& field : padFields()) {
            QVERIFY(field.member.setText(details, sampleTextOf(field)));
            must(lab::changeDetails(laboratory, 1, details, "a correction"));
            const QString query = "SELECT new_value FROM event WHERE subject = 'pad' AND field = '%1'";
            QCOMPARE(RawDatabase(m_cli->database()).rows(query.arg(field.column)), QStringList{sampleTextOf(field)});
            CHECK_CONTAINS(run("trail").output, "Pad: " + field.labelText());
        }
        QCOMPARE(run("verify").status, 0);
    }

    void aLaterFieldGetsNoColumnUntilItIsUsed() {
        QCOMPARE(run("import pad.csv --sample R-1").status, 0);
        QCOMPARE(run("export 1 --output plain.csv").status, 0);
        CHECK_CONTAINS(contentOf(m_folder->path("plain.csv")), ",padGrammage,quantity,");
        QCOMPARE(run("edit 1 --received 2026-03-13 --reason late").status, 0);
        QCOMPARE(run("export 1 --output later.csv").status, 0);
        CHECK_CONTAINS(contentOf(m_folder->path("later.csv")),
                       ",padGrammage,receivedOn,samplingPlan,givenFigures,meanOf,companions,quantity,");
    }

    void aDateOfReceiptIsCheckedAndPrinted() {
        for (const auto& [day, words] : {std::pair("13.03.2026", "Write it as 2026-03-14"),
                                         {"2026-02-30", "Write it as"},
                                         {"2999-01-01", "in the future"},
                                         {"0026-03-13", "too long ago"}}) {
            const Outcome refused = run(QString("import pad.csv --sample R-1 --received %1").arg(day));
            QCOMPARE(refused.status, 2);
            CHECK_CONTAINS(refused.errors, words);
        }
        CHECK_CONTAINS(run("import pad.csv --sample R-1 --tested-at 2026-03-01 --received 2026-03-13").errors,
                       "is after its test");
        CHECK_CONTAINS(run("import pad.csv --sample R-1 --turn-up 2026-03-20T06:00 --received 2026-03-13").errors,
                       "is before its turn-up");

        QCOMPARE(run("import pad.csv --sample R-1 --received 2026-03-13 --sampling-plan ISO_186").status, 0);
        QCOMPARE(run("report 1 --place Mill --output r.pdf").status, 0);
        const QString page = pdfPages(m_folder->path("r.pdf")).at(0);
        CHECK_CONTAINS(page, "2026-03-13");
        CHECK_CONTAINS(page, "ISO 186");
        QCOMPARE(RawDatabase(m_cli->database()).rows("SELECT received_on, sampling_plan FROM chromapad_pads"),
                 QStringList{"2026-03-13|ISO 186"});
        QVERIFY(json("edit 1 --received= --reason unknown")["receivedOn"].isNull());
    }

    void aDetailThatIsNotUnderstoodIsNamed() {
        QCOMPARE(run("import pad.csv --sample R-1 --received 2026-03-04").status, 0);
        QCOMPARE(run("export 1 --output own.csv").status, 0);
        const QByteArray own = contentOf(m_folder->path("own.csv"));
        write("german.csv", QByteArray(own).replace("2026-03-04", "04.03.2026"));
        QCOMPARE(json("import --sample R-2 german.csv")["receivedOn"], "2026-03-04");
        write("either.csv", QByteArray(own).replace("2026-03-04", "04/03/2026"));
        CHECK_CONTAINS(run("import --sample R-2 either.csv").errors,
                       "Date of receipt: “04/03/2026” was not understood");
    }
};

QTEST_GUILESS_MAIN(TestPadFields)
#include "test_pad_fields.moc"
