#include "instrument/transport/ports.h"

#include <QCoreApplication>
#include <QSerialPortInfo>

namespace chromapad::instrument {
namespace {

struct PortsText {
    Q_DECLARE_TR_FUNCTIONS(Ports)
};

} // namespace

std::vector<PortInfo> availablePorts() {
    std::vector<PortInfo> ports;
    for (const QSerialPortInfo& info : QSerialPortInfo::availablePorts()) {
        const QString maker = info.description().startsWith(info.manufacturer()) ? QString() : info.manufacturer();
        ports.push_back({.path = info.systemLocation(),
                         .description = (maker + u' ' + info.description()).trimmed(),
                         .serialNumber = info.serialNumber()});
    }
    return ports;
}

Result<QString> findPort(const QString& path, const QString& serialNumber, const std::vector<PortInfo>& ports) {
    QStringList paths;
    for (const PortInfo& port : ports) {
        if (port.serialNumber == serialNumber) {
            paths.append(port.path);
        }
    }
    if (serialNumber.isEmpty() || paths.contains(path)) {
        return path;
    }
    if (paths.isEmpty()) {
        return fail(Error::Code::Disconnected,
                    PortsText::tr("The USB adapter %1, last seen as %2, is not plugged in.").arg(serialNumber, path),
                    PortsText::tr("Plug it in, or choose another port."));
    }
    if (paths.size() > 1) {
        return fail(Error::Code::Disconnected,
                    PortsText::tr("Several ports have the serial number %1: %2.").arg(serialNumber, paths.join(", ")),
                    PortsText::tr("Choose the one that the instrument is plugged into."));
    }
    return paths.first();
}

} // namespace chromapad::instrument
