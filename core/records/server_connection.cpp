#include "core/model/numbers.h"
#include "core/records/connection.h"

#include <QUrlQuery>
#include <libpq-fe.h>

#include <cerrno>
#include <map>

#ifdef Q_OS_WIN
#include <winsock2.h>
#else
#include <poll.h>
#endif

// Through libpq itself. Qt's driver waits without end for a server that has stopped, even as it closes, and reports
// only the first of several statements' outcomes.
namespace chromapad::records {
namespace {

/// Beyond the wait for a lock, which the server ends with an answer. Keep-alives do not help here: the kernel answers
/// them for a program that has stopped.
constexpr int silenceMs = lockWaitMs + 5000;

using Reply = std::unique_ptr<PGresult, void (*)(PGresult*)>;

/// Texts as libpq takes them, with a null pointer after the last.
class CTexts {
public:
    /// A null array stands for a null pointer.
    void add(const QByteArray& text) {
        m_texts.append(text);
        m_pointers.insert(m_pointers.end() - 1, text.isNull() ? nullptr : m_texts.constLast().constData());
    }
    [[nodiscard]] const char* const* data() const { return m_pointers.data(); }

private:
    QByteArrayList m_texts;
    std::vector<const char*> m_pointers{nullptr};
};

struct Options {
    explicit Options(const Location& location) {
        const QUrl& url = location.url();
        // A pulled network cable says nothing, and the system would wait for it a quarter of an hour.
        QList<std::pair<QString, QString>> options{{"host", url.host()},
                                                   {"port", url.port() < 0 ? QString() : QString::number(url.port())},
                                                   {"dbname", url.path().mid(1)},
                                                   {"user", url.userName()},
                                                   {"password", location.password()},
                                                   {"application_name", "Chromapad"},
                                                   {"connect_timeout", "5"},
                                                   {"keepalives_idle", "5"},
                                                   {"keepalives_interval", "2"},
                                                   {"keepalives_count", "4"},
                                                   {"tcp_user_timeout", "13000"}};
        // Of two with one name, the later holds.
        options += QUrlQuery(url).queryItems(QUrl::FullyDecoded);
        options.emplace_back("client_encoding", "UTF8");
        for (const auto& [name, value] : options) {
            names.add(name.toUtf8());
            values.add(value.toUtf8());
        }
    }

    CTexts names;
    CTexts values;
};

/// PostgreSQL numbers its parameters. No statement of ours has a question mark for another purpose.
QByteArray withNumberedParameters(const QString& statement) {
    const QByteArrayList parts = statement.toUtf8().split('?');
    QByteArray numbered = parts.first();
    for (qsizetype part = 1; part < parts.size(); ++part) {
        numbered += '$' + QByteArray::number(part) + parts[part];
    }
    return numbered;
}

/// Null for NULL.
QByteArray textOf(const QVariant& value) {
    if (!value.isValid()) {
        return {};
    }
    if (value.typeId() == QMetaType::QByteArray) {
        return "\\x" + value.toByteArray().toHex();
    }
    const QString text = value.typeId() == QMetaType::Double ? exactText(value.toDouble()) : value.toString();
    return text.isEmpty() ? QByteArray("") : text.toUtf8();
}

QVariant valueIn(const PGresult* reply, int row, int column) {
    // The types' permanent numbers in the catalogue pg_type.
    enum : Oid { Bytes = 17, Int8 = 20, Int2 = 21, Int4 = 23, Float8 = 701 };
    if (PQgetisnull(reply, row, column) != 0) {
        return {};
    }
    const QByteArray text = QByteArray::fromRawData(PQgetvalue(reply, row, column), PQgetlength(reply, row, column));
    switch (PQftype(reply, column)) {
    case Bytes:
        return QByteArray::fromHex(text.mid(2));
    case Int2:
    case Int4:
    case Int8:
        return text.toLongLong();
    case Float8:
        return text.toDouble();
    default:
        return QString::fromUtf8(text.constData(), text.size());
    }
}

/// False if the time passed with nothing to do.
bool awaitSocket(int socket, bool toWrite) {
    pollfd line{};
    line.fd = socket;
    line.events = static_cast<short>(toWrite ? POLLIN | POLLOUT : POLLIN);
#ifdef Q_OS_WIN
    return WSAPoll(&line, 1, silenceMs) > 0;
#else
    int ready = 0;
    do {
        ready = poll(&line, 1, silenceMs);
    } while (ready < 0 && errno == EINTR);
    return ready > 0;
#endif
}

class ServerConnection final : public Connection {
public:
    explicit ServerConnection(const Location& location)
        : m_location(location), m_options(location),
          m_line(PQconnectdbParams(m_options.names.data(), m_options.values.data(), 0), PQfinish) {
        if (PQstatus(line()) != CONNECTION_OK || PQsetnonblocking(line(), 1) != 0) {
            hangUp(Trouble::Unreachable);
        }
        // A server's last words would go to standard error.
        PQsetNoticeProcessor(
            line(), [](void* /*context*/, const char* /*notice*/) {}, nullptr);
    }

