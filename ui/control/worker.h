#pragma once

#include "core/model/last_handler.h"

#include <QThread>

#include <functional>
#include <memory>
#include <optional>

namespace chromapad::ui {

/// The part of a Worker that is the same for every job.
class JobThread {
public:
    JobThread();
    /// Finishes the jobs that are queued, and drops their answers.
    ~JobThread();
    Q_DISABLE_COPY_MOVE(JobThread)

    /// Calls `job` on this thread. Then `done` is called from the caller's event loop, if `receiver` still exists.
    void run(std::function<void()> job, QObject* receiver, std::function<void()> done);

private:
    QThread m_thread;
    QObject m_here;
    QObject m_there;
};

/// A thread that owns one `State` and runs jobs on it in order, so that the window's thread never waits.
template <typename State>
class Worker {
public:
    Worker() = default;
    ~Worker() {
        QObject nobody;
        m_thread.run([this] { m_state.reset(); }, &nobody, [] {});
    }
    Q_DISABLE_COPY_MOVE(Worker)

    /// Calls `job(state)` on the worker's thread, then `done(answer)` on this one if `receiver` still exists.
    /// The answer is a Result, so that it can be an error for whatever the job throws.
    template <typename Job, typename Done>
    void run(Job job, QObject* receiver, Done done) {
        const auto answer = std::make_shared<std::optional<std::invoke_result_t<Job, State&>>>();
        m_thread.run(
            [this, answer, job = std::move(job)] { answer->emplace(catchAnything([&] { return job(*m_state); })); },
            receiver, [answer, done = std::move(done)] { done(**answer); });
    }

private:
    /// It is ended on the thread that has used it.
    std::unique_ptr<State> m_state = std::make_unique<State>();
    /// Last, so that it ends before the state does.
    JobThread m_thread;
};

} // namespace chromapad::ui
