#pragma once

#include <QString>

namespace chromapad {

/// On POSIX, closing any descriptor of a file gives up all the process's locks on it. SQLite would not notice, and
/// another program could then damage the database. So nothing else may open a database that this program has open.
class OpenDatabase {
public:
    explicit OpenDatabase(QString path);
    ~OpenDatabase();
    Q_DISABLE_COPY_MOVE(OpenDatabase)

    /// Whether the file is such a database, or one that SQLite keeps beside it.
    [[nodiscard]] static bool includes(const QString& path);

private:
    QString m_path;
};

} // namespace chromapad
