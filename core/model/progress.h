#pragma once

#include "core/model/error.h"

#include <QCoreApplication>

#include <atomic>
#include <memory>

namespace chromapad {

/// How far a long job has come, and whether to give it up. Copies share their state across threads.
class Progress {
public:
    /// For the job. Throws Failure once it has been cancelled.
    void report(std::size_t done, std::size_t total) const {
        m_state->share = static_cast<double>(done) / static_cast<double>(std::max<std::size_t>(total, 1));
        if (m_state->cancelled) {
            throw Failure{
                {.code = Error::Code::Cancelled, .cause = QCoreApplication::translate("Progress", "Cancelled.")}};
        }
    }

    /// From 0 to 1.
    [[nodiscard]] double share() const { return m_state->share; }
    void cancel() const { m_state->cancelled = true; }

private:
    struct State {
        std::atomic<double> share = 0;
        std::atomic<bool> cancelled = false;
    };

    std::shared_ptr<State> m_state = std::make_shared<State>();
};

} // namespace chromapad
