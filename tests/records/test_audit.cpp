#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/lamps.h"
#include "core/lab/admin/trail_text.h"
#include "core/lab/calibration/calibrations.h"
#include "core/lab/calibration/traceability.h"
#include "core/lab/pads/changes.h"
#include "core/lab/reports/certificate.h"
#include "core/lab/reports/report_issue.h"
#include "core/records/digests.h"
#include "tests/support/mill.h"

using namespace chromapad;
using namespace chromapad::test;

namespace {

const auto anyPdf = [](const auto& /*content*/) { return QByteArray("PDF"); };

} // namespace

class TestAudit : public QObject {
    Q_OBJECT

    QString firstFinding(const QString& anchor = {}) {
        const records::Audit audit = must(lab::verify(*m_laboratory, anchor));
        return audit.findings.empty() ? QString() : lab::describe(audit.findings.front());
    }

    void behindItsBack(const QString& statements) {
        RawDatabase raw(m_folder->database());
        raw.dropGuards();
        for (const QString& statement : statements.split(u';')) {
            std::ignore = raw.rows(statement);
        }
    }

    std::optional<Folder> m_folder;
    std::optional<lab::Laboratory> m_laboratory;

private slots:
    void init() {
        lab::Laboratory& laboratory = *(m_laboratory = m_folder.emplace().laboratory());
        setPlace(laboratory);
        must(lab::saveSpecification(laboratory, officeGrade()));
        must(lab::completeCalibration(laboratory, idealConditions(), std::chrono::hours(8)));
        must(lab::excludeReading(
            laboratory, storeKnownPad(laboratory, {.sample = "R-1", .grade = "Office 80", .lot = "L1"}, 3), 2, "dirt"));
        must(lab::finishPad(laboratory, 1));
        must(lab::issueReport(laboratory, {.padId = 1}, anyPdf));
        must(lab::issueCertificate(laboratory, {"L1"}, anyPdf));
        storeKnownPad(laboratory, {.sample = "R-2"}, 1);
    }

    void whatIsDoneBehindItsBackIsNamed_data() {
        QTest::addColumn<QString>("finding");
        for (const auto& [statement, finding] :
             {std::pair("UPDATE reading SET raw_values = '0.71' || substr(raw_values, 4) WHERE id >= 3",
                        "Reading 3 of pad 1 was altered"),
              {"UPDATE reading SET operator_name = 'Shift B' WHERE id = 1", "Reading 1 of pad 1 was altered"},
              {"DELETE FROM reading WHERE id = 3", "Reading 3 of pad 1 was removed"},
              {"DELETE FROM exclusion", "Exclusion 1 of pad 1 was removed"},
              {"INSERT INTO exclusion VALUES (2, 3, 'excluded', 'spot', 'Shift A', '2026')",
               "Exclusion 2 was inserted"},
              {"UPDATE pad SET sample = 'R-9' WHERE id = 1", "Pad 1 was altered"},
              {"UPDATE result SET value = value + 1e-9 WHERE property = 'b'", "Pad 1 was altered"},
              {"UPDATE report SET compressed_pdf = (SELECT substr(compressed_pdf, 2) FROM certificate)",
               "Report 1 of pad 1 was altered"},
              {"DELETE FROM certificate", "Certificate 1 was removed"},
              {"UPDATE specification SET limits = '[]'", "Specification 1 was altered"},
              {"UPDATE calibration SET due_at = '2099'", "Calibration 1 was altered"},
              {"UPDATE instrument SET serial_number = '1'", "Instrument 1 was altered"},
              {"UPDATE setting SET value = 'Other' WHERE id = 1", "Setting 1 was altered"},
              {"INSERT INTO account VALUES (1, 'Intruder', 'supervisor', 1, '')", "Account 1 was inserted"},
              {"UPDATE event SET operator_name = 'Shift B' WHERE id = 4", "Trail entry 4 was altered"},
              {"DELETE FROM event WHERE id = 5", "Trail entry 5 was removed"},
              {"DELETE FROM event WHERE pad_id = 2; DELETE FROM reading WHERE pad_id = 2; DELETE FROM pad WHERE id = 2",
               "was removed"}}) {
            QTest::newRow(statement) << finding;
        }
    }

