#include "core/lab/pads/lookup.h"
#include "core/lab/pads/storing.h"
#include "tests/support/fixtures.h"
#include "tests/support/rig.h"

#include <QCryptographicHash>
#include <QSqlDatabase>
#include <QSqlQuery>

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

namespace {

constexpr int piecesPerPad = 10;

void addTo(QCryptographicHash& digest, const colorimetry::Spectrum& spectrum) {
    const auto bytes = std::as_bytes(spectrum.fractions());
    digest.addData(QByteArrayView(bytes.data(), std::ssize(bytes)));
}

/// A tester who reconnects when told to, and presents each piece until it is measured.
class Shift {
public:
    Shift(const QString& driver, std::mt19937& random)
        : m_rig(driver, Rig::Wire::InProcess), m_random(random), m_changesDigits(noticesChangedDigits(driver)) {
        reconnect();
    }

    /// Absent if a reading was lost that should not have been.
    std::optional<Measurement> measurePiece() {
        bool restarted = m_random() % 200 == 0;
        if (restarted) {
            m_rig.device().switchOn();
            ++m_faults;
        }
        for (;;) {
            m_stop = {};
            m_passing = m_lasting = 0;
            const auto reading = m_rig.measure(m_stop.get_token());
            m_faults += m_passing + m_lasting;
            if (reading) {
                return *reading;
            }
            if (!restarted && m_lasting == 0 && m_passing < 3) {
                qWarning("%s", qPrintable(reading.error().message()));
                return std::nullopt;
            }
            ++m_failures;
            if (reading.error().endsConnection()) {
                reconnect();
                restarted = false;
            }
        }
    }

    [[nodiscard]] const colorimetry::Spectrum& truth() { return m_rig.truth(); }
    [[nodiscard]] int faults() const { return m_faults; }
    [[nodiscard]] int failures() const { return m_failures; }

private:
    void reconnect() {
        m_rig.device().setMishaps({});
        must(m_rig.connect(m_log));
        m_rig.device().setMishaps([this] { return nextMishap(); });
    }

    Mishap nextMishap() {
        const auto mishap = static_cast<Mishap>(m_random() % 60);
        if (mishap == Mishap::None || mishap > Mishap::LateReply ||
            (mishap == Mishap::ChangedDigit && !m_changesDigits)) {
            return Mishap::None;
        }
        if (mishap == Mishap::LateReply) {
            m_stop.request_stop();
        }
        ++(mishap >= Mishap::NoReply ? m_lasting : m_passing);
        return mishap;
    }

    Rig m_rig;
    std::mt19937& m_random;
    bool m_changesDigits;
    std::shared_ptr<TrafficLog> m_log = std::make_shared<TrafficLog>(100'000);
    std::stop_source m_stop;
    int m_passing = 0;
    int m_lasting = 0;
    int m_faults = 0;
    int m_failures = 0;
};

} // namespace

class TestLongRun : public QObject {
    Q_OBJECT

private slots:
    void tenThousandReadingsWithRandomFaultsStoreExactlyTheGoodOnes() {
        constexpr qsizetype pads = 1000;
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        // Durability is not the subject here, and 10,000 waits for a busy disk can take minutes.
        QVERIFY(QSqlQuery(QSqlDatabase::database(QSqlDatabase::connectionNames().first()))
                    .exec("PRAGMA synchronous = OFF"));
        const QStringList drivers = serialDrivers();
        std::mt19937 random(5631);
        QCryptographicHash served(QCryptographicHash::Sha256);
        int faults = 0;
        int failures = 0;
        for (int turn = 0, pad = 0; turn < drivers.size(); ++turn) {
            Shift shift(drivers[turn], random);
            for (; pad < pads * (turn + 1) / drivers.size(); ++pad) {
                Id padId = 0;
                for (int piece = 0; piece < piecesPerPad; ++piece) {
                    const auto measurement = shift.measurePiece();
                    QVERIFY2(measurement && measurement->spectrum == shift.truth(), qPrintable(drivers[turn]));
                    addTo(served, shift.truth());
                    padId = must(lab::storeReading(
                                     laboratory,
                                     {.padId = padId, .details = {.sample = "R-1"}, .measurement = *measurement}))
                                .pad.id;
                }
            }
            QCOMPARE_GT(shift.failures(), 0);
            faults += shift.faults();
            failures += shift.failures();
        }
        qInfo("%d faults, of which %d ended a measurement", faults, failures);

        QCryptographicHash stored(QCryptographicHash::Sha256);
        for (Id padId = 1; padId <= pads; ++padId) {
            const Pad pad = must(lab::padResult(laboratory, padId)).pad;
            for (const Reading& reading : pad.readings) {
                addTo(stored, reading.measurement.spectrum.value());
            }
        }
        QCOMPARE(stored.result(), served.result());
        QCOMPARE(RawDatabase(folder.database()).rows("SELECT COUNT(*) FROM reading"), QStringList{"10000"});
    }
};

QTEST_GUILESS_MAIN(TestLongRun)
#include "test_long_run.moc"
