#include "core/exchange/text_decoding.h"

#include <QStringDecoder>

namespace chromapad::exchange {
namespace {

std::optional<QStringConverter::Encoding> unicodeEncoding(const QByteArray& bytes) {
    if (const auto marked = QStringConverter::encodingForData(bytes)) {
        return marked;
    }
    // Unmarked UTF-16 shows itself by a zero beside each ASCII character.
    if (bytes.size() >= 4 && bytes[1] == 0 && bytes[3] == 0) {
        return QStringConverter::Utf16LE;
    }
    if (bytes.size() >= 4 && bytes[0] == 0 && bytes[2] == 0) {
        return QStringConverter::Utf16BE;
    }
    return std::nullopt;
}

QString fromCodePage(const QByteArray& bytes) {
    // Qt knows code pages only where it was built with ICU.
    QStringDecoder western("windows-1252");
    return western.isValid() ? QString(western(bytes)) : QString::fromLatin1(bytes);
}

} // namespace

DecodedText decodeText(const QByteArray& bytes) {
    const auto encoding = unicodeEncoding(bytes);
    QStringDecoder decoder(encoding.value_or(QStringConverter::Utf8));
    DecodedText decoded{.text = decoder(bytes)};
    if (!encoding && decoder.hasError()) {
        decoded = {.text = fromCodePage(bytes), .codePageAssumed = true};
    }
    constexpr char16_t dosEndOfFile = 0x1A;
    decoded.text.remove(QChar::Null).remove(QChar(dosEndOfFile)).remove(QChar::ByteOrderMark);
    decoded.text.replace("\r\r\n", "\n").replace("\r\n", "\n").replace(u'\r', u'\n');
    return decoded;
}

} // namespace chromapad::exchange
