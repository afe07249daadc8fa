#include "instrument/spectrolino/codec.h"

#include <QtEndian>

#include <algorithm>
#include <array>

namespace chromapad::instrument::spectrolino {
namespace {

constexpr QByteArrayView spectrumHead{"\xB9\x09\x00", 3};
constexpr std::array<char, 1> outcomeHead{0x25};
constexpr std::array<char, 1> refusalHead{0x26};
constexpr qsizetype floatLength = 4;

std::optional<QByteArray> fromHexadecimal(const QByteArray& digits) {
    return isHexadecimal(digits) && digits.size() % 2 == 0 ? std::optional(QByteArray::fromHex(digits)) : std::nullopt;
}

bool is(const Reply& reply, QByteArrayView head, qsizetype length) {
    return reply.message.startsWith(head) && reply.message.size() == length;
}

template <typename Number>
Number numberAt(const Reply& reply, qsizetype offset) {
    return qFromLittleEndian<Number>(reply.message.constData() + offset);
}

template <typename Number>
QByteArray bytesOf(Number number) {
    QByteArray bytes(sizeof number, '\0');
    qToLittleEndian(number, bytes.data());
    return bytes;
}

QString textAt(const Reply& reply, qsizetype offset, qsizetype length) {
    return QString::fromLatin1(reply.message.mid(offset, length).split('\0').first()).simplified();
}

} // namespace

QByteArray encodeRequest(const QByteArray& message) {
    return message.toHex().toUpper().prepend(';').append(lineEnd);
}

std::optional<QByteArray> decodeRequest(const QByteArray& line) {
    const qsizetype start = line.lastIndexOf(';');
    return start < 0 ? std::nullopt : fromHexadecimal(line.mid(start + 1));
}

Decoded decodeReply(const QByteArray& input) {
    const qsizetype start = input.indexOf(':');
    if (start < 0) {
        return {.frame = NeedMoreBytes{}, .consumed = input.size()};
    }
    const qsizetype end = input.indexOf(lineEnd, start);
    if (end < 0) {
        return unfinished<Reply>(input, start);
    }
    // A reply holds no second colon, so any earlier one was noise or the head of a reply that broke off.
    const qsizetype colon = input.lastIndexOf(':', end);
    Decoded decoded{.frame = Damaged{}, .consumed = end + lineEnd.size()};
    if (const auto message = fromHexadecimal(input.mid(colon + 1, end - colon - 1))) {
        const Reply reply{*message};
        if (is(reply, refusalHead, 2)) {
            decoded.frame = Rejected{};
        } else {
            decoded.frame = reply;
        }
    }
    return decoded;
}

QByteArray encodeReply(const Reply& reply) {
    return reply.message.toHex().toUpper().prepend(':').append(lineEnd);
}

std::optional<int> decodeAcknowledgement(const Reply& reply) {
    return is(reply, "\x1F", 3) ? std::optional<int>(numberAt<quint16>(reply, 1)) : std::nullopt;
}

std::optional<int> decodeOutcome(const Reply& reply) {
    return is(reply, outcomeHead, 2) ? std::optional<int>(numberAt<quint8>(reply, 1)) : std::nullopt;
}

std::optional<Filter> decodeFilter(const Reply& reply) {
    return is(reply, "\x0B", 6) ? std::optional(Filter{numberAt<quint8>(reply, 5)}) : std::nullopt;
}

// Type 1, name 18, device 1, part number 8, serial number 4, software 12, reserved 16.
std::optional<DeviceData> decodeDeviceData(const Reply& reply) {
    if (!is(reply, "\xB6", 60)) {
        return std::nullopt;
    }
    return DeviceData{
        .name = textAt(reply, 1, 18), .serialNumber = numberAt<quint32>(reply, 28), .software = textAt(reply, 32, 12)};
}

Reply encodeDeviceData(const DeviceData& device) {
    return {'\xB6' + encodeText(device.name, 18) + '\x20' + encodeText("00.00.00", 8) + bytesOf(device.serialNumber) +
            encodeText(device.software, 12) + QByteArray(16, '\0')};
}

// After the values: reference valid 1, filter 1, white base 1, the constant 2, error mask 2.
std::optional<SpectrumData> decodeSpectrum(const Reply& reply) {
    constexpr qsizetype tail = spectrumHead.size() + bandCount * floatLength;
    if (!is(reply, spectrumHead, tail + 6) || numberAt<quint8>(reply, tail + 3) != 2) {
        return std::nullopt;
    }
    SpectrumData spectrum{.filter = Filter{numberAt<quint8>(reply, tail + 1)},
                          .absolute = numberAt<quint8>(reply, tail + 2) == 1,
                          .errorMask = numberAt<quint16>(reply, tail + 4)};
    for (qsizetype offset = spectrumHead.size(); offset < tail && spectrum.errorMask == 0; offset += floatLength) {
        spectrum.fractions.push_back(numberAt<float>(reply, offset));
    }
    return std::ranges::all_of(spectrum.fractions, isPossibleFraction) ? std::optional(spectrum) : std::nullopt;
}

Reply encodeSpectrum(const SpectrumData& spectrum) {
    return {spectrumHead.toByteArray() + encodeFloats(spectrum.fractions).leftJustified(bandCount * floatLength, '\0') +
            '\x01' + static_cast<char>(spectrum.filter) + (spectrum.absolute ? '\x01' : '\x00') + '\x02' +
            bytesOf(static_cast<quint16>(spectrum.errorMask))};
}

QByteArray encodeFloats(std::span<const double> values) {
    QByteArray bytes;
    for (const double value : values) {
        bytes += bytesOf(static_cast<float>(value));
    }
    return bytes;
}

QByteArray encodeText(const QString& text, qsizetype length) {
    return text.toLatin1().leftJustified(length, '\0', true);
}

} // namespace chromapad::instrument::spectrolino
