#include "instrument/instrument.h"
#include "instrument/simulation/paper_model.h"
#include "instrument/transport/ports.h"
#include "instrument/transport/pseudo_terminal.h"
#include "tests/support/fixtures.h"

#include <fcntl.h>
#include <termios.h>

using namespace chromapad;
using namespace chromapad::instrument;
using namespace chromapad::test;

class TestPorts : public QObject {
    Q_OBJECT

private slots:
    void anAdapterIsFoundAgainByItsSerialNumber() {
        const std::vector<PortInfo> ports{
            {"COM1", "", ""}, {"COM3", "", "A1"}, {"COM4", "", "DUAL"}, {"COM5", "", "DUAL"}};
        QCOMPARE(must(findPort("COM4", "A1", ports)), "COM3");
        QCOMPARE(must(findPort("COM5", "DUAL", ports)), "COM5");
        QCOMPARE(must(findPort("COM9", "", ports)), "COM9");
        CHECK_FAILS(findPort("COM3", "B2", ports), Disconnected, "B2, last seen as COM3, is not plugged in");
        CHECK_FAILS(findPort("COM9", "DUAL", ports), Disconnected, "COM4, COM5");
    }

    void anotherDeviceUnderTheOldNameIsNotSpokenTo() {
        const auto terminal = spectrolino();
        CHECK_FAILS(Instrument::connect(
                        {.driver = "spectrolino", .port = terminal->path(), .adapterSerialNumber = "no such adapter"}),
                    Disconnected, "is not plugged in");
    }

    void theLineSettingsReachThePort() {
        const auto terminal = spectrolino();
        QFile observer;
        QVERIFY(observer.open(open(qPrintable(terminal->path()), O_RDONLY | O_NOCTTY), QIODevice::ReadOnly,
                              QFile::AutoCloseHandle));
        const auto modeUnder = [&observer](const Profile& profile) {
            const Instrument instrument = must(Instrument::connect(profile));
            termios mode{};
            tcgetattr(observer.handle(), &mode);
            return std::tuple(cfgetospeed(&mode), mode.c_cflag & (CSTOPB | CRTSCTS), mode.c_iflag & IXON);
        };
        Profile profile{.driver = "spectrolino", .port = terminal->path()};
        QVERIFY(modeUnder(profile) == std::tuple(B9600, 0U, 0U));
        profile.baudRate = 2400;
        profile.characterFormat = CharacterFormat::EightNoneTwo;
        profile.flowControl = FlowControl::RtsCts;
        QVERIFY(modeUnder(profile) == std::tuple(B2400, CSTOPB | CRTSCTS, 0U));
        // A pseudo-terminal has no parity, which must not be fatal.
        profile.characterFormat = CharacterFormat::SevenEvenOne;
        profile.flowControl = FlowControl::XonXoff;
        QCOMPARE(std::get<2>(modeUnder(profile)), tcflag_t{IXON});
    }

    void aProfileIsSavedWhole() {
        const Folder folder;
        const auto workstation = lab::Workstation::inFolder(folder.path());
        QVERIFY(!loadProfile(workstation));
        for (const Profile& profile : {Profile{.driver = "datacolor",
                                      .port = "COM3",
                                      .adapterSerialNumber = "A1",
                                      .baudRate = 2400,
                                      .characterFormat = CharacterFormat::SevenOddTwo,
                                      .flowControl = FlowControl::None,
                                      .wavelengthStep = 5},
                                       Profile{.driver = "spotread"}}) {
            must(saveProfile(workstation, profile));
            QCOMPARE(loadProfile(workstation), profile);
        }
    }

private:
    static std::unique_ptr<PseudoTerminal> spectrolino() {
        return must(PseudoTerminal::serve(
            must(driverNamed("spectrolino")).makeSimulatedDevice(std::make_shared<SimulatedPad>(Paper::Kraft, 1))));
    }
};

QTEST_GUILESS_MAIN(TestPorts)
#include "test_ports.moc"
