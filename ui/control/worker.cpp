#include "ui/control/worker.h"

#include <QFutureWatcher>
#include <QPromise>

namespace chromapad::ui {

JobThread::JobThread() {
    m_there.moveToThread(&m_thread);
    m_thread.start();
}

JobThread::~JobThread() {
    QMetaObject::invokeMethod(&m_there, [this] { m_thread.quit(); });
    m_thread.wait();
}

void JobThread::run(std::function<void()> job, QObject* receiver, std::function<void()> done) {
    const auto promise = std::make_shared<QPromise<void>>();
    // Not QFuture::then(): in Qt 6.4 its receiver must outlive the job, and a dialog can be closed at any time.
    auto* watcher = new QFutureWatcher<void>(receiver);
    QObject::connect(watcher, &QFutureWatcherBase::finished, &m_here, [watcher, done = std::move(done)] {
        // `done` may delete the receiver.
        watcher->setParent(nullptr);
        watcher->deleteLater();
        done();
    });
    watcher->setFuture(promise->future());
    QMetaObject::invokeMethod(&m_there, [promise, job = std::move(job)] {
        promise->start();
        job();
        promise->finish();
    });
}

} // namespace chromapad::ui
