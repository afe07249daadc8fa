#include "instrument/transport/process_transport.h"

namespace chromapad::instrument {

Result<std::unique_ptr<Transport>> ProcessTransport::start(const QString& name, const QStringList& command,
                                                           const QMap<QString, QString>& environment) {
    auto transport = std::make_unique<ProcessTransport>(name);
    QProcessEnvironment variables = QProcessEnvironment::systemEnvironment();
    for (const auto& [variable, value] : environment.asKeyValueRange()) {
        variables.insert(variable, value);
    }
    QProcess& process = transport->m_process;
    process.setProcessEnvironment(variables);
    process.setProcessChannelMode(QProcess::MergedChannels);
    process.start(command.first(), command.mid(1));
    if (!process.waitForStarted()) {
        return fail(Error::Code::Disconnected, tr("%1 cannot be started: %2.").arg(name, process.errorString()),
                    tr("Install it again."));
    }
    return transport;
}

ProcessTransport::~ProcessTransport() {
    if (m_process.state() != QProcess::NotRunning) {
        m_process.kill();
        m_process.waitForFinished();
    }
}

Result<void> ProcessTransport::write(const QByteArray& bytes) {
    constexpr int patienceMs = 2000;
    if (m_process.state() != QProcess::Running || m_process.write(bytes) != bytes.size() ||
        (m_process.bytesToWrite() > 0 && !m_process.waitForBytesWritten(patienceMs))) {
        return ended();
    }
    return {};
}

Result<QByteArray> ProcessTransport::read(std::chrono::milliseconds patience) {
    if (m_process.bytesAvailable() == 0) {
        m_process.waitForReadyRead(static_cast<int>(patience.count()));
    }
    if (m_process.bytesAvailable() == 0 && m_process.state() == QProcess::NotRunning) {
        return ended();
    }
    return m_process.readAll();
}

tl::unexpected<Error> ProcessTransport::ended() const {
    return fail(Error::Code::Disconnected, tr("%1 has ended.").arg(m_name),
                tr("Check the instrument's cable and power, then connect again."));
}

} // namespace chromapad::instrument
