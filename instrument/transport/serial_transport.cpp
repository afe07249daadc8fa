#include "instrument/transport/serial_transport.h"

#include "instrument/transport/serial_wait.h"

#include <QFileInfo>
#include <QSerialPort>
#include <QSerialPortInfo>

namespace chromapad::instrument {
namespace {

void apply(QSerialPort& serial, CharacterFormat format, FlowControl flowControl) {
    const QString key = keyOf(format);
    serial.setDataBits(key[0] == u'7' ? QSerialPort::Data7 : QSerialPort::Data8);
    if (key[1] != u'N') {
        serial.setParity(key[1] == u'E' ? QSerialPort::EvenParity : QSerialPort::OddParity);
    }
    serial.setStopBits(key[2] == u'2' ? QSerialPort::TwoStop : QSerialPort::OneStop);
    if (flowControl != FlowControl::None) {
        serial.setFlowControl(flowControl == FlowControl::RtsCts ? QSerialPort::HardwareControl
                                                                 : QSerialPort::SoftwareControl);
    }
}

} // namespace

SerialTransport::SerialTransport(const QString& port) : m_name(port), m_port(std::make_unique<QSerialPort>(port)) {}

SerialTransport::~SerialTransport() {
    close();
}

Result<std::unique_ptr<Transport>> SerialTransport::open(const QString& port, const LineSettings& settings) {
    auto transport = std::make_unique<SerialTransport>(port);
    QSerialPort& serial = *transport->m_port;
    serial.setBaudRate(settings.baudRate);
    if (!serial.open(QIODevice::ReadWrite)) {
        return fail(transport->cannotOpen());
    }
    // Pseudo-terminals and some adapters have no modem lines or parity, so a failure here is no fault.
    serial.setDataTerminalReady(true);
    serial.setRequestToSend(true);
    apply(serial, settings.format, settings.flowControl);
    serial.clear();
    serial.clearError();
    return transport;
}

Result<void> SerialTransport::write(const QByteArray& bytes) {
    constexpr int patienceMs = 2000;
    if (!m_port->isOpen() || m_port->write(bytes) != bytes.size()) {
        return fail(lost());
    }
    while (m_port->bytesToWrite() > 0) {
        if (!m_port->waitForBytesWritten(patienceMs)) {
            return fail(lost());
        }
    }
    return {};
}

Result<QByteArray> SerialTransport::read(std::chrono::milliseconds patience) {
    if (!m_port->isOpen()) {
        return fail(lost());
    }
    m_port->clearError();
    const bool arrived = m_port->bytesAvailable() > 0 || m_port->waitForReadyRead(static_cast<int>(patience.count()));
    if (!arrived && !meansSilence(m_port->error())) {
        return fail(lost());
    }
    return m_port->readAll();
}

Error SerialTransport::cannotOpen() const {
    const auto because = [this](const QString& cause, const QString& remedy) {
        return Error{.code = Error::Code::Disconnected, .cause = cause.arg(m_name), .remedy = remedy};
    };
    const QFileInfo device(QSerialPortInfo(*m_port).isNull() ? m_name : QSerialPortInfo(*m_port).systemLocation());
    if (m_port->error() == QSerialPort::DeviceNotFoundError) {
        return because(tr("There is no port %1."), tr("Plug the instrument in, and check the port's name."));
    }
    if (m_port->error() != QSerialPort::PermissionError) {
        return because(tr("%1 cannot be used as a serial port."), tr("Check the port's name and the baud rate."));
    }
    // Qt gives one code both for a port that is forbidden and for one that is taken.
    if (device.exists() && !device.isWritable()) {
        return because(tr("You have no permission to use the port %1."),
                       tr("Have your user added to the group “dialout”, then log in again."));
    }
    return because(tr("The port %1 is in use by another program."), tr("Close that program, then connect again."));
}

Error SerialTransport::lost() {
    // A port left open would keep its name from the device when that is plugged in again.
    close();
    return {.code = Error::Code::Disconnected,
            .cause = tr("The connection to the instrument on %1 was lost.").arg(m_name),
            .remedy = tr("Check its cable and its power, then connect again.")};
}

void SerialTransport::close() {
    if (m_port->isOpen()) {
        // Under flow control, closing would otherwise wait for a dead instrument to take what is unsent.
        m_port->clear(QSerialPort::Output);
        m_port->close();
    }
}

} // namespace chromapad::instrument
