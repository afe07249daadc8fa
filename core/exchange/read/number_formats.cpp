#include "core/exchange/read/number_formats.h"

#include "core/model/numbers.h"

#include <QRegularExpression>

namespace chromapad::exchange {

NumberFormats::NumberFormats() {
    // The built-in formats of dates, those of East Asia among them, and of times (ECMA-376 Part 1, 18.8.30).
    for (const int id : {14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58}) {
        m_codes[id] = "d";
    }
    for (const int id : {18, 19, 20, 21, 32, 33}) {
        m_codes[id] = "h";
    }
}

void NumberFormats::define(int id, const QString& code) {
    // Quoted and escaped text is only shown: 0.0"%" does not multiply by 100.
    static const QRegularExpression literal(R"("[^"]*"|\\.|\[[^\]]*\])");
    m_codes[id] = code.left(100).remove(literal);
}

QString NumberFormats::shown(const QString& stored, int style) const {
    const QString format = m_styles.value(style);
    const auto number = parseNumber(stored);
    if (!number || format.isEmpty()) {
        return stored;
    }
    if (format.contains(u'%')) {
        return QString::number(*number * 100, 'g', 15) + u'%';
    }
    const auto has = [&format](char letter) { return format.contains(QLatin1Char(letter), Qt::CaseInsensitive); };
    if (constexpr double lastDay = 3e6; (has('y') || has('d') || has('h')) && *number >= 0 && *number < lastDay) {
        return m_dayZero.startOfDay(Qt::UTC)
            .addSecs(qRound64(*number * 86'400))
            .toString(*number < 1 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss");
    }
    return format.count(u'0') == format.size() && *number >= 0 ? stored.rightJustified(format.size(), u'0') : stored;
}

} // namespace chromapad::exchange
