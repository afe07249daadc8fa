#pragma once

#include <QString>

namespace chromapad::exchange {

struct DecodedText {
    /// Every line ends in a plain line feed, and there is no NUL and no byte-order mark.
    QByteArray utf8;
    /// The code page that was detected, if the bytes were not Unicode.
    QString guessedEncoding;
};

/// `encoding` applies to text without a byte-order mark, and may be empty. Throws Failure if it is unknown.
[[nodiscard]] DecodedText decodeText(QByteArray bytes, const QString& encoding);

} // namespace chromapad::exchange