    void execute(const QString& statement, const std::vector<Value>& values,
                 const std::function<void(Row)>& take) override {
        if (values.empty()) {
            expectAnswer(PQsendQuery(line(), statement.toUtf8().constData()));
        } else {
            const QByteArray name = nameOfPrepared(statement);
            CTexts texts;
            for (const Value& value : values) {
                texts.add(textOf(value.variant()));
            }
            expectAnswer(PQsendQueryPrepared(line(), name.constData(), static_cast<int>(values.size()), texts.data(),
                                             nullptr, nullptr, 0));
        }
        PQsetSingleRowMode(line());
        receive(take);
    }

    [[nodiscard]] bool canBeKept() const override { return m_line != nullptr; }
    void setPatient(bool patient) override { m_isPatient = patient; }

private:
    /// Null once it is closed, which libpq answers with a failure.
    [[nodiscard]] PGconn* line() const { return m_line.get(); }

    [[noreturn]] void hangUp(Trouble trouble) {
        const Error error = explain(trouble, m_location, QString::fromUtf8(PQerrorMessage(line())));
        m_line.reset();
        throw Failure{error};
    }

    void expectAnswer(int wasSent) {
        if (wasSent == 0) {
            hangUp(Trouble::Gone);
        }
    }

    QByteArray nameOfPrepared(const QString& statement) {
        if (!m_prepared.contains(statement)) {
            const QByteArray name = 's' + QByteArray::number(m_prepared.size());
            expectAnswer(
                PQsendPrepare(line(), name.constData(), withNumberedParameters(statement).constData(), 0, nullptr));
            receive({});
            m_prepared.emplace(statement, name);
        }
        return m_prepared.at(statement);
    }

    /// Every outcome is read, so that the line is free for the next statement.
    void receive(const std::function<void(Row)>& take) {
        auto dropLine = qScopeGuard([this] { m_line.reset(); });
        std::optional<Error> refusal;
        QByteArrayList names;
        for (Reply reply = nextReply(); reply; reply = nextReply()) {
            if (PQresultStatus(reply.get()) == PGRES_FATAL_ERROR && !refusal) {
                refusal = refusalIn(reply.get());
            }
            for (int row = 0; row < PQntuples(reply.get()); ++row) {
                QVariantList cells(PQnfields(reply.get()));
                for (int column = 0; column < cells.size(); ++column) {
                    cells[column] = valueIn(reply.get(), row, column);
                    if (column == names.size()) {
                        names.append(PQfname(reply.get(), column));
                    }
                }
                take(Row(names, std::move(cells)));
            }
        }
        dropLine.dismiss();
        if (refusal) {
            throw Failure{*refusal};
        }
    }

    Error refusalIn(const PGresult* reply) {
        const Trouble trouble = troubleOfServer(PQresultErrorField(reply, PG_DIAG_SQLSTATE));
        if (trouble == Trouble::Gone) {
            hangUp(trouble);
        }
        return explain(trouble, m_location, QString::fromUtf8(PQresultErrorField(reply, PG_DIAG_MESSAGE_PRIMARY)));
    }

    /// Null after the last.
    Reply nextReply() {
        for (int unsent = PQflush(line()); unsent != 0 || PQisBusy(line()) != 0; unsent = PQflush(line())) {
            if (unsent >= 0 && !awaitSocket(PQsocket(line()), unsent > 0) && !(m_isPatient && serverIsAlive())) {
                hangUp(Trouble::Silent);
            }
            if (unsent < 0 || PQconsumeInput(line()) == 0) {
                hangUp(Trouble::Gone);
            }
        }
        return {PQgetResult(line()), PQclear};
    }

    [[nodiscard]] bool serverIsAlive() const {
        return PQpingParams(m_options.names.data(), m_options.values.data(), 0) == PQPING_OK;
    }

    Location m_location;
    Options m_options;
    std::unique_ptr<PGconn, void (*)(PGconn*)> m_line;
    std::map<QString, QByteArray> m_prepared;
    bool m_isPatient = false;
};

} // namespace

std::unique_ptr<Connection> connectToServer(const Location& location) {
    return std::make_unique<ServerConnection>(location);
}

} // namespace chromapad::records
