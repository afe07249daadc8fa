#include "instrument/feeds/listener.h"

#include "instrument/capabilities.h"
#include "instrument/transport/serial_transport.h"

#include <QRegularExpression>

namespace chromapad::instrument {
namespace {

constexpr std::chrono::milliseconds patience{100};

/// Gathers fragments into lines.
class LineBuffer {
public:
    void add(QByteArray bytes) {
        constexpr qsizetype longest = 1 << 16;
        // Some instruments frame a line with STX and ETX.
        m_bytes += bytes.replace('\r', '\n').replace('\x03', '\n');
        if (m_bytes.size() > longest && !m_bytes.contains('\n')) {
            m_bytes.clear();
        }
    }

    [[nodiscard]] bool hasLine() const { return m_bytes.contains('\n'); }

    [[nodiscard]] std::optional<QString> takeLine() {
        const qsizetype end = m_bytes.indexOf('\n');
        if (end < 0) {
            return std::nullopt;
        }
        const QString line = QString::fromLatin1(m_bytes.first(end)).remove(u'\x02');
        m_bytes.remove(0, end + 1);
        return line;
    }

private:
    QByteArray m_bytes;
};

class Listener final : public Feed {
public:
    Listener(std::unique_ptr<Transport> line, LineFormat format, Conditions conditions)
        : m_line(std::move(line)), m_format(std::move(format)), m_conditions(std::move(conditions)) {}

private:
    bool hasUnread() override { return m_buffer.hasLine(); }

    void poll() override {
        constexpr int longestPauseSeconds = 3;
        const QDateTime now = QDateTime::currentDateTimeUtc();
        if (const auto line = m_buffer.takeLine()) {
            return take(*line, now);
        }
        const QByteArray bytes = orThrow(m_line->read(patience));
        m_buffer.add(bytes);
        // Only silence shows that nothing older is still on its way.
        (bytes.isEmpty() ? m_lastSilence : m_lastHeard) = QDateTime::currentDateTimeUtc();
        if (m_lastHeard.secsTo(now) >= longestPauseSeconds) {
            orThrow(m_format.notePause());
        }
    }

    void take(const QString& line, const QDateTime& now) {
        if (auto arrival = orThrow(m_format.read(line))) {
            arrival->measurement.origin = m_conditions.instrument.isSimulated() ? Origin::Simulated : Origin::Measured;
            arrival->measurement.takenAt = now;
            arrival->earliest = m_lastSilence;
            arrive(std::move(*arrival));
        }
    }

    std::unique_ptr<Transport> m_line;
    LineFormat m_format;
    Conditions m_conditions;
    LineBuffer m_buffer;
    QDateTime m_lastSilence = QDateTime::currentDateTimeUtc();
    QDateTime m_lastHeard = m_lastSilence;
};

} // namespace

std::unique_ptr<Feed> listenTo(std::unique_ptr<Transport> line, LineFormat format, Conditions conditions) {
    return std::make_unique<Listener>(std::move(line), std::move(format), std::move(conditions));
}

Result<QString> hearLine(const Profile& profile, const std::stop_token& stop) {
    return catchFailure([&] {
        static const QRegularExpression value(R"(\d[.,]\d)");
        constexpr int pausesAtEnd = 4;
        constexpr qsizetype mostLines = 100;
        const auto port =
            orThrow(SerialTransport::open(profile.port, lineSettingsOf(orThrow(driverNamed(profile.driver)), profile)));
        LineBuffer buffer;
        QStringList lines;
        int pauses = 0;
        while (!stop.stop_requested()) {
            if (const auto line = buffer.takeLine()) {
                lines += line->trimmed().isEmpty() ? QStringList() : QStringList{line->trimmed()};
                continue;
            }
            const bool hasEnded = pauses >= pausesAtEnd || lines.size() >= mostLines;
            if (QString heard = lines.join(u'\n'); hasEnded && heard.count(value) >= 3) {
                return heard;
            }
            if (hasEnded && !lines.join(u' ').contains(value)) {
                lines.clear(); // a greeting
            }
            const QByteArray bytes = orThrow(port->read(patience));
            buffer.add(bytes);
            pauses = bytes.isEmpty() ? pauses + 1 : 0;
        }
        throw Failure{cancelled()};
    });
}

} // namespace chromapad::instrument