    void whatIsDoneBehindItsBackIsNamed() {
        QFETCH(QString, finding);
        QCOMPARE(firstFinding(), "");
        behindItsBack(QTest::currentDataTag());
        CHECK_CONTAINS(firstFinding(), finding);
    }

    void aLaterChangeOfOursDoesNotMakeItGood() {
        behindItsBack("UPDATE pad SET lot = 'L2' WHERE id = 2");
        must(lab::finishPad(*m_laboratory, 2));
        CHECK_CONTAINS(firstFinding(), "Pad 2 was altered");
    }

    void onlyAnAnchorShowsAChainThatWasCutShortWithCare() {
        const QString anchor = must(lab::verify(*m_laboratory)).lastHash;
        storeKnownPad(*m_laboratory, {}, 1, Side::Top, 2);
        QCOMPARE(firstFinding(anchor), "");
        behindItsBack("DELETE FROM event WHERE pad_id = 2; DELETE FROM reading WHERE pad_id = 2; DELETE FROM pad WHERE "
                      "id = 2; DELETE FROM trail_end;"
                      "INSERT INTO trail_end SELECT id, hash FROM event ORDER BY id DESC LIMIT 1");
        QCOMPARE(firstFinding(), "");
        CHECK_CONTAINS(firstFinding(anchor), "does not hold the hash");
    }

    void noTextOrNumberRaisesAFalseAlarm() {
        const QString odd = QString("\uFEFF'\\?%1\"😀\r\n") + QChar(0) + QChar(0xD800) + QChar(0xFFFF);
        m_laboratory->setOperator({odd});
        const PadDetails details{
            .sample = odd, .conditioning = {Answer::Yes, -0.0, 0.1 + 0.2}, .remarks = odd, .grammage = 80};
        must(lab::changeDetails(*m_laboratory, 1, details, odd));
        storeColour(*m_laboratory, details, {1e-7, 0, 0});
        const Lamp lamp{odd.left(9).mid(1), spectrumOf(380, 780, 5, ramp)};
        for (int round = 0; round < 2; ++round) {
            must(lab::keepLamp(*m_laboratory, lamp));
        }
        must(lab::removeLamp(*m_laboratory, lamp.name));
        QCOMPARE(firstFinding(), "");
    }

    void theTrailSaysWhoWhenWhatWhyOldAndNew() {
        const QDateTime at({2027, 1, 2}, {3, 4}, Qt::UTC);
        m_laboratory->setClock([at] { return at.toUTC(); });
        m_laboratory->setOperator({"Shift B"});
        must(lab::changeDetails(*m_laboratory, 1, {.sample = "R-11", .grade = "Office 80", .lot = "L1"},
                                "misread label"));
        const auto entries =
            must(m_laboratory->read([](records::Sql& sql) { return records::trail(sql, {.padId = 1}); }));
        QStringList rows;
        std::ranges::transform(lab::trailTable(entries).rows, std::back_inserter(rows),
                               [](const lab::TextTable::Row& row) { return row.cells.mid(1).join(u'|'); });
        QCOMPARE(rows.first(), "2027-01-02 03:04|Shift B|1|Pad: sample|R-1|R-11|misread label");
        for (const char* row : {"|Report||20", "|Pad: verdict||pass|", "|Exclusion: top 2|counted|excluded|dirt",
                                "|Shift A|1|Reading||top 3, pad, uv d65|"}) {
            CHECK_CONTAINS(rows.join(u'\n'), row);
        }
        CHECK_CONTAINS(must(lab::prepareReport(*m_laboratory, {.padId = 1})).content.changes,
                       "from “R-1” to “R-11”. Reason: “misread label”.");
    }

    /// printf 'a=3:1.5\nb=2:\303\274\n' | sha256sum
    void aDigestIsAsTheManualSays() {
        QCOMPARE(records::digestOf(records::Row({{"b", "ü"}, {"c", std::nullopt}, {"a", 1.5}})),
                 "ecac6a64a2a824a340ba5f2d13519823fca602cd3effb73bb2861eb145aea4b2");
    }
};

QTEST_GUILESS_MAIN(TestAudit)
#include "test_audit.moc"
