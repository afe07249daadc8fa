#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace chromapad::test {

/// A real PostgreSQL server on loopback, in a temporary folder. It ends with this program, however that ends.
class Server {
public:
    /// Started when it is first asked for.
    [[nodiscard]] static Server& shared();
    /// Whether this run of a test keeps its records on the server, and not in a file.
    [[nodiscard]] static bool isInUse();

    ~Server();
    Q_DISABLE_COPY_MOVE(Server)

    /// The address of a new and empty database.
    [[nodiscard]] QString createDatabase();
    /// The user "owner" needs no password, and every other one does.
    [[nodiscard]] QString address(const QString& database, const QString& user = "owner") const;
    /// Runs psql as the owner, and ends the test if that fails.
    void psql(const QString& database, const QStringList& arguments) const;

    /// Without a goodbye or a checkpoint.
    void crash();
    void start();
    /// Stops all its processes where they are, or lets them go on. The kernel keeps their connections open.
    void setFrozen(bool frozen) const;
    [[nodiscard]] int port() const { return m_port; }

private:
    Server();

    QTemporaryDir m_folder;
    QString m_programs;
    QProcess m_process;
    int m_port = 0;
    int m_databases = 0;
};

/// For a test of what only a file can do.
#define SKIP_ON_A_SERVER()                                                                                             \
    if (chromapad::test::Server::isInUse()) {                                                                          \
        QSKIP("This is about a database file");                                                                        \
    }

} // namespace chromapad::test
