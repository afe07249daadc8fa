#include "tests/support/programs.h"

#include <QJsonDocument>
#include <QSettings>
#include <unistd.h>

namespace chromapad::test {

QJsonValue Outcome::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

Cli::Cli(const Folder& folder)
    : m_folder(folder), m_program(CHROMAPAD_CLI), m_environment(QProcessEnvironment::systemEnvironment()) {
    for (const char* name : {"XDG_DATA_HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR", "QT_QPA_PLATFORM", "DISPLAY"}) {
        m_environment.remove(name);
    }
    m_environment.insert("HOME", folder.path("home"));
    if (Server::isInUse()) {
        QSettings(folder.path("home/.config/chromapad/chromapad.ini"), QSettings::IniFormat)
            .setValue("database/path", folder.database());
    }
}

void Cli::dropPrivileges() {
    m_unprivileged = geteuid() == 0;
    // Another user may not reach the build folder.
    const QString copy = m_folder.path("chromapad-cli");
    QFile::copy(std::exchange(m_program, copy), copy);
    QFile::setPermissions(m_folder.path(), QFile::permissions(m_folder.path()) | QFile::ReadOther | QFile::ExeOther);
}

std::unique_ptr<QProcess> Cli::start(const QStringList& arguments, const QString& inputFile) const {
    auto process = std::make_unique<QProcess>();
    if (!inputFile.isEmpty()) {
        process->setStandardInputFile(inputFile);
    }
    process->setProcessEnvironment(m_environment);
    process->setWorkingDirectory(m_folder.path());
    if (m_unprivileged) {
        process->setChildProcessModifier([] {
            constexpr uid_t nobody = 65534;
            if (setgid(nobody) != 0 || setuid(nobody) != 0) {
                _exit(127);
            }
        });
    }
    process->start(m_program, arguments);
    return process;
}

Outcome Cli::run(const QStringList& arguments, const QByteArray& input) const {
    const auto process = start(arguments);
    process->write(input);
    process->closeWriteChannel();
    return finish(*process);
}

Outcome Cli::runLimited(const QString& limit, const QStringList& arguments) const {
    Cli shell = *this;
    shell.m_program = "bash";
    return shell.run(QStringList{"-c", "ulimit " + limit + R"(; exec "$0" "$@")", m_program} + arguments);
}

QString Cli::database() const {
    return Server::isInUse() ? m_folder.database() : m_folder.path("home/.local/share/chromapad/chromapad.db");
}

Outcome finish(QProcess& process) {
    process.waitForFinished(120'000);
    const bool exited = process.state() == QProcess::NotRunning && process.error() != QProcess::FailedToStart &&
                        process.exitStatus() == QProcess::NormalExit;
    Outcome outcome{.status = exited ? process.exitCode() : -1,
                    .output = QString::fromUtf8(process.readAllStandardOutput()),
                    .errors = QString::fromUtf8(process.readAllStandardError())};
    // A sanitizer's exit status is 1, which would pass for a check that failed.
    if (outcome.errors.contains("Sanitizer: ") || outcome.errors.contains(": runtime error: ")) {
        qFatal("%s", qPrintable(outcome.errors));
    }
    return outcome;
}

Outcome runProgram(const QString& program, const QStringList& arguments) {
    QProcess process;
    process.start(program, arguments);
    return finish(process);
}

QStringList pdfPages(const QString& path) {
    const Outcome outcome = runProgram("pdftotext", {"-layout", "-enc", "UTF-8", path, "-"});
    if (outcome.status != 0 || !outcome.errors.isEmpty()) {
        qFatal("pdftotext: %s", qPrintable(outcome.errors));
    }
    QStringList pages = outcome.output.split(u'\f', Qt::SkipEmptyParts);
    for (QString& page : pages) {
        page = page.simplified();
    }
    return pages;
}

QStringList departureCodes(const QJsonValue& pad) {
    QStringList codes;
    for (const QJsonValue departure : pad["departures"].toArray()) {
        codes.append(departure["code"].toString());
    }
    return codes;
}

colorimetry::Lab labIn(const QJsonValue& object) {
    return {.L = object["L"].toDouble(NAN), .a = object["a"].toDouble(NAN), .b = object["b"].toDouble(NAN)};
}

} // namespace chromapad::test
