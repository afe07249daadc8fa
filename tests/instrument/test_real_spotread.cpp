#include "core/lab/pads/changes.h"
#include "core/lab/pads/storing.h"
#include "instrument/instrument.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/spectrolino/simulated_device.h"
#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/programs.h"
#include "tests/support/skipping.h"

#include <QDir>
#include <QStandardPaths>
#include <sched.h>
#include <sys/mount.h>
#include <unistd.h>

#include <atomic>

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

namespace {

const QString port = "/dev/ttyS9";

/// Without a USB bus spotread opens every device in /dev, so it gets one that holds only our pseudo-terminals.
bool makePrivateDev() {
    return unshare(CLONE_NEWNS) == 0 && mount(nullptr, "/", nullptr, MS_REC | MS_PRIVATE, nullptr) == 0 &&
           mount("tmpfs", "/dev", "tmpfs", 0, nullptr) == 0 && QDir("/dev").mkpath("bus/usb/001") &&
           QDir("/dev").mkpath("pts") && mount("devpts", "/dev/pts", "devpts", 0, "newinstance,ptmxmode=0666") == 0 &&
           symlink("pts/ptmx", "/dev/ptmx") == 0;
}

/// A pseudo-terminal under a name that spotread lists.
struct NamedPort {
    NamedPort(const QString& name, std::shared_ptr<SimulatedDevice> device)
        : terminal(must(PseudoTerminal::serve(std::move(device)))) {
        QFile::remove(name);
        QFile::link(terminal->path(), name);
    }

    std::unique_ptr<PseudoTerminal> terminal;
};

struct Bystander final : SimulatedDevice {
    QByteArray receive(const QByteArray& /*bytes*/) override {
        disturbed = true;
        return {};
    }

    std::atomic<bool> disturbed = false;
};

std::shared_ptr<SimulatedDevice> spectrolinoWithKraft() {
    return spectrolino::makeSimulatedDevice(std::make_shared<SimulatedPad>(Paper::Kraft, 7));
}

colorimetry::Spectrum nextPieceOf(SimulatedPad& pad) {
    return pad.measureNextPiece(colorimetry::Grid::regular(380, 10, 36),
                                {.uvRelativeToD65 = spectrolino::simulatedUvContent});
}

[[nodiscard]] bool awaitText(QProcess& process, QByteArray& heard, const QByteArray& text) {
    heard.clear();
    while (!heard.contains(text) && process.waitForReadyRead()) {
        heard += process.readAll();
    }
    return heard.contains(text);
}

} // namespace

/// ArgyllCMS's own spotread, and our simulated Spectrolino.
class TestRealSpotread : public QObject {
    Q_OBJECT

private slots:
    void itIdentifiesCalibratesAndReadsOurSpectrolino() {
        const NamedPort line(port, spectrolinoWithKraft());
        QProcess spotread;
        spotread.start("env", {"ARGYLL_NOT_INTERACTIVE=1", "stdbuf", "-o0", "spotread", "-v", "-s", "-c", "1"});
        QByteArray heard;
        QVERIFY2(awaitText(spotread, heard, "to abort: "), heard);
        CHECK_CONTAINS(heard.simplified(), "Device: Spectrolino Serial No: 999999999");
        spotread.write(" \n");
        QVERIFY2(awaitText(spotread, heard, "take a reading: "), heard);
        CHECK_CONTAINS(heard, "Calibration complete");
        spotread.write(" \n");
        QVERIFY2(awaitText(spotread, heard, "take a reading: "), heard);
        spotread.kill();
        spotread.waitForFinished();

        const QStringList values =
            QString(heard).section("from 380.000 to 730.000 nm in 36 steps\n", 1).section(u'\n', 0, 0).split(", ");
        SimulatedPad pad(Paper::Kraft, 7);
        const auto served = nextPieceOf(pad);
        QCOMPARE(values.size(), 36);
        for (int band = 0; band < 36; ++band) {
            CHECK_NEAR(values[band].toDouble() / 100, served.fractions()[band], 1e-6); // it prints six digits
        }
    }

