#pragma once

#include "instrument/feeds/arrival.h"

#include <deque>
#include <stop_token>

namespace chromapad::instrument {

/// Readings from an instrument that Chromapad does not command. They come when the tester makes them.
class Feed {
public:
    /// As lab::timesOfStored().
    using StoredTimes = std::function<Result<QList<QDateTime>>(const QList<QUuid>&)>;

    Feed() = default;
    virtual ~Feed() = default;
    Q_DISABLE_COPY_MOVE(Feed)

    /// Each reading once. Waits until there is one, or a stop is requested.
    [[nodiscard]] Result<Arrival> next(const std::stop_token& stop);
    /// The same if one has been made already, and otherwise nothing.
    [[nodiscard]] Result<std::optional<Arrival>> nextIfAny(const std::stop_token& stop);
    /// It comes again next.
    void putBack(Arrival arrival) { m_waiting.push_front(std::move(arrival)); }
    /// Whether more readings may have been made already.
    [[nodiscard]] bool hasMore() { return !m_waiting.empty() || hasUnread(); }
    /// Readings that are in the record are passed over, so that none comes again after a restart.
    void skipStored(StoredTimes storedTimes) { m_storedTimes = std::move(storedTimes); }
    /// Is told at once, on the feed's thread, what is left out or assumed. Empty for nobody.
    void setListener(std::function<void(const QString&)> listener) { m_listener = std::move(listener); }

protected:
    /// Takes a moment at most. Throws Failure.
    virtual void poll() = 0;
    [[nodiscard]] virtual bool hasUnread() = 0;
    void arrive(Arrival arrival) { m_waiting.push_back(std::move(arrival)); }
    /// Each only once.
    void tell(const QString& sentence);
    /// Throws Failure.
    [[nodiscard]] QList<QDateTime> storedTimesOf(const QList<QUuid>& uids) const;

private:
    [[nodiscard]] Arrival takeWaiting();

    std::deque<Arrival> m_waiting;
    StoredTimes m_storedTimes;
    std::function<void(const QString&)> m_listener;
    QStringList m_told;
};

} // namespace chromapad::instrument
