#include "core/lab/admin/backup_and_verify.h"
#include "core/lab/admin/lamps.h"
#include "core/lab/calibration/calibrations.h"
#include "core/lab/calibration/traceability.h"
#include "core/lab/handoff.h"
#include "core/lab/pads/changes.h"
#include "core/lab/pads/lookup.h"
#include "core/lab/pads/storing.h"
#include "core/lab/reports/certificate.h"
#include "core/lab/reports/report_issue.h"
#include "core/lab/users.h"
#include "core/model/last_handler.h"
#include "core/records/settings.h"
#include "tests/support/mill.h"

#include <QRegularExpression>

using namespace chromapad;
using namespace chromapad::test;

namespace {

const auto anyPdf = [](const auto& /*content*/) { return QByteArray("PDF"); };

} // namespace

class TestUsers : public QObject {
    Q_OBJECT

    lab::Laboratory signedIn(const QString& name) {
        lab::Laboratory laboratory = m_folder->laboratory();
        must(lab::signIn(laboratory, name, name.toLower() + " password"));
        return laboratory;
    }

    std::optional<Folder> m_folder;

private slots:
    void init() {
        lab::Laboratory laboratory = m_folder.emplace().laboratory();
        setPlace(laboratory);
        storeColour(laboratory, {.sample = "R-1", .lot = "L1"}, {90, 0, 2});
        CHECK_FAILS(lab::requireSignIn(laboratory, true), Input, "no supervisor");
        must(lab::changeAccount(
            laboratory,
            {.name = "Supervisor", .role = Role::Supervisor, .password = "supervisor password", .isNew = true}));
        must(lab::changeAccount(laboratory, {.name = "Tester", .password = "tester password", .isNew = true}));
        CHECK_FAILS(lab::requireSignIn(laboratory, true), NotPermitted, "Nobody is signed in");
        laboratory = signedIn("Supervisor");
        must(lab::requireSignIn(laboratory, true));
    }

    void aNameAloneMayReadAndNothingMore() {
        lab::Laboratory laboratory = must(lab::Laboratory::open(m_folder->database(), "Supervisor"));
        QVERIFY(lab::padResult(laboratory, 1));
        CHECK_FAILS(lab::storeReading(laboratory, {.details = {.sample = "R-2"}, .measurement = knownMeasurement(0)}),
                    NotPermitted, "Nobody is signed in");
        CHECK_FAILS(lab::excludeReading(laboratory, 1, 1, "dirt"), NotPermitted, "Nobody");
        CHECK_FAILS(lab::beginCalibration(laboratory, idealConditions()), NotPermitted, "Nobody");
        CHECK_FAILS(lab::issueReport(laboratory, {.padId = 1}, anyPdf), NotPermitted, "Nobody");
        CHECK_FAILS(lab::signIn(laboratory, "Supervisor", "tester password"), NotPermitted, "wrong");
        CHECK_FAILS(lab::signIn(laboratory, "Stranger", ""), NotPermitted, "wrong");
    }

    void onlyASupervisorChangesTheRules() {
        const std::function<Result<void>(lab::Laboratory&)> changes[] = {
            [](lab::Laboratory& as) { return lab::saveSpecification(as, officeGrade()).map([](auto&& /*made*/) {}); },
            [](lab::Laboratory& as) {
                return lab::registerStandard(as, {.kind = Standard::Kind::Tablet, .name = "T"})
                    .map([](auto&& /*made*/) {});
            },
            [](lab::Laboratory& as) {
                return lab::changeLetterhead(as, [](Letterhead& letterhead) { letterhead.name = "Other"; })
                    .map([](auto&& /*made*/) {});
            },
            [](lab::Laboratory& as) { return lab::removeLamp(as, "shop"); },
            [](lab::Laboratory& as) { return lab::setUpHandoff(as, {}); },
            [](lab::Laboratory& as) { return lab::issueCertificate(as, {"L1"}, anyPdf).map([](auto&& /*made*/) {}); },
            [](lab::Laboratory& as) { return lab::changeAccount(as, {.name = "Tester", .active = true}); },
            [](lab::Laboratory& as) { return lab::requireSignIn(as, false); }};
        lab::Laboratory tester = signedIn("tester");
        lab::Laboratory supervisor = signedIn("Supervisor");
        QCOMPARE(storeColour(tester, {.sample = "R-2"}, {90, 0, 2}).pad.readings.at(0).operatorName, "Tester");
        CHECK_FAILS(lab::changeAccount(tester, {.name = "Tester", .role = Role::Supervisor}), NotPermitted,
                    "Only a supervisor");
        for (const auto& change : changes) {
            CHECK_FAILS(change(tester), NotPermitted, "Only a supervisor");
            QVERIFY(change(supervisor));
        }
    }

