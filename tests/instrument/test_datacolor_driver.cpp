#include "instrument/datacolor/driver.h"
#include "instrument/instrument.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/transport/in_process_transport.h"
#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/fixtures.h"
#include "tests/support/scripted_device.h"

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

namespace {

const QByteArray goodStatus = "INx000x0xx1xxxxs1.02";

QByteArray measurementOf(int piece) {
    return datacolorReply(goodStatus, datacolorBlock(knownPiece(piece)));
}

/// Piece k of the known pad begins at 0.70 + 0.002·k.
long pieceIn(const colorimetry::Spectrum& spectrum) {
    return std::lround((spectrum.fractions()[0] - 0.7) / 0.002);
}

/// The driver on a line where silence costs no time.
struct InProcess {
    std::shared_ptr<ScriptedDevice> device = std::make_shared<ScriptedDevice>();
    InProcessTransport transport{"COM7", device};
    std::unique_ptr<Driver> driver = datacolor::makeDriver(transport);
};

/// QSerialPort on a pseudo-terminal.
struct Serial {
    std::shared_ptr<ScriptedDevice> device = std::make_shared<ScriptedDevice>();
    std::unique_ptr<PseudoTerminal> terminal = must(PseudoTerminal::serve(device));
    Profile profile{.driver = "datacolor", .port = terminal->path(), .optics = {}};

    void waitForMeasurementCommand() const {
        while (!device->frames().last().startsWith('M')) {
            std::this_thread::yield();
        }
    }
};

} // namespace

class TestDatacolorDriver : public QObject {
    Q_OBJECT

private slots:
    void aWholeSessionSendsExactlyTheDocumentedCommands() {
        Serial line;
        line.profile.optics = {Specular::Excluded, Aperture::Small, UvMode::AdjustedToD65, 90};
        Instrument instrument = must(Instrument::connect(line.profile));
        must(instrument.calibrate(CalibrationStep::Kind::Black));
        must(instrument.calibrate(CalibrationStep::Kind::White));
        const Measurement measurement = must(instrument.measure("R-1", Side::Top));
        QCOMPARE(line.device->frames(),
                 (QList<QByteArray>{"*", "S   00B3", "TY  00ED", "*", "S   00B3", "AS  00D4", "GE  00CC", "F09000DF",
                                    "B2R 00E6", "W2R 00FB", "*", "M1@ 00DE", "*"}));
        QCOMPARE(measurement.conditions.instrument.description(), "Datacolor 800, serial no. 4711, firmware 1.02");
        QCOMPARE(measurement.conditions.optics, line.profile.optics);
        QCOMPARE(measurement.origin, Origin::Measured);
        QCOMPARE(measurement.spectrum->grid(), knownPiece(0).grid());
        QCOMPARE(measurement.spectrum->fractions().back(), 0.802);
    }

    void theSimulatorIsKnownOverAPseudoTerminal() {
        Profile profile{.driver = "datacolor", .port = "simulated:kraft"};
        const Measurement inProcess = must(must(Instrument::connect(profile)).measure({}, Side::Top));
        const auto terminal = must(PseudoTerminal::serve(
            must(driverNamed("datacolor")).makeSimulatedDevice(std::make_shared<SimulatedPad>(Paper::Kraft, 1))));
        profile.port = terminal->path();
        const Measurement overSerial = must(must(Instrument::connect(profile)).measure({}, Side::Top));
        QCOMPARE(overSerial.origin, Origin::Simulated);
        QCOMPARE(overSerial.spectrum, inProcess.spectrum);
    }

    void anUnstatedFilterPositionIsNeverCalledAdjusted() {
        const Serial line;
        line.device->setStatus(4, "090");
        QCOMPARE(must(Instrument::connect(line.profile)).conditions().optics.uv, UvMode::Partial);
        CHECK_FAILS(
            Instrument::connect({.driver = "datacolor", .port = "simulated", .optics = {.uv = UvMode::AdjustedToD65}}),
            Input, "do not go together");
        CHECK_FAILS(
            Instrument::connect(
                {.driver = "datacolor", .port = "simulated", .optics = {.uv = UvMode::Partial, .uvPosition = 256}}),
            Input, "cannot be set");
    }

    void olderModelsAreNotAskedTheirTypeAndKeepTheirRange() {
        for (const auto& [letter, first, last] : {std::tuple("x", 360.0, 750.0), {"a", 400.0, 700.0}}) {
            const InProcess line;
            line.device->setStatus(16, letter);
            QCOMPARE(must(line.driver->identify({})).serialNumber, "");
            QVERIFY(!line.device->frames().contains("TY  00ED"));
            const colorimetry::Spectrum spectrum = must(line.driver->measure({})).spectrum;
            QCOMPARE(spectrum.grid().first(), first);
            QCOMPARE(spectrum.grid().last(), last);
            QCOMPARE(spectrum.fractions()[0], 0.7 + 0.0003 * (first - 360));
        }
    }

