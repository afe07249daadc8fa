#pragma once

#include <QString>

namespace chromapad::exchange {

struct DecodedText {
    /// Every line ends in a plain line feed.
    QString text;
    /// The bytes were not Unicode, so the Western Windows code page was assumed.
    bool codePageAssumed = false;
};

[[nodiscard]] DecodedText decodeText(const QByteArray& bytes);

} // namespace chromapad::exchange
