#pragma once

#include "core/model/error.h"

#include <QCoreApplication>
#include <QDateTime>

#include <deque>
#include <mutex>
#include <vector>

namespace chromapad::instrument {

struct TrafficEntry {
    /// The values are the signs in the log's text.
    enum class Kind : char {
        /// Begins a connection: the driver and the settings asked for.
        Connection = '=',
        /// What the program asked the driver to do.
        Call = '@',
        Sent = '>',
        Received = '<',
        /// The line itself failed.
        Fault = '!',
        /// What the driver made of the traffic since the connection or call.
        Outcome = ':',
    };

    QDateTime at;
    Kind kind = Kind::Sent;
    QByteArray bytes;

    [[nodiscard]] bool operator==(const TrafficEntry&) const = default;
};

/// The latest traffic with an instrument. Any thread may use it.
class TrafficLog {
    Q_DECLARE_TR_FUNCTIONS(TrafficLog)

public:
    /// Beyond about `capacity` bytes, the oldest entries go. The default holds some thousands of readings.
    explicit TrafficLog(qsizetype capacity = 8'000'000) : m_capacity(capacity) {}

    void add(TrafficEntry::Kind kind, const QByteArray& bytes);
    void clear();

    /// Rises with every change, so that a view knows when to refresh.
    [[nodiscard]] quint64 revision() const;
    /// To show or save: ASCII, an entry on each line. With `latest`, only that many entries.
    [[nodiscard]] QString text(std::optional<qsizetype> latest = std::nullopt) const;

    /// Reads what text() wrote. Blank lines and those that begin with # are passed over.
    [[nodiscard]] static Result<std::vector<TrafficEntry>> parse(const QByteArray& text);
    [[nodiscard]] static QByteArray lineOf(const TrafficEntry& entry);

private:
    mutable std::mutex m_mutex;
    std::deque<TrafficEntry> m_entries;
    qsizetype m_capacity;
    qsizetype m_size = 0;
    quint64 m_revision = 0;
    bool m_dropped = false;
};

} // namespace chromapad::instrument
