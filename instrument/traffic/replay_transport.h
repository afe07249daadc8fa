#pragma once

#include "instrument/traffic/traffic_log.h"
#include "instrument/transport/transport.h"

namespace chromapad::instrument {

/// One connection of a log, from its Connection entry on.
using Recording = std::vector<TrafficEntry>;

/// The connections in a saved log that have traffic and whose beginning is there. Fails if there is none.
[[nodiscard]] Result<std::vector<Recording>> loadRecordings(const QString& path);

/// Plays the instrument's part of a recording, fragment by fragment, for as long as it is sent what was sent then.
/// Silence costs no time on it.
class ReplayTransport final : public Transport {
    Q_DECLARE_TR_FUNCTIONS(ReplayTransport)

public:
    ReplayTransport(QString name, Recording recording) : m_name(std::move(name)), m_recording(std::move(recording)) {}

    [[nodiscard]] QString name() const override { return m_name; }
    [[nodiscard]] Result<void> write(const QByteArray& bytes) override;
    [[nodiscard]] Result<QByteArray> read(std::chrono::milliseconds patience) override;

private:
    [[nodiscard]] bool nextIs(TrafficEntry::Kind kind) const;
    /// The line fault or the cancelling that comes next, if one does.
    [[nodiscard]] Result<void> takeInterruption();
    /// Passes over the notes that end one call and begin the next.
    void passNotes();

    QString m_name;
    Recording m_recording;
    std::size_t m_next = 1;
    QByteArray m_call = "connect";
};

} // namespace chromapad::instrument
