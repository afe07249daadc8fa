#pragma once

#include "instrument/transport/transport.h"

#include <QCoreApplication>
#include <QMap>
#include <QProcess>

#include <memory>

namespace chromapad::instrument {

/// A line to a child process: its input, and both its outputs. The process does not outlive it.
class ProcessTransport final : public Transport {
    Q_DECLARE_TR_FUNCTIONS(ProcessTransport)

public:
    /// `command` is the program and its arguments, and `environment` is added to ours.
    [[nodiscard]] static Result<std::unique_ptr<Transport>> start(const QString& name, const QStringList& command,
                                                                  const QMap<QString, QString>& environment);
    explicit ProcessTransport(QString name) : m_name(std::move(name)) {}
    ~ProcessTransport() override;

    [[nodiscard]] QString name() const override { return m_name; }
    [[nodiscard]] Result<void> write(const QByteArray& bytes) override;
    /// Fails once the process has ended and all that it wrote has been read.
    [[nodiscard]] Result<QByteArray> read(std::chrono::milliseconds patience) override;

private:
    [[nodiscard]] tl::unexpected<Error> ended() const;

    QString m_name;
    QProcess m_process;
};

} // namespace chromapad::instrument
