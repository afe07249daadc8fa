#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

#include <QSqlDatabase>
#include <QSqlRecord>
#include <QVariant>

namespace chromapad::records {

/// A value bound to a statement. Users' text reaches the database in no other way.
class Value {
public:
    Value(std::nullopt_t /*null*/) {}
    Value(int number) : m_variant(number) {}
    Value(qint64 number) : m_variant(number) {}
    Value(double number) : m_variant(number) {}
    Value(bool flag) : m_variant(flag ? 1 : 0) {}
    Value(const char* text) : Value(QString::fromUtf8(text)) {}
    /// A string that was never set is the empty string, not NULL.
    Value(const QString& text) : m_variant(text.isNull() ? QString("") : text) {}
    Value(const QByteArray& bytes) : m_variant(bytes) {}
    /// As UTC text; NULL if invalid.
    Value(const QDateTime& time);
    /// NULL if invalid.
    Value(QDate day) : m_variant(day.isValid() ? QVariant(day.toString(Qt::ISODate)) : QVariant()) {}

    template <typename Enum>
        requires std::is_enum_v<Enum>
    Value(Enum value) : Value(keyOf(value)) {}

    template <typename Inner>
    Value(const std::optional<Inner>& value) : m_variant(value ? Value(*value).variant() : QVariant()) {}

    [[nodiscard]] const QVariant& variant() const { return m_variant; }

private:
    QVariant m_variant;
};

using Columns = std::vector<std::pair<const char*, Value>>;

/// Throws the Failure for a stored value that this program would never have written.
[[noreturn]] void damagedValue(const char* column, const QString& value);

class Row {
public:
    explicit Row(const QSqlRecord& record) : m_record(record) {}

    [[nodiscard]] bool isNull(const char* column) const { return value(column).isNull(); }
    [[nodiscard]] QString text(const char* column) const { return value(column).toString(); }
    [[nodiscard]] QByteArray bytes(const char* column) const { return value(column).toByteArray(); }
    [[nodiscard]] Id id(const char* column = "id") const { return value(column).toLongLong(); }
    [[nodiscard]] int integer(const char* column) const { return value(column).toInt(); }
    [[nodiscard]] QDateTime time(const char* column) const {
        return QDateTime::fromString(text(column), Qt::ISODateWithMs);
    }

    [[nodiscard]] QDate day(const char* column) const { return QDate::fromString(text(column), Qt::ISODate); }

    template <typename Number>
    [[nodiscard]] std::optional<Number> optional(const char* column) const {
        return isNull(column) ? std::nullopt : std::optional(value(column).value<Number>());
    }

    template <typename Enum>
    [[nodiscard]] Enum term(const char* column) const {
        const auto found = fromKey<Enum>(text(column));
        if (!found) {
            damagedValue(column, text(column));
        }
        return *found;
    }

private:
    [[nodiscard]] QVariant value(const char* column) const { return m_record.value(QLatin1String(column)); }

    QSqlRecord m_record;
};

/// Runs statements, and throws Failure with the cause and the remedy. Every query is read to its end, so none
/// is left open to hold a lock.
class Sql {
public:
    Sql(const QSqlDatabase& connection, QString location) : m_connection(connection), m_location(std::move(location)) {}

    std::vector<Row> run(const QString& statement, const std::vector<Value>& values = {});
    [[nodiscard]] std::optional<Row> first(const QString& statement, const std::vector<Value>& values = {});
    /// Returns the new row's id.
    Id insert(const char* table, const Columns& columns);
    void update(const char* table, Id id, const Columns& columns);

    /// The database as messages name it.
    [[nodiscard]] const QString& location() const { return m_location; }

private:
    QSqlDatabase m_connection;
    QString m_location;
};

/// A driver's error in the operator's words.
[[nodiscard]] Error explain(const QSqlError& error, const QString& location);

} // namespace chromapad::records