    void ourDriverMeasuresAPadThroughIt() {
        const NamedPort line(port, spectrolinoWithKraft());
        const auto bystander = std::make_shared<Bystander>();
        const NamedPort otherLine("/dev/ttyUSB0", bystander);
        CHECK_FAILS(Instrument::connect({.driver = "spotread"}), Disconnected, "no USB instrument");

        Instrument instrument = must(Instrument::connect({.driver = "spotread", .port = port}));
        CHECK_FAILS(instrument.measure({}, Side::Top), NeedsCalibration, "needs calibrating");
        must(instrument.calibrate(CalibrationStep::Kind::White));
        const Folder folder;
        lab::Laboratory laboratory = folder.laboratory();
        Id padId = 0;
        for (int piece = 0; piece < 10; ++piece) {
            if (piece == 5) {
                must(instrument.calibrate(CalibrationStep::Kind::White));
            }
            padId = must(lab::storeReading(laboratory, {.padId = padId,
                                                        .details = {.sample = "K-1"},
                                                        .measurement = must(instrument.measure({}, Side::Top))}))
                        .pad.id;
        }
        const Pad stored = must(lab::finishPad(laboratory, padId)).pad;
        QCOMPARE(stored.readings.size(), 10U);
        SimulatedPad pad(Paper::Kraft, 7);
        for (const Reading& reading : stored.readings) {
            const auto served = nextPieceOf(pad);
            QCOMPARE(reading.measurement.origin, Origin::Simulated);
            QCOMPARE(reading.measurement.spectrum->grid(), served.grid());
            for (std::size_t band = 0; band < 36; ++band) {
                CHECK_NEAR(reading.measurement.spectrum->fractions()[band], served.fractions()[band], 1e-6);
            }
        }
        QVERIFY(!bystander->disturbed);
    }

    void aPulledCableEndsTheConnection() {
        NamedPort line(port, spectrolinoWithKraft());
        Instrument instrument = must(Instrument::connect({.driver = "spotread", .port = port}));
        must(instrument.calibrate(CalibrationStep::Kind::White));
        line.terminal.reset();
        CHECK_FAILS(instrument.measure({}, Side::Top), Disconnected, "spotread");
    }

    void withoutAUsbBusItIsNotStarted() {
        const Folder folder;
        QVERIFY(QFile::setPermissions(folder.write("spotread", "#!/bin/sh\n: >\"$0.ran\"\n"),
                                      QFile::ReadOwner | QFile::ExeOwner));
        Cli cli(folder);
        cli.setEnvironment("PATH", folder.path());
        const QStringList measure{"measure", "--driver", "spotread", "--sample", "K-1"};
        QVERIFY(QDir().rmdir("/dev/bus/usb/001"));
        const Outcome outcome = cli.run(measure);
        QVERIFY(QDir().mkdir("/dev/bus/usb/001"));
        CHECK_CONTAINS(outcome.errors, "no USB bus");
        QVERIFY(!QFile::exists(folder.path("spotread.ran")));
        QCOMPARE(cli.run(measure).status, 3);
        QVERIFY(QFile::exists(folder.path("spotread.ran")));
    }
};

int main(int argc, char** argv) {
    const auto skip = [] {
        skipProgram("spotread cannot be run safely here: it needs ArgyllCMS, unshare and a private mount namespace.");
    };
    const bool confined = getpid() == 1;
    // Before any thread exists, since a namespace is the calling thread's alone.
    if (confined && !makePrivateDev()) {
        skip();
    }
    const QCoreApplication application(argc, argv);
    if (confined) {
        TestRealSpotread test;
        return QTest::qExec(&test, argc, argv);
    }
    // As the first process of its own namespace, this program takes every spotread with it when it ends.
    const QStringList confinement{"--signal=KILL", "200",    "unshare",     "--map-root-user",
                                  "--pid",         "--fork", "--kill-child"};
    if (QStandardPaths::findExecutable("spotread").isEmpty() ||
        QProcess::execute("timeout", confinement + QStringList{"true"}) != 0) {
        skip();
    }
    return QProcess::execute("timeout", confinement + QCoreApplication::arguments());
}

#include "test_real_spotread.moc"
