#include "instrument/instrument.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/transport/in_process_transport.h"
#include "tests/support/checks.h"

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

namespace {

/// Each request with its reply, both without their line end. Written apart from the product's simulators.
using Script = QMap<QByteArray, QByteArray>;

QByteArray listOf(const QByteArray& value, int count) {
    return QByteArrayList(count, value).join(',');
}

Script scriptOf(const QString& driver) {
    if (driver == "cm-700d") {
        return {{"IDR", "OK00,0100,123,12345678,0,400,700,10"},
                {"CPR", "OK00,2,3,00,01,01"},
                {"USR", "OK00,0"},
                {"ZRC", "OK00"},
                {"CAL", "OK00"},
                {"MES,1", "OK00"},
                {"STR", "OK00,1,0,3,4000,0,0,0,0"},
                {"MDR,1", "OK00," + listOf("7900", 31)},
                {"MDR,2", "OK03," + listOf("7500", 31)}};
    }
    if (driver == "cm-2600d") {
        return {{"IDR", "OK00,13,123,12345678,0,360,740,10"},
                {"CPR", "OK00,0,1"},
                {"STR", "OK00,0,0,2,1700,0,0"},
                {"UZC", "OK00"},
                {"CAL", "OK00"},
                {"MES", "OK00," + listOf("79.00", 39) + "\r\nOK00," + listOf("75.00", 39)}};
    }
    if (driver == "cm-3700d") {
        return {{"IDR", "OK00, 1,123,12345678,0,360,740,10"},
                {"STR", "OK00,0,2,1,1"},
                {"CPR", "OK00,01,1,2,075,0"},
                {"UZC", "OK00"},
                {"CAL", "OK00"},
                {"MES\r\n&", "OK00," + listOf(" 75.00", 30) + "\rOK00," + listOf(" 75.00", 9)}};
    }
    if (driver == "spectrolino") {
        // 12345678 is BC614E.
        const QByteArray device = QByteArray("Spectrolino").leftJustified(18, '\0') + " 00.00.00\x4E\x61\xBC";
        return {
            {";00", ":0B0101030001"},   {";B5", ":B6" + device.leftJustified(59, '\0').toHex().toUpper()},
            {";4A", ":1F0000"},         {";4D9B", ":1F0000"},
            {";1601010300", ":1F0000"}, {";220907", ":2513"},
            {";20", ":2500"},           {";B80900", ":B90900" + QByteArray("0000403F").repeated(36) + "010101020000"}};
    }
    return {{"00SN", "12345678\r\n<00>"},
            {"CE", "<00>"},
            {"0005CF", "<00>"},
            {"0107CF", "<00>"},
            {"0108CF", "<00>"},
            {"0040CF", "<11>"},
            {"RM", "<00>"},
            {driver == "xrite-sp62" ? "0101GM" : "0001GM", listOf("75.00", 31) + "\r\n<00>"}};
}

struct Reciter final : SimulatedDevice {
    QByteArray receive(const QByteArray& bytes) override {
        const QByteArray request = bytes.trimmed();
        if (!heard.endsWith(request)) {
            heard.append(request);
        }
        if (!erratic[request].isEmpty()) {
            return erratic[request].takeFirst() + "\r\n";
        }
        return script.contains(request) ? script[request] + "\r\n" : QByteArray();
    }

    Script script;
    /// For each request, replies that come first, in place of the script's.
    QMap<QByteArray, QByteArrayList> erratic;
    /// Repeats are listed once.
    QByteArrayList heard;
};

struct Dialogue {
    explicit Dialogue(const QString& driver) : profile{.driver = driver} { device->script = scriptOf(driver); }

    [[nodiscard]] Result<Instrument> connect() const {
        return Instrument::connectOver(std::make_unique<InProcessTransport>("COM7", device), profile);
    }

    /// Connects, calibrates and measures.
    [[nodiscard]] Result<Measurement> run() const {
        return catchFailure([this] {
            Instrument instrument = orThrow(connect());
            for (const CalibrationStep& step : instrument.info().calibrationSteps) {
                orThrow(instrument.calibrate(step.kind));
            }
            return orThrow(instrument.measure({}, Side::Top));
        });
    }