    void anApprovalIsARevision() {
        lab::Laboratory tester = signedIn("Tester");
        lab::Laboratory supervisor = signedIn("Supervisor");
        QVERIFY(!must(lab::issueReport(tester, {.padId = 1}, anyPdf)).approved);
        CHECK_FAILS(lab::issueReport(tester, {.padId = 1, .approve = true}, anyPdf), NotPermitted, "Only a supervisor");
        must(lab::issueReport(supervisor, {.padId = 1, .approve = true}, anyPdf));
        const IssuedReport latest = must(lab::issueReport(tester, {.padId = 1}, anyPdf));
        QCOMPARE(std::tuple(latest.number.revision, latest.approved, latest.issuedBy),
                 std::tuple(2, true, QString("Supervisor")));
        must(lab::changeDetails(tester, 1, {.sample = "R-11"}, "slip"));
        QVERIFY(!must(lab::issueReport(tester, {.padId = 1}, anyPdf)).approved);
    }

    void aNewPasswordOrAClosedAccountEndsOtherSignIns() {
        lab::Laboratory here = signedIn("Tester");
        lab::Laboratory there = signedIn("Tester");
        lab::Laboratory supervisor = signedIn("Supervisor");
        CHECK_FAILS(lab::changeAccount(here, {.name = "Tester", .password = "short"}), Input, "too short");
        must(lab::changeAccount(here, {.name = "Tester", .password = "another password"}));
        QVERIFY(here.checkRight(Role::Tester));
        QVERIFY(!there.checkRight(Role::Tester));
        must(lab::changeAccount(supervisor, {.name = "Tester", .active = false}));
        QVERIFY(!here.checkRight(Role::Tester));
        CHECK_FAILS(lab::changeAccount(supervisor, {.name = "Supervisor", .role = Role::Tester}), Input,
                    "no supervisor");

        RawDatabase raw(m_folder->database());
        QVERIFY(raw.rows("SELECT password_hash FROM account").at(0).startsWith("$argon2id$"));
        QVERIFY(!raw.rows("SELECT * FROM event")
                     .join(u' ')
                     .contains(QRegularExpression("argon|(tester|another) password")));
        QVERIFY(must(lab::verify(here)).findings.empty());
    }

    void thereIsNoWayRoundTheRoleCheck() {
        lab::Laboratory laboratory = must(lab::Laboratory::open(m_folder->database(), "Anybody"));
        const auto change = [&laboratory](records::Sql& sql) {
            records::setSetting(sql, "tried", "yes", laboratory.stamp());
        };
        QVERIFY(!catchAnything([&] { return laboratory.read(change); }));
        QVERIFY(!catchAnything([&] { return laboratory.keepBooks(change); }));
        const auto writeInside = [&](records::Sql& /*sql*/) { orThrow(laboratory.write(Role::Tester, change)); };
        QVERIFY(!catchAnything([&] { return laboratory.read(writeInside); }));
        std::ignore =
            laboratory.read([](records::Sql& sql) { sql.run("INSERT INTO setting VALUES (999, 'tried', 'yes')"); });
        QCOMPARE(RawDatabase(m_folder->database()).rows("SELECT value FROM setting WHERE name = 'tried'"),
                 QStringList());
    }
};

QTEST_GUILESS_MAIN(TestUsers)
#include "test_users.moc"
