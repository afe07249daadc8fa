#include "instrument/transport/pseudo_terminal.h"
#include "instrument/transport/serial_transport.h"
#include "instrument/transport/serial_wait.h"
#include "tests/support/checks.h"
#include "tests/support/scripted_device.h"

using namespace chromapad::instrument;
using namespace chromapad::test;
using namespace std::chrono_literals;

class TestSerialWait : public QObject {
    Q_OBJECT

private slots:
    void aFailedWaitWithoutAnErrorIsSilence() {
        using enum QSerialPort::SerialPortError;
        QVERIFY(meansSilence(NoError));
        QVERIFY(meansSilence(TimeoutError));
        for (const auto error : {DeviceNotFoundError, PermissionError, OpenError, WriteError, ReadError, ResourceError,
                                 UnsupportedOperationError, UnknownError, NotOpenError}) {
            QVERIFY2(!meansSilence(error), QByteArray::number(error));
        }
    }

    void aPulledCableIsNotSilenceHoweverShortTheWait() {
        for (const auto patience : {0ms, 50ms}) {
            auto terminal = must(PseudoTerminal::serve(std::make_shared<ScriptedDevice>()));
            const auto line = must(SerialTransport::open(terminal->path(), {}));
            QCOMPARE(must(line->read(patience)), QByteArray());
            terminal.reset();
            CHECK_FAILS(line->read(patience), Disconnected, "was lost");
        }
    }
};

QTEST_GUILESS_MAIN(TestSerialWait)
#include "test_serial_wait.moc"
