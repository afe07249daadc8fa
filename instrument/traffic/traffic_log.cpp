#include "instrument/traffic/traffic_log.h"

#include "instrument/protocol/framing.h"

namespace chromapad::instrument {
namespace {

qsizetype weightOf(const TrafficEntry& entry) {
    constexpr qsizetype bookkeeping = 80;
    return entry.bytes.size() + bookkeeping;
}

QByteArray escaped(const QByteArray& bytes) {
    QByteArray text;
    for (const char byte : bytes) {
        if (byte == '\r' || byte == '\n') {
            text += byte == '\r' ? "\\r" : "\\n";
        } else if (byte != '\\' && isPrintable({&byte, 1})) {
            text += byte;
        } else {
            text += "\\x" + QByteArray(1, byte).toHex().toUpper();
        }
    }
    // Editors and mail programs strip blanks at the end of a line.
    return text.endsWith(' ') ? text.chopped(1).append("\\x20") : text;
}

std::optional<QByteArray> unescaped(const QByteArray& text) {
    QByteArrayList parts = text.split('\\');
    QByteArray bytes = parts.takeFirst();
    for (const QByteArray& part : parts) {
        if (part.startsWith('r') || part.startsWith('n')) {
            bytes += (part[0] == 'r' ? '\r' : '\n') + part.mid(1);
        } else if (part.startsWith('x') && part.size() >= 3 && isHexadecimal(part.mid(1, 2))) {
            bytes += QByteArray::fromHex(part.mid(1, 2)) + part.mid(3);
        } else {
            return std::nullopt;
        }
    }
    return bytes;
}

/// "2026-03-14T06:30:00.000Z > bytes"
std::optional<TrafficEntry> entryIn(const QByteArray& line) {
    constexpr qsizetype timeLength = 24;
    const QByteArray sign = line.mid(timeLength, 3).leftJustified(3); // blank in a line that is too short
    if (sign[0] != ' ' || !QByteArray("=@><!:").contains(sign[1]) || sign[2] != ' ' || line[timeLength - 1] != 'Z') {
        return std::nullopt;
    }
    const QDateTime at = QDateTime::fromString(QString::fromLatin1(line.left(timeLength)), Qt::ISODateWithMs);
    const auto bytes = unescaped(line.mid(timeLength + 3));
    if (!at.isValid() || !bytes) {
        return std::nullopt;
    }
    return TrafficEntry{.at = at, .kind = TrafficEntry::Kind{sign[1]}, .bytes = *bytes};
}

} // namespace

void TrafficLog::add(TrafficEntry::Kind kind, const QByteArray& bytes) {
    const std::scoped_lock lock(m_mutex);
    // A copy, because a port's buffer may be far larger than what it holds.
    m_entries.push_back(
        {.at = QDateTime::currentDateTimeUtc(), .kind = kind, .bytes = QByteArray(bytes.constData(), bytes.size())});
    m_size += weightOf(m_entries.back());
    while (m_size > m_capacity && !m_entries.empty()) {
        m_size -= weightOf(m_entries.front());
        m_entries.pop_front();
        m_dropped = true;
    }
    ++m_revision;
}

void TrafficLog::clear() {
    const std::scoped_lock lock(m_mutex);
    m_entries.clear();
    m_size = 0;
    m_dropped = false;
    ++m_revision;
}

quint64 TrafficLog::revision() const {
    const std::scoped_lock lock(m_mutex);
    return m_revision;
}

QString TrafficLog::text(std::optional<qsizetype> latest) const {
    std::unique_lock lock(m_mutex);
    const qsizetype count = std::clamp<qsizetype>(latest.value_or(std::ssize(m_entries)), 0, std::ssize(m_entries));
    const std::vector<TrafficEntry> entries(m_entries.end() - count, m_entries.end());
    const bool partial = m_dropped || entries.size() < m_entries.size();
    lock.unlock();

    QByteArray text = "# Chromapad traffic log: = connection, @ call, > sent, < received, ! line fault, : outcome\n";
    if (partial) {
        text += "# Earlier entries are left out.\n";
    }
    for (const TrafficEntry& entry : entries) {
        text += lineOf(entry) + '\n';
    }
    return QString::fromLatin1(text);
}

QByteArray TrafficLog::lineOf(const TrafficEntry& entry) {
    return entry.at.toString(Qt::ISODateWithMs).toLatin1() + ' ' + static_cast<char>(entry.kind) + ' ' +
           escaped(entry.bytes);
}

Result<std::vector<TrafficEntry>> TrafficLog::parse(const QByteArray& text) {
    std::vector<TrafficEntry> entries;
    const QByteArrayList lines = text.split('\n');
    for (qsizetype index = 0; index < lines.size(); ++index) {
        const QByteArray line = lines[index].trimmed();
        if (line.isEmpty() || line.startsWith('#')) {
            continue;
        }
        auto entry = entryIn(line);
        if (!entry) {
            return fail(Error::Code::Input, tr("Line %1 is not an entry of a traffic log.").arg(index + 1),
                        tr("Use a log as Chromapad saved it."));
        }
        entries.push_back(std::move(*entry));
    }
    return entries;
}

} // namespace chromapad::instrument
