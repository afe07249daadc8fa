#include "instrument/traffic/replay_transport.h"

#include "instrument/traffic/notes.h"

#include <QFile>

#include <algorithm>

namespace chromapad::instrument {

using TrafficKind = TrafficEntry::Kind;

Result<std::vector<Recording>> loadRecordings(const QString& path) {
    constexpr qint64 largest = 64'000'000;
    QFile file(path);
    if (!file.open(QIODevice::ReadOnly)) {
        return fail(Error::Code::Input, ReplayTransport::tr("%1 cannot be read: %2.").arg(path, file.errorString()),
                    ReplayTransport::tr("Check the name of the traffic log."));
    }
    auto entries = TrafficLog::parse(file.read(largest));
    if (!entries) {
        return fail(Error::Code::Input, path + ": " + entries.error().cause, entries.error().remedy);
    }
    std::vector<Recording> recordings;
    for (TrafficEntry& entry : *entries) {
        if (entry.kind == TrafficKind::Connection) {
            recordings.emplace_back();
        }
        if (!recordings.empty()) {
            recordings.back().push_back(std::move(entry));
        }
    }
    std::erase_if(recordings, [](const Recording& recording) {
        return std::ranges::none_of(recording, [](const TrafficEntry& entry) {
            return entry.kind == TrafficKind::Sent || entry.kind == TrafficKind::Received;
        });
    });
    if (recordings.empty()) {
        return fail(Error::Code::Input, ReplayTransport::tr("%1 holds no connection from its beginning.").arg(path),
                    ReplayTransport::tr("Connect again, repeat what is to be replayed, and save the log."));
    }
    return recordings;
}

Result<void> ReplayTransport::write(const QByteArray& bytes) {
    for (passNotes(); nextIs(TrafficKind::Received); passNotes()) {
        ++m_next;
    }
    if (auto interruption = takeInterruption(); !interruption) {
        return interruption;
    }
    if (!nextIs(TrafficKind::Sent)) {
        return fail(Error::Code::Disconnected, tr("The traffic log has ended."), tr("Ask for fewer pieces."));
    }
    if (m_recording[m_next].bytes != bytes) {
        return fail(Error::Code::Disconnected,
                    tr("The traffic log goes on with “%1”, which sent “%2” and not “%3”.")
                        .arg(QString::fromUtf8(m_call), QString::fromLatin1(m_recording[m_next].bytes).simplified(),
                             QString::fromLatin1(bytes).simplified()),
                    tr("Repeat the steps of the log in their order, with any calibration."));
    }
    ++m_next;
    return {};
}

Result<QByteArray> ReplayTransport::read(std::chrono::milliseconds patience) {
    // A driver that waits is still in its call. One that only looks is about to send, perhaps in the next.
    if (patience.count() == 0) {
        passNotes();
    }
    if (const auto interruption = takeInterruption(); !interruption) {
        return fail(interruption.error());
    }
    return nextIs(TrafficKind::Received) ? m_recording[m_next++].bytes : QByteArray();
}

bool ReplayTransport::nextIs(TrafficKind kind) const {
    return m_next < m_recording.size() && m_recording[m_next].kind == kind;
}

Result<void> ReplayTransport::takeInterruption() {
    if (nextIs(TrafficKind::Fault)) {
        return fail(Error::Code::Disconnected, QString::fromUtf8(m_recording[m_next++].bytes),
                    tr("That is as the traffic log has it."));
    }
    if (nextIs(TrafficKind::Outcome) && m_recording[m_next].bytes == notes::cancelled) {
        ++m_next;
        return fail(cancelled());
    }
    return {};
}

void ReplayTransport::passNotes() {
    while (nextIs(TrafficKind::Call) ||
           (nextIs(TrafficKind::Outcome) && m_recording[m_next].bytes != notes::cancelled)) {
        if (nextIs(TrafficKind::Call)) {
            m_call = m_recording[m_next].bytes;
        }
        ++m_next;
    }
}

} // namespace chromapad::instrument
