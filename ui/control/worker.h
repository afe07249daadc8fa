#pragma once

#include "core/model/last_handler.h"
#include "ui/control/while_alive.h"

#include <QThread>

namespace chromapad::ui {

/// A thread that owns one `State` and runs jobs on it in order, so that the window's thread never waits.
template <typename State>
class Worker {
public:
    Worker() {
        m_there.moveToThread(&m_thread);
        m_thread.start();
    }

    /// Finishes the jobs that are queued, and drops their answers.
    ~Worker() {
        QMetaObject::invokeMethod(&m_there, [this] {
            m_state = State();
            m_thread.quit();
        });
        m_thread.wait();
    }

    Q_DISABLE_COPY_MOVE(Worker)

    /// Calls `job(state)` on the worker's thread, then `done(answer)` on this one if `receiver` still exists.
    /// The answer is a Result, so that it can be an error for whatever the job throws.
    template <typename Job, typename Done>
    void run(Job job, QObject* receiver, Done done) {
        QMetaObject::invokeMethod(
            &m_there, [this, job = std::move(job), deliver = whileAlive(receiver, std::move(done))] {
                auto answer = catchAnything([&] { return job(m_state); });
                QMetaObject::invokeMethod(&m_here, [deliver, answer = std::move(answer)] { deliver(answer); });
            });
    }

private:
    QThread m_thread;
    QObject m_here;
    QObject m_there;
    State m_state;
};

} // namespace chromapad::ui