    void anInstrumentMayRefuseToGiveItsType() {
        const InProcess line;
        for (int attempt = 0; attempt < 3; ++attempt) {
            line.device->answerOnce("TY", "?");
        }
        QCOMPARE(must(line.driver->identify({})).model, "Datacolor SF600 or later");
    }

    void anyErrorInTheStatusRejectsTheReading_data() {
        QTest::addColumn<int>("position");
        QTest::addColumn<QString>("letter");
        QTest::newRow("no white calibration") << 3 << "B";
        QTest::newRow("calibration error") << 9 << "E";
        QTest::newRow("sensor data") << 10 << "E";
        QTest::newRow("sample viewer") << 11 << "2";
        QTest::newRow("too little light") << 12 << "F";
        QTest::newRow("flashes disagreed") << 12 << "T";
        QTest::newRow("measurement error") << 12 << "E";
        QTest::newRow("specular port did not move") << 13 << "T";
        QTest::newRow("cannot set its aperture") << 14 << "E";
        QTest::newRow("UV filter did not move") << 15 << "T";
    }

    void anyErrorInTheStatusRejectsTheReading() {
        QFETCH(int, position);
        QFETCH(QString, letter);
        const InProcess line;
        line.device->setStatus(position, letter.toLatin1());
        const auto scan = line.driver->measure({});
        QVERIFY(!scan);
        CHECK_CONTAINS(scan.error().cause, QTest::currentDataTag());
        QVERIFY(!scan.error().remedy.isEmpty());
    }

    void aSettingThatIsNotTakenUpIsAnError() {
        const InProcess line;
        line.device->answerOnce("F", "*ENR002xxxx1xxxTs9.230683:\r\n");
        CHECK_FAILS(line.driver->configure({.uv = UvMode::CutOff400}, {}), Instrument, "UV filter did not move");
        line.device->answerOnce("G", datacolorReply(goodStatus));
        CHECK_FAILS(line.driver->configure({.specular = Specular::Excluded}, {}), Instrument, "did not apply them");
    }

    void aDamagedReplyIsMeasuredAgainButNotForEver() {
        const InProcess line;
        const QByteArray damaged = measurementOf(7).replace("071.400", "071.401");
        line.device->answerOnce("M", damaged);
        line.device->answerOnce("M", "?");
        QCOMPARE(pieceIn(must(line.driver->measure({})).spectrum), 0);
        for (int attempt = 0; attempt < 3; ++attempt) {
            line.device->answerOnce("M", damaged);
        }
        CHECK_FAILS(line.driver->measure({}), Instrument, "damaged 3 times");
        line.device->answerOnce("M", datacolorReply(goodStatus, "070.000,\r\n"));
        CHECK_FAILS(line.driver->measure({}), Instrument, "40 values");
    }

    void aLostAcknowledgementDoesNotCostTheReading() {
        const InProcess line;
        must(line.driver->identify({}));
        line.device->answerOnce("*", "");
        QCOMPARE(pieceIn(must(line.driver->measure({})).spectrum), 0);
        QCOMPARE(pieceIn(must(line.driver->measure({})).spectrum), 1);
    }

    void silenceIsGivenUp() {
        const InProcess line;
        line.device->answerOnce("*", "");
        line.device->answerOnce("*", "\xF8\x80");
        CHECK_FAILS(line.driver->identify({}), Disconnected, "on COM7 did not answer within 4 s");
        line.device->answerOnce("M", measurementOf(7).left(200));
        QCOMPARE(pieceIn(must(line.driver->measure({})).spectrum), 0);
        line.device->answerOnce("M", "");
        CHECK_FAILS(line.driver->measure({}), Disconnected, "did not answer within 15 s");
    }

    void theLateAnswerToACancelledMeasurementIsNotTheNextPiece() {
        const Serial line;
        Instrument instrument = must(Instrument::connect(line.profile));
        line.device->answerOnce("M", "");
        std::stop_source stop;
        const std::jthread tester([&] {
            line.waitForMeasurementCommand();
            stop.request_stop();
        });
        const auto cancelled = instrument.measure({}, Side::Top, stop.get_token());
        QVERIFY(!cancelled);
        QCOMPARE(cancelled.error().code, Error::Code::Cancelled);

        line.device->answerOnce("", measurementOf(7) + '?');
        QCOMPARE(pieceIn(*must(instrument.measure({}, Side::Top)).spectrum), 0);
    }

    void aCablePulledInMidReplyIsOneClearError() {
        Serial line;
        Instrument instrument = must(Instrument::connect(line.profile));
        line.device->answerOnce("M", measurementOf(0).left(180));
        const std::jthread tester([&line] {
            line.waitForMeasurementCommand();
            line.terminal.reset();
        });
        CHECK_FAILS(instrument.measure({}, Side::Top), Disconnected, "was lost");
        CHECK_FAILS(instrument.measure({}, Side::Top), Disconnected, "was lost");
    }

