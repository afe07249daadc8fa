#include "instrument/feeds/feed.h"

#include "instrument/transport/transport.h"

namespace chromapad::instrument {

Arrival Feed::takeWaiting() {
    Arrival arrival = std::move(m_waiting.front());
    m_waiting.pop_front();
    return arrival;
}

Result<Arrival> Feed::next(const std::stop_token& stop) {
    return catchFailure([&] {
        while (!stop.stop_requested()) {
            if (!m_waiting.empty()) {
                return takeWaiting();
            }
            poll();
        }
        throw Failure{cancelled()};
    });
}

Result<std::optional<Arrival>> Feed::nextIfAny(const std::stop_token& stop) {
    return catchFailure([&] {
        while (m_waiting.empty() && !stop.stop_requested() && hasUnread()) {
            poll();
        }
        return m_waiting.empty() ? std::nullopt : std::optional(takeWaiting());
    });
}

void Feed::tell(const QString& sentence) {
    constexpr qsizetype mostRemembered = 200;
    if (m_listener && !m_told.contains(sentence)) {
        m_told = m_told.mid(m_told.size() < mostRemembered ? 0 : 1) << sentence;
        m_listener(sentence);
    }
}

QList<QDateTime> Feed::storedTimesOf(const QList<QUuid>& uids) const {
    return m_storedTimes ? orThrow(m_storedTimes(uids)) : QList<QDateTime>(uids.size());
}

} // namespace chromapad::instrument
