#include "core/exchange/read/text_decoding.h"

#include "core/exchange/read/collector.h"

#include <QRegularExpression>
#include <QStringDecoder>
#include <uchardet.h>

#include <algorithm>
#include <cstring>

namespace chromapad::exchange {
namespace {

constexpr const char* western = "windows-1252";

bool isHigh(char byte) {
    return static_cast<unsigned char>(byte) >= 0x80;
}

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

/// The words that are not ASCII, of the file's beginning. Its numbers would only dilute the evidence.
QByteArrayList foreignWords(const QByteArray& bytes) {
    constexpr qsizetype enough = 2000;
    constexpr qsizetype reach = 100;
    const auto endsWord = [](char byte) {
        return std::string_view(",;\t\r\n\"=<>").find(byte) != std::string_view::npos;
    };
    QByteArrayList words;
    for (const char* at = std::ranges::find_if(bytes, isHigh); at != bytes.end() && words.size() < enough;) {
        const char* first = at;
        while (first != bytes.begin() && at - first < reach && !endsWord(first[-1])) {
            --first;
        }
        const char* last = std::find_if(at, at + std::min<qsizetype>(reach, bytes.end() - at), endsWord);
        words.append(QByteArray(first, last - first));
        at = std::find_if(last, bytes.end(), isHigh);
    }
    return words;
}

QByteArray detectCodePage(const QByteArray& sample) {
    const std::unique_ptr<uchardet, decltype(&uchardet_delete)> detector(uchardet_new(), uchardet_delete);
    uchardet_handle_data(detector.get(), sample.constData(), static_cast<std::size_t>(sample.size()));
    uchardet_data_end(detector.get());
    const QByteArray name = uchardet_get_charset(detector.get());
    // A few accented letters fit many code pages. Other scripts show themselves by whole words of high bytes.
    const bool otherScript = std::ranges::search_n(sample, 3, true, {}, isHigh).size() == 3;
    constexpr qsizetype amplyMany = 200;
    const bool trusted = otherScript || std::ranges::count_if(sample, isHigh) >= amplyMany;
    return trusted && !name.isEmpty() && name != "UTF-8" && QStringDecoder(name.constData()).isValid()
               ? name
               : QByteArray(western);
}

QByteArray transcoded(QByteArrayView bytes, const QByteArray& encoding) {
    // Qt knows code pages only where it was built with ICU.
    QStringDecoder decoder(encoding.constData());
    return (decoder.isValid() ? QString(decoder(bytes)) : QString::fromLatin1(bytes)).toUtf8();
}

QByteArray declaredByXml(const QByteArray& bytes) {
    static const QRegularExpression declaration(R"(^\s*<\?xml[^>]*encoding=["']([\w-]+))");
    const QByteArray name = declaration.match(QString::fromLatin1(bytes.left(200))).captured(1).toLatin1();
    return !name.isEmpty() && !name.toUpper().startsWith("UTF") && QStringDecoder(name.constData()).isValid()
               ? name
               : QByteArray();
}

DecodedText fromCodePage(const QByteArray& bytes) {
    if (const QByteArray declared = declaredByXml(bytes); !declared.isEmpty()) {
        return {.utf8 = transcoded(bytes, declared)};
    }
    const QByteArrayList words = foreignWords(bytes);
    if (2 * std::ranges::count_if(words, &QByteArray::isValidUtf8) < words.size()) {
        const QByteArray name = detectCodePage(words.join(' '));
        return {.utf8 = transcoded(bytes, name), .guessedEncoding = name};
    }
    // UTF-8 in which some lines were edited with an older program.
    QByteArrayList lines = bytes.split('\n');
    for (QByteArray& line : lines) {
        line = line.isValidUtf8() ? line : transcoded(line, western);
    }
    return {.utf8 = lines.join('\n'), .guessedEncoding = QString("UTF-8, %1").arg(western)};
}

void tidy(QByteArray& text) {
    constexpr char dosEndOfFile = 0x1A;
    if (text.contains('\xEF')) {
        text.replace("\xEF\xBB\xBF", "");
    }
    if (!text.contains('\r') && !text.contains('\0') && !text.contains(dosEndOfFile)) {
        return;
    }
    // Carriage returns beside a line feed are part of it. Any others end lines themselves.
    char* const begin = text.data();
    const char* const end = begin + text.size();
    char* out = begin;
    char previous = 0;
    for (const char* in = begin; in != end; ++in) {
        const char byte = *in;
        if (byte == '\r') {
            const char* after = std::find_if(in, end, [](char next) { return next != '\r'; });
            if (previous != '\n' && (after == end || *after != '\n')) {
                out = std::fill_n(out, after - in, '\n');
            }
            in = after - 1;
        } else if (byte != '\0' && byte != dosEndOfFile) {
            *out++ = byte;
        }
        previous = byte;
    }
    text.resize(out - begin);
}

} // namespace

DecodedText decodeText(QByteArray bytes, const QString& encoding) {
    const QByteArray stated = encoding.toLatin1();
    if (!stated.isEmpty() && !QStringDecoder(stated.constData()).isValid()) {
        refuse(QCoreApplication::translate("Exchange", "there is no encoding “%1”.").arg(encoding),
               QCoreApplication::translate("Exchange",
                                           "Give one such as windows-1250, windows-1251, Shift_JIS, GB18030 or Big5."));
    }
    DecodedText decoded;
    const auto unicode = unicodeEncoding(bytes);
    if (unicode && unicode != QStringConverter::Utf8) {
        decoded.utf8 = QString(QStringDecoder(*unicode)(bytes)).toUtf8();
    } else if (!unicode && !stated.isEmpty()) {
        decoded.utf8 = transcoded(bytes, stated);
    } else if (bytes.isValidUtf8()) {
        decoded.utf8 = std::move(bytes);
    } else {
        decoded = fromCodePage(unicode ? bytes.mid(3) : bytes);
    }
    tidy(decoded.utf8);
    return decoded;
}

} // namespace chromapad::exchange
