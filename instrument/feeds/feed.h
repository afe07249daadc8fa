#pragma once

#include "core/model/error.h"
#include "core/model/pad.h"

#include <deque>
#include <stop_token>

namespace chromapad::instrument {

/// Readings from an instrument that Chromapad does not command. They come when the tester makes them.
class Feed {
public:
    using StoredTest = std::function<Result<bool>(const QUuid&)>;

    Feed() = default;
    virtual ~Feed() = default;
    Q_DISABLE_COPY_MOVE(Feed)

    /// Each reading once. Waits until there is one, or a stop is requested.
    [[nodiscard]] Result<Measurement> next(const std::stop_token& stop);
    /// How many more have arrived with the last one.
    [[nodiscard]] std::size_t waiting() const { return m_waiting.size(); }
    /// The earliest that the last reading can have been made.
    [[nodiscard]] const QDateTime& earliest() const { return m_earliest; }
    /// Readings for which `isStored` holds are passed over, so that none comes again after a restart.
    void skipStored(StoredTest isStored) { m_isStored = std::move(isStored); }

protected:
    /// Takes a moment at most. Throws Failure.
    virtual void poll() = 0;
    void arrive(Measurement measurement, const QDateTime& earliest) {
        m_waiting.emplace_back(std::move(measurement), earliest);
    }

private:
    std::deque<std::pair<Measurement, QDateTime>> m_waiting;
    QDateTime m_earliest;
    StoredTest m_isStored;
};

} // namespace chromapad::instrument
