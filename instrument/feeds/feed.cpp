#include "instrument/feeds/feed.h"

#include "instrument/transport/transport.h"

namespace chromapad::instrument {

Result<Measurement> Feed::next(const std::stop_token& stop) {
    return catchFailure([&] {
        while (!stop.stop_requested()) {
            if (m_waiting.empty()) {
                poll();
                continue;
            }
            // Asked first, so that a database that fails costs no reading.
            const bool stored = m_isStored && orThrow(m_isStored(m_waiting.front().first.uid));
            Measurement measurement = std::move(m_waiting.front().first);
            m_earliest = m_waiting.front().second;
            m_waiting.pop_front();
            if (!stored) {
                return measurement;
            }
        }
        throw Failure{cancelled()};
    });
}

} // namespace chromapad::instrument
