#include "instrument/spotread/launcher.h"

#include "instrument/protocol/line.h"
#include "instrument/spotread/codec.h"
#include "instrument/transport/ports.h"
#include "instrument/transport/process_transport.h"

#include <QDir>
#include <QStandardPaths>

namespace chromapad::instrument::spotread {
namespace {

struct SpotreadLauncherText {
    Q_DECLARE_TR_FUNCTIONS(SpotreadLauncher)
};

bool hasUsbBus() {
#ifdef Q_OS_LINUX
    return !QDir("/dev/bus/usb").entryList(QDir::Dirs | QDir::NoDotAndDotDot).isEmpty();
#else
    return true;
#endif
}

/// Left to itself it sends probes to every USB and Bluetooth serial port, where another instrument may be.
QStringList portsToLeaveAlone() {
    QStringList ports;
    for (const PortInfo& port : availablePorts()) {
        ports << port.path << port.path.section(u'\\', -1);
    }
    for (const QString& name : QDir("/dev").entryList({"ttyUSB*", "ttyHS*", "rfcomm*"}, QDir::Files | QDir::System)) {
        ports.append("/dev/" + name);
    }
    ports.removeDuplicates();
    return ports;
}

std::unique_ptr<Transport> start(QStringList command) {
    // Over a plain pipe, one of its prompts would stay in its buffer.
    if (const QString stdbuf = QStandardPaths::findExecutable("stdbuf"); !stdbuf.isEmpty()) {
        command = QStringList{stdbuf, "-o0"} + command;
    }
    return orThrow(ProcessTransport::start(
        "spotread", command,
        {{"ARGYLL_NOT_INTERACTIVE", "1"}, {"ARGYLL_EXCLUDE_SERIAL_SCAN", portsToLeaveAlone().join(u';')}}));
}

QStringList listPorts(const QString& program, const std::stop_token& stop) {
    constexpr std::chrono::seconds patience{10};
    const auto transport = start({program, "-?"});
    Line line(*transport);
    const auto waited = catchFailure([&] { line.pause(patience, stop); });
    if (waited) {
        line.silent(patience);
    }
    // Its end shows as a lost connection.
    if (!waited.error().endsConnection()) {
        throw Failure{waited.error()};
    }
    return decodePortList(line.input());
}

} // namespace

Result<std::unique_ptr<Transport>> launch(const QString& port, const std::stop_token& stop) {
    return catchFailure([&] {
        constexpr auto code = Error::Code::Disconnected;
        if (!hasUsbBus()) {
            reportFault(
                SpotreadLauncherText::tr("This computer shows no USB bus, so spotread is not started."),
                SpotreadLauncherText::tr("In a virtual machine or container, pass the instrument's USB port through."),
                code);
        }
        const QString program = QStandardPaths::findExecutable("spotread");
        if (program.isEmpty()) {
            reportFault(
                SpotreadLauncherText::tr("The program spotread was not found."),
                SpotreadLauncherText::tr("Install ArgyllCMS (on Debian, the package “argyll”) and put it on the PATH."),
                code);
        }
        // Its own default is the first port of any kind, which may be one that the user did not choose.
        const auto number = portNumber(listPorts(program, stop), port);
        if (!number) {
            reportFault(port.isEmpty() ? SpotreadLauncherText::tr("spotread finds no USB instrument.")
                                       : SpotreadLauncherText::tr("spotread does not list the port %1.").arg(port),
                        SpotreadLauncherText::tr("Plug the instrument in. For one on USB, leave the port empty."),
                        code);
        }
        return start({program, "-v", "-s", "-c", QString::number(*number)});
    });
}

} // namespace chromapad::instrument::spotread
