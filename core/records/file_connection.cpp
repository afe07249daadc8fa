#include "core/model/open_databases.h"
#include "core/records/connection.h"

#include <QFileInfo>
#include <QSqlDatabase>
#include <QSqlError>
#include <QSqlQuery>
#include <QSqlRecord>
#include <QUuid>

#include <map>

namespace chromapad::records {
namespace {

struct FileConnectionText {
    Q_DECLARE_TR_FUNCTIONS(Database)
};

bool isReadOnly(const QFileInfo& file) {
    return file.exists() && !(file.isWritable() && QFileInfo(file.absolutePath()).isWritable());
}

void aimAtFile(QSqlDatabase& connection, const QFileInfo& file) {
    // SQLite cannot make its side files for a database that we may not write, and those that it did make would be
    // read-only and block the next writer. With no log beside it the file is whole, so it is read as it lies.
    const bool frozen = isReadOnly(file) && !QFileInfo::exists(file.absoluteFilePath() + "-wal");
    // As a URL, so that no file name has a special meaning to SQLite.
    const QString url = QUrl::fromLocalFile(file.absoluteFilePath()).toString(QUrl::FullyEncoded);
    connection.setDatabaseName(frozen ? url + "?immutable=1" : url);
    connection.setConnectOptions(QString("QSQLITE_OPEN_URI;QSQLITE_BUSY_TIMEOUT=%1").arg(lockWaitMs));
}

QByteArrayList columnNames(const QSqlRecord& record) {
    QByteArrayList names;
    for (int column = 0; column < record.count(); ++column) {
        names.append(record.fieldName(column).toLatin1());
    }
    return names;
}

/// SQLite through Qt, with the statements that it has prepared.
class FileConnection final : public Connection {
public:
    explicit FileConnection(Location location)
        : m_location(std::move(location)),
          m_database(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {}

    ~FileConnection() override {
        m_prepared.clear();
        const QString name = m_database.connectionName();
        m_database = {};
        QSqlDatabase::removeDatabase(name);
    }
    Q_DISABLE_COPY_MOVE(FileConnection)

    void open() {
        if (!m_database.isValid() && QSqlDatabase::isDriverAvailable("QSQLITE")) {
            refuse(FileConnectionText::tr("Qt's driver for this database could not be loaded."),
                   FileConnectionText::tr("Close other programs, to free some memory, then try again."),
                   Error::Code::Database);
        }
        if (!m_database.isValid()) {
            refuse(FileConnectionText::tr("Qt's driver for this database is not installed."),
                   FileConnectionText::tr("Install the package %1.").arg("libqt6sql6-sqlite"), Error::Code::Database);
        }
        const QFileInfo file(m_location.path());
        m_isReadOnly = isReadOnly(file);
        aimAtFile(m_database, file);
        m_database.open();
        check(m_database.lastError());
    }

    void execute(const QString& statement, const std::vector<Value>& values,
                 const std::function<void(Row)>& take) override {
        const bool direct = values.empty() && !statement.startsWith("SELECT");
        auto kept = m_prepared.extract(statement);
        QSqlQuery query = kept ? std::move(kept.mapped()) : QSqlQuery(m_database);
        query.setForwardOnly(true);
        const bool ready = direct || !kept.empty() || query.prepare(statement);
        for (std::size_t place = 0; ready && place < values.size(); ++place) {
            query.bindValue(static_cast<int>(place), values[place].variant());
        }
        if (ready && (direct ? query.exec(statement) : query.exec())) {
            QByteArrayList names;
            while (query.next()) {
                names = names.isEmpty() ? columnNames(query.record()) : names;
                QVariantList cells(names.size());
                for (int column = 0; column < cells.size(); ++column) {
                    cells[column] = query.isNull(column) ? QVariant() : query.value(column);
                }
                take(Row(names, std::move(cells)));
            }
        }
        const QSqlError error = query.lastError();
        query.finish();
        if (ready && !direct) {
            m_prepared.emplace(statement, std::move(query));
        }
        check(error);
    }

    [[nodiscard]] bool canBeKept() const override { return !m_isReadOnly; }

private:
    void check(const QSqlError& error) const {
        if (error.isValid()) {
            const QString said = error.databaseText().isEmpty() ? error.text() : error.databaseText();
            throw Failure{explain(troubleOfFile(error.nativeErrorCode().toInt()), m_location, said)};
        }
    }

    Location m_location;
    OpenDatabase m_noted{m_location.path()};
    QSqlDatabase m_database;
    std::map<QString, QSqlQuery> m_prepared;
    bool m_isReadOnly = false;
};

} // namespace

std::unique_ptr<Connection> connectToFile(const Location& location) {
    auto connection = std::make_unique<FileConnection>(location);
    connection->open();
    return connection;
}

} // namespace chromapad::records
