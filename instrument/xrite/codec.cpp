#include "instrument/xrite/codec.h"

#include <algorithm>

namespace chromapad::instrument::xrite {
namespace {

constexpr qsizetype statusLength = 4;

/// `frame` ends with the status's closing bracket.
decltype(Decoded::frame) decodeFrame(const QByteArray& frame) {
    const QByteArray status = frame.right(statusLength).toUpper();
    if (status.size() != statusLength || status[0] != '<' || !isHexadecimal(status.mid(1, 2))) {
        return Damaged{};
    }
    // Nothing marks the start of a reply, so only bytes that are no text can be told for noise ahead of it.
    const QByteArray data = frame.chopped(statusLength);
    const auto* start = std::ranges::find_if(data, [](char byte) { return isPrintable({&byte, 1}); });
    const Reply reply{.words = wordsOf(data.mid(start - data.begin())), .status = status.mid(1, 2).toInt(nullptr, 16)};
    if (!std::ranges::all_of(reply.words, isPrintable)) {
        return Damaged{};
    }
    // Unknown command, wrong number of parameters, parameter out of range.
    if (reply.status >= 0x11 && reply.status <= 0x13) {
        return Rejected{};
    }
    if (reply.status == 0x03 || reply.status == 0x04) {
        return NeedMoreBytes{};
    }
    return reply;
}

} // namespace

Decoded decodeReply(const QByteArray& input) {
    qsizetype start = 0;
    for (qsizetype end = input.indexOf('>'); end >= 0; end = input.indexOf('>', start)) {
        Decoded decoded{.frame = decodeFrame(input.mid(start, end + 1 - start)), .consumed = end + 1};
        if (!std::holds_alternative<NeedMoreBytes>(decoded.frame)) {
            return decoded;
        }
        start = end + 1;
    }
    return unfinished<Reply>(input, start);
}

QByteArray encodeReply(const Reply& reply) {
    const QByteArray data = reply.words.isEmpty() ? QByteArray() : reply.words.join(',').append("\r\n");
    return data + '<' + QByteArray::number(reply.status, 16).toUpper().rightJustified(2, '0') + ">\r\n";
}

std::optional<std::vector<double>> decodeFractions(const QByteArrayList& words) {
    return decodeDecimals(words, bandCount, -2);
}

QByteArrayList encodeFractions(std::span<const double> fractions) {
    return encodeDecimals(fractions, 100, 2);
}

} // namespace chromapad::instrument::xrite