    void settingsLostInAPowerCutAreNoticed() {
        Serial line;
        line.profile.optics.specular = Specular::Excluded;
        Instrument instrument = must(Instrument::connect(line.profile));
        line.device->setStatus(1, "I");
        CHECK_FAILS(instrument.measure({}, Side::Top), InstrumentReset, "has changed");
    }

    void bandsBelowACutOffAreNotTakenForMeasured() {
        Serial line;
        line.profile.optics.uv = UvMode::CutOff420;
        const auto spectrum = *must(must(Instrument::connect(line.profile)).measure({}, Side::Top)).spectrum;
        QCOMPARE(spectrum.grid().first(), 420.0);
        CHECK_NEAR(spectrum.fractions().front(), 0.718, 1e-9);
        line.profile.optics.uv = UvMode::CutOff460;
        CHECK_FAILS(Instrument::connect(line.profile), Input, "too little of the spectrum");
    }

    void aWildBandCountsOnlyWhereThereWasLight() {
        const InProcess line;
        const QByteArray wildAt410 = datacolorBlock(knownPiece(0)).replace("071.500", "412.500");
        line.device->answerOnce("M", datacolorReply("INx002x0xx1xxxxs1.02", wildAt410));
        const colorimetry::Spectrum spectrum = must(line.driver->measure({})).spectrum;
        QCOMPARE(spectrum.grid(), colorimetry::Grid::regular(420, 10, 29));
        QCOMPARE(spectrum.fractions().front(), 0.718);
        line.device->answerOnce("M", datacolorReply("INx001x0xx1xxxxs1.02", wildAt410));
        CHECK_FAILS(line.driver->measure({}), Instrument, "40 values");
    }

    void fiveNanometreStepsKeepTheFirst69Values() {
        Serial line;
        line.profile.wavelengthStep = 5;
        Instrument instrument = must(Instrument::connect(line.profile));
        line.device->answerOnce(
            "M1@ 05****", datacolorReply(goodStatus, datacolorBlock(knownPiece(0)) + datacolorBlock(knownPiece(1))));
        const auto spectrum = must(instrument.measure({}, Side::Top)).spectrum.value();
        QCOMPARE(spectrum.grid(), colorimetry::Grid::regular(360, 5, 69));
        QCOMPARE(spectrum.fractions()[40], 0.702);
        line.device->answerOnce("M", measurementOf(0));
        CHECK_FAILS(instrument.measure({}, Side::Top), Instrument, "80 values");

        const InProcess older;
        older.device->setStatus(16, "x");
        must(older.driver->identify({}));
        CHECK_FAILS(older.driver->setWavelengthStep(5), Input, "SF600");
    }

    void theFilterMovesOnALiveConnection() {
        Instrument instrument = must(Instrument::connect({.driver = "datacolor", .port = "simulated"}));
        double lastGlow = 2;
        for (const int position : {4, 64, 150, 255}) {
            must(instrument.setOptics({.uv = UvMode::Partial, .uvPosition = position}));
            const Measurement measurement = must(instrument.measure({}, Side::Top));
            QCOMPARE(measurement.conditions.optics.uvPosition, position);
            const double at440 = measurement.spectrum->fractions()[8];
            QCOMPARE_LT(at440, std::exchange(lastGlow, at440));
        }
        must(instrument.setOptics({.uv = UvMode::AdjustedToC, .uvPosition = 150}));
        must(instrument.setOptics({.aperture = Aperture::Small}));
        QCOMPARE(instrument.conditions().optics,
                 (Optics{Specular::Excluded, Aperture::Small, UvMode::AdjustedToC, 150}));
    }

    void aHalfMadeChangeOfOpticsGivesNoMislabelledReading() {
        const auto device = std::make_shared<ScriptedDevice>();
        Instrument instrument = must(
            Instrument::connectOver(std::make_unique<InProcessTransport>("COM7", device), {.driver = "datacolor"}));
        device->answerOnce("F", "*ENR002xxxx1xxxTs9.230683:\r\n");
        CHECK_FAILS(instrument.setOptics({.aperture = Aperture::Small, .uv = UvMode::CutOff400}), Instrument,
                    "did not move");
        CHECK_FAILS(instrument.measure({}, Side::Top), InstrumentReset, "has changed");
    }

    void aPortThatCannotBeUsedSaysWhy() {
        const Folder folder;
        CHECK_FAILS(Instrument::connect({.driver = "datacolor", .port = folder.path("absent")}), Disconnected,
                    "There is no port");
        CHECK_FAILS(Instrument::connect({.driver = "datacolor", .port = folder.write("file", "text")}), Disconnected,
                    "cannot be used as a serial port");
        const Serial line;
        const Instrument first = must(Instrument::connect(line.profile));
        CHECK_FAILS(Instrument::connect(line.profile), Disconnected, "in use by another program");
    }
};

QTEST_GUILESS_MAIN(TestDatacolorDriver)
#include "test_datacolor_driver.moc"
