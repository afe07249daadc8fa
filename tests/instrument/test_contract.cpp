#include "instrument/instrument.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/transport/in_process_transport.h"
#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/checks.h"

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

namespace {

/// Hands over what has arrived one byte at a time.
class Trickle final : public Transport {
public:
    explicit Trickle(std::shared_ptr<SimulatedDevice> device) : m_line("COM7", std::move(device)) {}

    [[nodiscard]] QString name() const override { return m_line.name(); }
    Result<void> write(const QByteArray& bytes) override { return m_line.write(bytes); }
    Result<QByteArray> read(std::chrono::milliseconds patience) override {
        m_arrived += must(m_line.read(patience));
        QByteArray byte = m_arrived.left(1);
        m_arrived.remove(0, 1);
        return byte;
    }

private:
    InProcessTransport m_line;
    QByteArray m_arrived;
};

class Mute final : public SimulatedDevice {
    QByteArray receive(const QByteArray& /*bytes*/) override { return {}; }
};

} // namespace

/// What every registered driver must do, with its own simulated device. No other program is started.
class TestContract : public QObject {
    Q_OBJECT

    [[nodiscard]] Profile profile() const { return {.driver = m_info.name, .port = "simulated:newsprint"}; }
    [[nodiscard]] std::shared_ptr<SimulatedDevice> device() const {
        return m_info.makeSimulatedDevice(std::make_shared<SimulatedPad>(Paper::Newsprint, 1));
    }
    [[nodiscard]] colorimetry::Spectrum firstPiece() const {
        return must(must(Instrument::connect(profile())).measure({}, Side::Top)).spectrum.value();
    }

    DriverInfo m_info;

private slots:
    void initTestCase_data() {
        QTest::addColumn<QString>("driver");
        for (const QString& driver : driverNames()) {
            QTest::newRow(qPrintable(driver)) << driver;
        }
    }

    void init() {
        QFETCH_GLOBAL(QString, driver);
        m_info = must(driverNamed(driver));
    }

    void itSaysWhatItRestsOnAndHowToCalibrate() {
        QCOMPARE(driverNames().count(m_info.name), 1);
        CHECK_CONTAINS(m_info.evidence, "tried on hardware"); // whether it has been or not
        QCOMPARE(m_info.calibrationSteps.back().kind, CalibrationStep::Kind::White);
        QCOMPARE(m_info.uvFilter.has_value(), std::ranges::any_of(m_info.uvModes, needsPosition));
    }

    void itCalibratesAndMeasuresAsSimulated() {
        Instrument instrument = must(Instrument::connect(profile()));
        for (const CalibrationStep& step : m_info.calibrationSteps) {
            must(instrument.calibrate(step.kind));
        }
        if (m_info.calibrationSteps.size() == 1) {
            CHECK_FAILS(instrument.calibrate(CalibrationStep::Kind::Black), Input, "no separate black");
        }
        const Measurement measurement = must(instrument.measure({}, Side::Top));
        QCOMPARE(measurement.origin, Origin::Simulated);
        QCOMPARE(measurement.conditions.instrument.driver, m_info.name);
        QCOMPARE(measurement.conditions.geometry, m_info.geometry);
        QVERIFY(!measurement.conditions.instrument.model.isEmpty());
        QVERIFY(must(instrument.measure({}, Side::Top)).spectrum != measurement.spectrum);
    }

    void itReturnsThePieceAtThePortInEachSpecularModeAndStep() {
        for (const Specular specular : m_info.specularModes) {
            for (const int step : m_info.wavelengthSteps) {
                Profile chosen = profile();
                chosen.optics.specular = specular;
                chosen.wavelengthStep = step;
                const auto spectrum = must(must(Instrument::connect(chosen)).measure({}, Side::Top)).spectrum.value();
                QVERIFY(spectrum.grid().covers(400, 700));
                QVERIFY(spectrum.grid().liesOn(step));
                const auto served =
                    SimulatedPad(Paper::Newsprint, 1)
                        .measureNextPiece(spectrum.grid(), {.glossIncluded = specular == Specular::Included});
                for (std::size_t band = 0; band < spectrum.grid().size(); ++band) {
                    // Sensor noise and rounding; the gloss alone is four times this.
                    CHECK_NEAR(spectrum.fractions()[band], served.fractions()[band], 0.001);
                }
            }
        }
    }

    void whatItOffersItSetsAndNothingElse() {
        Instrument instrument = must(Instrument::connect(profile()));
        const auto opticsAfter = [&instrument](const Optics& wanted) {
            must(instrument.setOptics(wanted));
            return must(instrument.measure({}, Side::Top)).conditions.optics;
        };
        for (const Specular specular : m_info.specularModes) {
            QCOMPARE(opticsAfter({.specular = specular}).specular, specular);
        }
        for (const Aperture aperture : m_info.apertures) {
            QCOMPARE(opticsAfter({.aperture = aperture}).aperture, aperture);
        }
        for (const UvMode uv : m_info.uvChangedByHand ? std::vector<UvMode>() : m_info.uvModes) {
            const auto position = needsPosition(uv) ? std::optional(m_info.uvFilter->lastPosition) : std::nullopt;
            QCOMPARE(opticsAfter({.uv = uv, .uvPosition = position}).uv, uv);
        }
        const Optics before = instrument.conditions().optics;
        QCOMPARE(opticsAfter({}), before);
        CHECK_FAILS(instrument.setOptics({.uv = UvMode::Partial, .uvPosition = 9999}), Input, "cannot be set");
        QCOMPARE(instrument.conditions().optics, before);

        Profile impossible = profile();
        impossible.wavelengthStep = 7;
        CHECK_FAILS(Instrument::connect(impossible), Input, "steps of 7 nm");
    }

    void aKnownGeometryCannotBeOverstated() {
        Profile chosen = profile();
        chosen.geometry = Geometry::Diffuse0;
        QCOMPARE(Instrument::connect(chosen).has_value(), m_info.geometry == Geometry::Unknown);
    }

    void itReadsRepliesThatComeAByteAtATime() {
        Instrument instrument = must(Instrument::connectOver(std::make_unique<Trickle>(device()), profile()));
        QCOMPARE(must(instrument.measure({}, Side::Top)).spectrum, firstPiece());
    }

    void itsSimulatorIsKnownOverAPseudoTerminal() {
        if (!m_info.needsPort()) {
            QSKIP("It has no serial line of its own; see test_real_spotread.");
        }
        const auto terminal = must(PseudoTerminal::serve(device()));
        const Measurement measurement =
            must(must(Instrument::connect({.driver = m_info.name, .port = terminal->path()})).measure({}, Side::Top));
        QCOMPARE(measurement.origin, Origin::Simulated);
        QCOMPARE(measurement.spectrum, firstPiece());
    }

    void aCancelledCallUsesNoPiece() {
        Instrument instrument = must(Instrument::connect(profile()));
        std::stop_source stop;
        stop.request_stop();
        QCOMPARE(instrument.measure({}, Side::Top, stop.get_token()).error().code, Error::Code::Cancelled);
        QCOMPARE(instrument.calibrate(CalibrationStep::Kind::White, stop.get_token()).error().code,
                 Error::Code::Cancelled);
        QCOMPARE(must(instrument.measure({}, Side::Top)).spectrum, firstPiece());
    }

    void silenceNamesThePort() {
        CHECK_FAILS(Instrument::connectOver(std::make_unique<Trickle>(std::make_shared<Mute>()), profile()),
                    Disconnected, "on COM7 did not answer");
    }
};

QTEST_GUILESS_MAIN(TestContract)
#include "test_contract.moc"
