#include "tests/support/server.h"

#include "tests/support/programs.h"

#include <QDeadlineTimer>
#include <QDir>
#include <QFile>
#include <arpa/inet.h>
#include <sys/prctl.h>
#include <unistd.h>

#include <csignal>

namespace chromapad::test {
namespace {

constexpr uid_t nobody = 65534;

/// PostgreSQL refuses to run as root.
void asOrdinaryUser(QProcess& process) {
    process.setChildProcessModifier([] {
        if (geteuid() == 0 && (setgid(nobody) != 0 || setuid(nobody) != 0)) {
            _exit(127);
        }
        prctl(PR_SET_PDEATHSIG, SIGQUIT);
    });
}

int freePort() {
    const int probe = socket(AF_INET, SOCK_STREAM, 0);
    sockaddr_in address{.sin_family = AF_INET, .sin_addr = {htonl(INADDR_LOOPBACK)}};
    socklen_t size = sizeof address;
    auto* general = reinterpret_cast<sockaddr*>(&address);
    if (bind(probe, general, size) != 0 || getsockname(probe, general, &size) != 0) {
        qFatal("No port is free on loopback");
    }
    close(probe);
    return ntohs(address.sin_port);
}

} // namespace

Server& Server::shared() {
    // Not a static object, which would outlive the application that its process needs.
    static Server* server = nullptr;
    if (server == nullptr) {
        server = new Server;
        qAddPostRoutine([] { delete std::exchange(server, nullptr); });
    }
    return *server;
}

bool Server::isInUse() {
    return qEnvironmentVariable("CHROMAPAD_TEST_DATABASE") == "postgresql";
}

Server::Server() : m_port(freePort()) {
    const QDir versions("/usr/lib/postgresql");
    const QStringList installed = versions.entryList(QDir::Dirs | QDir::NoDotAndDotDot, QDir::Name);
    if (installed.isEmpty() || (geteuid() == 0 && chown(qPrintable(m_folder.path()), nobody, nobody) != 0)) {
        qFatal("PostgreSQL is not installed, or its folder cannot be handed over");
    }
    m_programs = versions.filePath(installed.last() + "/bin/");
    QProcess initdb;
    asOrdinaryUser(initdb);
    initdb.setWorkingDirectory(m_folder.path());
    initdb.start(m_programs + "initdb", {"--pgdata=data", "--username=owner", "--auth=trust", "--encoding=UTF8",
                                         "--locale=C.UTF-8", "--no-sync", "--locale-provider=icu", "--icu-locale=en"});
    QFile rules(m_folder.filePath("data/pg_hba.conf"));
    if (const Outcome outcome = finish(initdb); outcome.status != 0 || !rules.open(QIODevice::WriteOnly)) {
        qFatal("initdb: %s", qPrintable(outcome.errors));
    }
    rules.write("host all owner 127.0.0.1/32 trust\nhost all all 127.0.0.1/32 scram-sha-256\n");
    rules.close();
    start();
}

Server::~Server() {
    crash();
}

void Server::start() {
    asOrdinaryUser(m_process);
    m_process.setWorkingDirectory(m_folder.path());
    m_process.setStandardErrorFile(m_folder.filePath("log"));
    // The computer does not lose power in these tests, so the server need not wait for its disk.
    m_process.start(m_programs + "postgres",
                    {"-D", "data", "-h", "127.0.0.1", "-p", QString::number(m_port), "-k", "", "-F"});
    for (const QDeadlineTimer deadline(60'000);
         runProgram(m_programs + "pg_isready", {"-h", "127.0.0.1", "-p", QString::number(m_port), "-U", "owner"})
             .status != 0;) {
        if (deadline.hasExpired() || m_process.waitForFinished(50)) {
            qFatal("postgres: %s", contentOf(m_folder.filePath("log")).constData());
        }
    }
}

void Server::crash() {
    if (m_process.processId() > 0) {
        setFrozen(false);
        kill(static_cast<pid_t>(m_process.processId()), SIGQUIT);
        m_process.waitForFinished();
    }
}

void Server::setFrozen(bool frozen) const {
    const auto send = [frozen](qint64 process) { kill(static_cast<pid_t>(process), frozen ? SIGSTOP : SIGCONT); };
    send(m_process.processId());
    for (const QString& child : runProgram("pgrep", {"--parent", QString::number(m_process.processId())})
                                    .output.split(u'\n', Qt::SkipEmptyParts)) {
        send(child.toLongLong());
    }
}

QString Server::address(const QString& database, const QString& user) const {
    return QString("postgresql://%1@127.0.0.1:%2/%3").arg(user, QString::number(m_port), database);
}

void Server::psql(const QString& database, const QStringList& arguments) const {
    if (const Outcome outcome = runProgram(
            m_programs + "psql", QStringList{"-X", "-v", "ON_ERROR_STOP=1", "-d", address(database)} + arguments);
        outcome.status != 0) {
        qFatal("psql: %s", qPrintable(outcome.errors));
    }
}

QString Server::createDatabase() {
    const QString name = "lab" + QString::number(++m_databases);
    psql("postgres", {"-c", "CREATE DATABASE " + name});
    return address(name);
}

} // namespace chromapad::test
