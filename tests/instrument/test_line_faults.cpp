#include "tests/support/rig.h"

#include <unistd.h>

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;
using namespace std::chrono_literals;

#define CHECK_MEASURES_TRULY(rig)                                                                                      \
    do {                                                                                                               \
        const auto checked = (rig).measure();                                                                          \
        QCOMPARE(checked ? QString() : checked.error().message(), QString());                                          \
        QCOMPARE(checked->spectrum, (rig).truth());                                                                    \
    } while (false)

/// Every serial driver, through QSerialPort and a pseudo-terminal. Each fault strikes each request of a measurement.
class TestLineFaults : public QObject {
    Q_OBJECT

    std::optional<Rig> m_rig;
    int m_requests = 0;

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("driver");
        for (const QString& driver : serialDrivers()) {
            QTest::newRow(qPrintable(driver)) << driver;
        }
    }

    void init() {
        QFETCH_GLOBAL(QString, driver);
        must(m_rig.emplace(driver, Rig::Wire::PseudoTerminal).connect());
        CHECK_MEASURES_TRULY(*m_rig);
        // A second piece may have to wait for the flash, which takes more requests.
        CHECK_MEASURES_TRULY(*m_rig);
        m_requests = m_rig->requests();
    }

    void aPassingFaultCostsNoReading_data() {
        QTest::addColumn<Mishap>("mishap");
        QTest::newRow("fragments") << Mishap::Fragments;
        QTest::newRow("run together") << Mishap::RunTogether;
        QTest::newRow("noise ahead") << Mishap::NoiseAhead;
        QTest::newRow("noise inside") << Mishap::NoiseInside;
        QTest::newRow("broken off") << Mishap::BrokenOff;
        QTest::newRow("garbled command") << Mishap::GarbledCommand;
        QTest::newRow("changed digit") << Mishap::ChangedDigit;
    }

    void aPassingFaultCostsNoReading() {
        QFETCH(Mishap, mishap);
        if (mishap == Mishap::ChangedDigit && !noticesChangedDigits(m_rig->profile().driver)) {
            QSKIP("The protocol cannot show this damage, as the manual says.");
        }
        for (int request = 0; request < m_requests; ++request) {
            const int flashes = m_rig->device().flashes();
            m_rig->spoil(request, mishap);
            CHECK_MEASURES_TRULY(*m_rig);
            QCOMPARE_GT(m_rig->device().flashes(), flashes);
            if (mishap == Mishap::Fragments || mishap == Mishap::RunTogether || mishap == Mishap::NoiseAhead) {
                QCOMPARE(m_rig->device().flashes(), flashes + 1);
            }
            CHECK_MEASURES_TRULY(*m_rig);
        }
        for (int request = 0; request < 3; ++request) {
            m_rig->spoil(request, mishap);
            must(m_rig->connect());
            QCOMPARE(must(m_rig->measure()).origin, Origin::Simulated);
        }
    }

    void aLineThatStaysBadIsGivenUp() {
        const int flashes = m_rig->device().flashes();
        m_rig->device().setMishaps([] { return Mishap::GarbledCommand; });
        const auto reading = m_rig->measure();
        QVERIFY(!reading);
        QVERIFY(!reading.error().remedy.isEmpty());
        QCOMPARE_LE(m_rig->silence(), 45s);
        QCOMPARE(m_rig->device().flashes(), flashes);
    }

    void aDeadInstrumentIsGivenUpWithin45Seconds() {
        for (int request = 0; request < m_requests; ++request) {
            // The worst way to die is in the middle of a reply, which earns a second wait.
            m_rig->device().setMishaps([left = request]() mutable {
                return --left >= 0 ? Mishap::None : left == -1 ? Mishap::BrokenOff : Mishap::NoReply;
            });
            auto reading = m_rig->measure();
            if (reading) {
                QCOMPARE(reading->spectrum, m_rig->truth());
                reading = m_rig->measure();
            }
            CHECK_FAILS(std::move(reading), Disconnected, "did not answer");
            QCOMPARE_LE(m_rig->silence(), 45s);
            CHECK_FAILS(m_rig->connect(), Disconnected, "did not answer within 4 s");
            m_rig->device().setMishaps({});
            must(m_rig->connect());
            CHECK_MEASURES_TRULY(*m_rig);
        }
    }

    void aPulledCableIsOneClearError() {
        for (int request = 0; request < m_requests - 1; ++request) {
            m_rig->spoil(request, Mishap::BrokenOff);
            m_rig->after(request, [this] { m_rig->pullCable(); });
            CHECK_FAILS(m_rig->measure(), Disconnected, "was lost");
            m_rig->device().setMishaps({});
            must(m_rig->connect());
            CHECK_MEASURES_TRULY(*m_rig);
        }
    }

    void aPowerCycleGivesNoReadingUnderOtherSettings() {
        QFETCH_GLOBAL(QString, driver);
        m_rig->device().switchOff();
        m_rig->device().switchOn();
        // These are told their settings with every reading.
        if (!driver.startsWith("xrite")) {
            CHECK_FAILS(m_rig->measure(), InstrumentReset, "instrument");
            must(m_rig->connect());
        }
        CHECK_MEASURES_TRULY(*m_rig);

        m_rig->device().switchOff();
        CHECK_FAILS(m_rig->measure(), Disconnected, "did not answer");
        m_rig->device().switchOn();
        must(m_rig->connect());
        CHECK_MEASURES_TRULY(*m_rig);
    }

    void theLateReplyToACancelledRequestIsNotTheNextPiece() {
        int cancelled = 0;
        for (int request = 0; request < m_requests; ++request) {
            std::stop_source stop;
            m_rig->spoil(request, Mishap::LateReply);
            m_rig->after(request, [&stop] { stop.request_stop(); });
            const auto reading = m_rig->measure(stop.get_token());
            // Only data that are already here outlast the request to stop.
            QVERIFY(reading ? reading->spectrum == m_rig->truth() : reading.error().code == Error::Code::Cancelled);
            cancelled += reading ? 0 : 1;
            CHECK_MEASURES_TRULY(*m_rig);
            CHECK_MEASURES_TRULY(*m_rig);
        }
        QCOMPARE_GE(cancelled, m_requests - 1);
    }

    void aBusyPortSaysSo() {
        CHECK_FAILS(Instrument::connect(m_rig->profile()), Disconnected, "in use by another program");
        CHECK_MEASURES_TRULY(*m_rig);
    }

    void aForbiddenPortNamesTheGroup() {
        QFETCH_GLOBAL(QString, driver);
        const auto terminal = must(PseudoTerminal::serve(std::make_shared<FaultyDevice>(must(driverNamed(driver)))));
        QVERIFY(QFile::setPermissions(terminal->path(), {}));
        // Root may open anything.
        const bool isRoot = geteuid() == 0;
        constexpr uid_t nobody = 65534;
        QVERIFY(!isRoot || setresuid(nobody, nobody, 0) == 0);
        const auto connected = Instrument::connect({.driver = driver, .port = terminal->path()});
        QVERIFY(!isRoot || setresuid(0, 0, 0) == 0);
        QVERIFY(!connected);
        CHECK_CONTAINS(connected.error().cause, "no permission");
        CHECK_CONTAINS(connected.error().remedy, "dialout");
    }
};

QTEST_GUILESS_MAIN(TestLineFaults)
#include "test_line_faults.moc"
