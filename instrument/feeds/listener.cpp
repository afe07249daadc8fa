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
    void poll() override {
        const auto line = m_buffer.takeLine();
        if (!line) {
            const QByteArray bytes = orThrow(m_line->read(patience));
            m_buffer.add(bytes);
            // Only silence shows that nothing older is still on its way.
            m_lastSilence = bytes.isEmpty() ? QDateTime::currentDateTimeUtc() : m_lastSilence;
        } else if (auto measurement = orThrow(m_format.read(*line))) {
            measurement->conditions = m_conditions;
            measurement->origin = m_conditions.instrument.isSimulated() ? Origin::Simulated : Origin::Measured;
            measurement->takenAt = QDateTime::currentDateTimeUtc();
            arrive(std::move(*measurement), m_lastSilence);
        }
    }

    std::unique_ptr<Transport> m_line;
    LineFormat m_format;
    Conditions m_conditions;
    LineBuffer m_buffer;
    QDateTime m_lastSilence = QDateTime::currentDateTimeUtc();
};

} // namespace

std::unique_ptr<Feed> listenTo(std::unique_ptr<Transport> line, LineFormat format, Conditions conditions) {
    return std::make_unique<Listener>(std::move(line), std::move(format), std::move(conditions));
}

Result<QString> hearLine(const Profile& profile, const std::stop_token& stop) {
    return catchFailure([&] {
        static const QRegularExpression threeValues(R"((\d[.,]\d.*?){3})");
        const auto port =
            orThrow(SerialTransport::open(profile.port, lineSettingsOf(orThrow(driverNamed(profile.driver)), profile)));
        LineBuffer buffer;
        while (!stop.stop_requested()) {
            const auto line = buffer.takeLine();
            if (!line) {
                buffer.add(orThrow(port->read(patience)));
            } else if (threeValues.match(*line).hasMatch()) {
                return line->trimmed();
            }
        }
        throw Failure{cancelled()};
    });
}

} // namespace chromapad::instrument
