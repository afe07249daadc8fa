#include "core/model/numbers.h"

#include "core/paper/rounding.h"

#include <QLocale>

#include <cmath>

namespace chromapad {

QString exactText(double value) {
    return QString::number(value, 'f', QLocale::FloatingPointShortest);
}

QString fixedText(double value, int decimals) {
    return QString::fromStdString(paper::toDecimals(value, decimals));
}

std::optional<double> parseNumber(QStringView text) {
    bool isNumber = false;
    const double value = text.toDouble(&isNumber);
    if (!isNumber || !std::isfinite(value)) {
        return std::nullopt;
    }
    return value;
}

QString utcText(const QDateTime& time) {
    return time.toUTC().toString(Qt::ISODateWithMs);
}

QString localText(const QDateTime& time) {
    return QLocale::c().toString(time.toLocalTime(), u"yyyy-MM-dd HH:mm");
}

QString zonedText(const QDateTime& time) {
    const int offset = time.toLocalTime().offsetFromUtc();
    return localText(time) + u' ' + (offset == 0 ? "UTC" : time.toOffsetFromUtc(offset).timeZoneAbbreviation());
}

} // namespace chromapad
