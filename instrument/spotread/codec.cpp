#include "instrument/spotread/codec.h"

#include <algorithm>
#include <array>

namespace chromapad::instrument::spotread {
namespace {

constexpr qsizetype longestTurn = 65'536;

struct Marker {
    const char* text;
    Prompt prompt;
};

constexpr std::array markers{
    Marker{"any other key to take a reading:", Prompt::Ready},
    Marker{"or hit Esc or Q to abort:", Prompt::Calibrate},
    Marker{"or hit Esc or Q to abort, or S to skip:", Prompt::Calibrate},
    Marker{"Hit any key to retry, or Esc or Q to abort:", Prompt::RetryCalibration},
    Marker{"Hit Esc or Q to give up, any other key to retry:", Prompt::GiveUp},
    Marker{"Got fatal error", Prompt::Ended},
    Marker{"Spot read got abort or error", Prompt::Ended},
    Marker{"spotread: Error", Prompt::Ended},
};

/// Negative until all of it has arrived. Last words run to the end of their line.
qsizetype endOf(const Marker& marker, const QByteArray& input) {
    const qsizetype start = input.indexOf(marker.text);
    if (start < 0) {
        return start;
    }
    return marker.prompt == Prompt::Ended ? input.indexOf('\n', start) : start + QByteArrayView(marker.text).size();
}

/// "Spectrum from 380.000 to 730.000 nm in 36 steps", where the steps are the values.
std::optional<colorimetry::Grid> decodeGrid(const QByteArray& header) {
    const QByteArrayList words = wordsOf(header);
    if (words.size() != 9 || words[3] != "to" || words[5] != "nm") {
        return std::nullopt;
    }
    const double first = words[2].toDouble();
    const double last = words[4].toDouble();
    const int count = words[7].toInt();
    const bool possible = first >= 200 && last >= first + 1 && last <= 1200 && count >= 2 && count <= 1000;
    if (!possible) {
        return std::nullopt;
    }
    return colorimetry::Grid::regular(first, (last - first) / (count - 1), static_cast<std::size_t>(count));
}

bool isSerialPort(const QString& port) {
    return std::ranges::any_of(std::array{"/dev/tty", "/dev/rfcomm", "/dev/cu.", "COM"},
                               [&port](const char* start) { return port.startsWith(start); });
}

} // namespace

Framed<Turn> decodeTurn(const QByteArray& input) {
    Framed<Turn> first;
    for (const Marker& marker : markers) {
        if (const qsizetype end = endOf(marker, input); end > 0 && (first.consumed == 0 || end < first.consumed)) {
            first = {.frame = Turn{.prompt = marker.prompt, .text = input.left(end)}, .consumed = end};
        }
    }
    if (first.consumed == 0 && input.size() > longestTurn) {
        return {.frame = Damaged{}, .consumed = input.size()};
    }
    return first;
}

std::optional<colorimetry::Spectrum> decodeSpectrum(const QByteArray& text) {
    constexpr QByteArrayView header = "Spectrum from ";
    if (text.count(header) != 1) {
        return std::nullopt;
    }
    const QByteArrayList lines = text.mid(text.indexOf(header)).split('\n');
    const auto grid = lines.size() > 2 ? decodeGrid(lines[0]) : std::nullopt;
    if (!grid) {
        return std::nullopt;
    }
    std::vector<double> fractions;
    for (const QByteArray& word : wordsOf(lines[1])) {
        bool isNumber = false;
        fractions.push_back(word.toDouble(&isNumber) / 100);
        if (!isNumber || !isPossibleFraction(fractions.back())) {
            return std::nullopt;
        }
    }
    if (fractions.size() != grid->size()) {
        return std::nullopt;
    }
    return colorimetry::Spectrum::fromFractions(*grid, std::move(fractions));
}

QString decodeField(const QByteArray& text, const QByteArrayList& labels) {
    for (const QByteArray& line : text.split('\n')) {
        const qsizetype colon = line.indexOf(':');
        if (colon > 0 && labels.contains(line.left(colon).trimmed())) {
            return QString::fromUtf8(line.mid(colon + 1)).simplified();
        }
    }
    return {};
}

QString decodeComplaint(const QByteArray& text) {
    for (const QByteArray& line : text.split('\n')) {
        if (const QByteArray lower = line.toLower(); lower.contains("failed") || lower.contains("error")) {
            return QString::fromUtf8(line).simplified();
        }
    }
    return {};
}

QStringList decodePortList(const QByteArray& usage) {
    const qsizetype start = usage.indexOf("-c listno");
    QStringList ports;
    for (const QByteArray& line : (start < 0 ? QByteArray() : usage.mid(start)).split('\n').mid(1)) {
        const QByteArray head = QByteArray::number(ports.size() + 1) + " = '";
        const QByteArray entry = line.trimmed();
        if (!entry.startsWith(head) || !entry.mid(head.size()).endsWith('\'')) {
            break;
        }
        ports.append(QString::fromUtf8(entry.mid(head.size()).chopped(1)));
    }
    return ports;
}

std::optional<int> portNumber(const QStringList& ports, const QString& name) {
    const auto found = std::ranges::find_if(ports, [&name](const QString& port) {
        return name.isEmpty() ? !isSerialPort(port) : port == name || port.startsWith(name + u' ');
    });
    return found == ports.end() ? std::nullopt : std::optional<int>(found - ports.begin() + 1);
}

} // namespace chromapad::instrument::spotread
