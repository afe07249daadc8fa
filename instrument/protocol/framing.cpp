#include "instrument/protocol/framing.h"

#include <algorithm>

namespace chromapad::instrument {
namespace {

bool isDecimal(QByteArray word) {
    if (word.startsWith('-') || word.startsWith('+')) {
        word.remove(0, 1);
    }
    if (const qsizetype point = word.indexOf('.'); point >= 0) {
        word.remove(point, 1);
    }
    return isDigits(word);
}

} // namespace

bool isDigits(QByteArrayView text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](char byte) { return byte >= '0' && byte <= '9'; });
}

bool isHexadecimal(QByteArrayView text) {
    return !text.isEmpty() && std::ranges::all_of(text, [](char byte) {
        return (byte >= '0' && byte <= '9') || (byte >= 'A' && byte <= 'F');
    });
}

bool isPrintable(QByteArrayView text) {
    return std::ranges::all_of(text, [](char byte) { return byte >= ' ' && byte <= '~'; });
}

QByteArrayList wordsOf(const QByteArray& text) {
    const QByteArray spaced = QByteArray(text).replace(',', ' ').simplified();
    return spaced.isEmpty() ? QByteArrayList() : spaced.split(' ');
}

bool isPossibleFraction(double fraction) {
    return fraction >= -0.1 && fraction <= 3;
}

std::optional<std::vector<double>> decodeDecimals(const QByteArrayList& words, qsizetype count, int exponent) {
    if (words.size() != count) {
        return std::nullopt;
    }
    // Shifting the point in the text, not dividing, keeps exactly the digits that the instrument sent.
    const QByteArray shift = 'e' + QByteArray::number(exponent);
    std::vector<double> fractions;
    for (const QByteArray& word : words) {
        bool isNumber = false;
        fractions.push_back(QByteArray(word + shift).toDouble(&isNumber));
        if (!isDecimal(word) || !isNumber || !isPossibleFraction(fractions.back())) {
            return std::nullopt;
        }
    }
    return fractions;
}

QByteArrayList encodeDecimals(std::span<const double> fractions, double fullScale, int decimals) {
    QByteArrayList words;
    for (const double fraction : fractions) {
        words.append(QByteArray::number(fullScale * fraction, 'f', decimals));
    }
    return words;
}

} // namespace chromapad::instrument