    std::shared_ptr<Reciter> device = std::make_shared<Reciter>();
    Profile profile;
};

} // namespace

/// The drivers without a checksum, against replies as the published drivers describe them.
class TestDialogues : public QObject {
    Q_OBJECT

private slots:
    void aSessionSendsOnlyDocumentedCommands_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<int>("firstNm");
        QTest::addColumn<int>("lastNm");
        QTest::addColumn<QString>("commands");
        const QString xrite = "00SN CE 0005CF 0107CF 0108CF 0040CF 00SN 0040CF 00SN 0040CF 00SN CE 00SN CE RM ";
        QTest::newRow("cm-700d") << "CM-700d" << 400 << 700 << "IDR CPR ZRC USR CAL CPR MES,1 STR MDR,2";
        QTest::newRow("cm-2600d") << "CM-2500d" << 360 << 740 << "IDR CPR UZC CAL CPR MES";
        QTest::newRow("cm-3700d") << "CM-3700d" << 360 << 740 << "IDR STR CPR UZC CAL CPR MES\r\n&";
        QTest::newRow("xrite-sp62") << "SP62" << 400 << 700 << xrite + "0101GM";
        QTest::newRow("xrite-962") << "962" << 400 << 700 << xrite + "0001GM";
        QTest::newRow("spectrolino") << "Spectrolino" << 380 << 730
                                     << ";00 ;B5 ;00 ;4D9B ;1601010300 ;4A ;4D9B ;1601010300 ;220907 ;00 ;20 ;B80900";
    }

    void aSessionSendsOnlyDocumentedCommands() {
        QFETCH(QString, model);
        QFETCH(int, firstNm);
        QFETCH(int, lastNm);
        const Dialogue dialogue(QTest::currentDataTag());
        const Measurement measurement = must(dialogue.run());
        QTEST(QString(dialogue.device->heard.join(' ')), "commands");
        CHECK_CONTAINS(measurement.conditions.instrument.model, model);
        QCOMPARE(measurement.conditions.instrument.serialNumber, "12345678");
        QCOMPARE(measurement.origin, Origin::Measured);
        const std::size_t count = (lastNm - firstNm) / 10 + 1;
        QCOMPARE(measurement.spectrum, colorimetry::Spectrum::fromFractions(
                                           colorimetry::Grid::regular(firstNm, 10, count), std::vector(count, 0.75)));
    }

    void whatTheInstrumentReportsGetsACauseAndARemedy_data() {
        using enum Error::Code;
        QTest::addColumn<QString>("driver");
        QTest::addColumn<QString>("request");
        QTest::addColumn<QString>("reply");
        QTest::addColumn<Error::Code>("code");
        const auto row = [](const char* cause, const QString& driver, const QString& request, const QString& reply,
                            Error::Code code) { QTest::newRow(cause) << driver << request << reply << code; };
        const QString blank = ":B90900" + QString("0").repeated(288);
        row("needs calibrating. Its code is ER07", "cm-700d", "MES,1", "ER07", NeedsCalibration);
        row("battery", "cm-700d", "MES,1", "ER02", Instrument);
        row("beyond the instrument's range", "cm-700d", "MDR,2", "OK09," + listOf("7500", 31), Instrument);
        row("still busy after 20 s", "cm-700d", "STR", "ER35", Instrument);
        row("does not accept the command “ZRC”", "cm-700d", "ZRC", "ER00", Instrument);
        row("calls itself “03,", "cm-700d", "IDR", "OK00,03,123,12345678,0,360,740,10", Instrument);
        row("calls itself “0100,", "cm-2600d", "IDR", "OK00,0100,123,12345678,0,400,700,10", Instrument);
        row("calibration error. Its code is ER11", "cm-2600d", "CAL", "ER11", NeedsCalibration);
        row("damaged 3 times", "cm-2600d", "MES", QString("OK00," + listOf("7500", 39) + '\r').repeated(2), Instrument);
        row("hardware fault. Its code is ER27", "cm-700d", "MES,1", "ER27", Instrument);
        row("is low or faulty. Its code is ER02", "cm-2600d", "MES", "ER02", Instrument);
        row("did not charge in time. Its code is ER27", "cm-2600d", "MES", "ER27", Instrument);
        row("did not charge in time. Its code is ER02", "cm-3700d", "MES\r\n&", "ER02\rER00", Instrument);
        row("lamp did not light properly. Its code is ER05", "cm-3700d", "MES\r\n&", "ER05\rER00", Instrument);
        row("mask", "cm-3700d", "STR", "OK00,0,3,1,1", Instrument);
        row("needs calibrating. Its code is 28", "xrite-sp62", "RM", "<28>", NeedsCalibration);
        row("hardware fault. Its code is 38", "xrite-962", "RM", "<38>", Instrument);
        row("calibration error. Its code is 32", "spectrolino", ";220907", ":2532", NeedsCalibration);
        row("lamp did not light properly. Its code is 04", "spectrolino", ";20", ":2504", Instrument);
        row("polarising", "spectrolino", ";00", ":0B0101030002", Instrument);
        row("Its code is 8000", "spectrolino", ";B80900", blank + "010101020080", NeedsCalibration);
        row("has changed", "spectrolino", ";B80900", blank + "010501020000", InstrumentReset);
    }

    void whatTheInstrumentReportsGetsACauseAndARemedy() {
        QFETCH(QString, driver);
        QFETCH(QString, request);
        QFETCH(QString, reply);
        const Dialogue dialogue(driver);
        dialogue.device->script[request.toLatin1()] = reply.toLatin1();
        const auto measurement = dialogue.run();
        QVERIFY(!measurement);
        CHECK_CONTAINS(measurement.error().cause, QTest::currentDataTag());
        QTEST(measurement.error().code, "code");
        QVERIFY(!measurement.error().remedy.isEmpty());
    }

    void onceCopiesDifferTwoThatAgreeAreNotEnough() {
        const Dialogue dialogue("cm-700d");
        const auto copy = [](const char* first) { return "OK00," + (first + listOf("7500", 30)); };
        dialogue.device->erratic["MDR,2"] = {copy("7400,"), copy("7600,"), copy("7600,")};
        QCOMPARE(must(dialogue.run()).spectrum->fractions()[0], 0.75);
        dialogue.device->erratic["MDR,2"] = {copy("7100,"), copy("7200,"), copy("7300,"), copy("7400,")};
        CHECK_FAILS(dialogue.run(), Instrument, "damaged");
    }

    void aCm2600dReadsBrightenedPaperWithOneFlash() {
        const Dialogue dialogue("cm-2600d");
        const QByteArray line = "OK00," + listOf("88.20", 7) + ",104.6,112.3,103.0," + listOf("92.50", 29);
        QCOMPARE(line.size(), 238);
        dialogue.device->erratic["MES"] = {line + "\r\n" + line};
        const colorimetry::Spectrum spectrum = must(dialogue.run()).spectrum.value();
        QCOMPARE(spectrum.fractions()[6], 0.882);
        QCOMPARE(spectrum.fractions()[8], 1.123);
    }

    void aChargingFlashIsWaitedFor_data() {
        QTest::addColumn<QString>("driver");
        QTest::addColumn<QString>("request");
        QTest::addColumn<QString>("refusal");
        QTest::addColumn<QString>("charging");
        const auto row = [](const char* driver, const QString& request, const QString& refusal,
                            const QString& charging) {
            QTest::addRow("%s %s", driver, qPrintable(request.left(3))) << driver << request << refusal << charging;
        };
        for (const char* request : {"UZC", "CAL", "MES"}) {
            row("cm-2600d", request, "ER27", "OK00,1,0,2,1700,0,0");
        }
        row("cm-3700d", "UZC", "ER02", "OK00,1,2,1,1");
        row("cm-3700d", "CAL", "ER02", "OK00,1,2,1,1");
        row("cm-3700d", "MES\r\n&", "ER02\rER00", "OK00,1,2,1,1");
    }

    void aChargingFlashIsWaitedFor() {
        QFETCH(QString, driver);
        QFETCH(QString, request);
        QFETCH(QString, refusal);
        QFETCH(QString, charging);
        const Dialogue dialogue(driver);
        Reciter& device = *dialogue.device;
        Instrument instrument = must(dialogue.connect());
        const auto flash = [&]() -> Result<void> {
            device.heard.clear();
            device.erratic[request.toLatin1()] = {refusal.toLatin1()};
            if (request.startsWith("MES")) {
                return catchFailure([&] { orThrow(instrument.measure({}, Side::Top)); });
            }
            return instrument.calibrate(request == "UZC" ? CalibrationStep::Kind::Black : CalibrationStep::Kind::White);
        };
        device.erratic["STR"] = QByteArrayList(5, charging.toLatin1());
        must(flash());
        QCOMPARE(device.erratic["STR"], QByteArrayList());
        QCOMPARE(QString(device.heard.last(4).join(' ')), QString("%1 IDR STR %1").arg(request));

        device.script["STR"] = charging.toLatin1();
        CHECK_FAILS(flash(), Instrument, "flash did not charge");
        QCOMPARE(device.heard.count(request.toLatin1()), 1);
    }

    void theSimulatedFlashNeedsCharging() {
        for (const auto& [driver, code] : {std::pair("cm-2600d", "ER27\r\n"), {"cm-3700d", "ER02\r\n"}}) {
            const auto device =
                must(driverNamed(driver)).makeSimulatedDevice(std::make_shared<SimulatedPad>(Paper::Office, 1));
            QCOMPARE(device->receive("CAL\r\n"), "OK00\r\n");
            QCOMPARE(device->receive("MES\r\n"), code);
            QCOMPARE(device->receive("STR\r\n").left(7), "OK00,1,");
            QCOMPARE(device->receive("STR\r\n").left(7), "OK00,0,");
            QCOMPARE(device->receive("MES\r\n").left(5), "OK00,");
        }
    }

    void aCm3700dKeepsItsUvSettingAndRecordsIt() {
        const Dialogue dialogue("cm-3700d");
        Reciter& device = *dialogue.device;
        // As found, it averages three readings, with gloss and the large area.
        device.erratic["CPR"] = QByteArrayList(2, "OK00,03,0,0,075,0");
        device.script["CPS,01,1,2,075,0"] = "OK00";
        Instrument instrument = must(dialogue.connect());
        const Measurement measurement = must(instrument.measure({}, Side::Top));
        QCOMPARE(device.heard.join(' '), "IDR STR CPR CPS,01,1,2,075,0 CPR MES\r\n&");
        QCOMPARE(measurement.conditions.optics, (Optics{Specular::Excluded, Aperture::Small, UvMode::Partial, 75}));

        device.script["CPR"] = "OK00,01,1,2,999,0";
        CHECK_FAILS(instrument.measure({}, Side::Top), InstrumentReset, "has changed");
        QCOMPARE(must(dialogue.run()).conditions.optics.uvPosition, 999);
    }

    void aCm700dWithAUserCalibrationKeepsToIt() {
        const Dialogue dialogue("cm-700d");
        dialogue.device->script.insert({{"USR", "OK00,1"}, {"USC", "OK00"}});
        must(dialogue.run());
        QVERIFY(dialogue.device->heard.contains("USC"));
        QVERIFY(!dialogue.device->heard.contains("CAL"));
    }

    void aSpectrolinosFilterIsChangedByHand() {
        const Dialogue dialogue("spectrolino");
        Instrument instrument = must(dialogue.connect());
        CHECK_FAILS(instrument.setOptics({.uv = UvMode::Excluded}), Instrument, "filter does not give");
        dialogue.device->script[";00"] = ":0B0101030005";
        must(instrument.setOptics({.uv = UvMode::Excluded}));
        QCOMPARE(instrument.conditions().optics.uv, UvMode::Excluded);
    }
};

QTEST_GUILESS_MAIN(TestDialogues)
#include "test_dialogues.moc"
