#include "instrument/feeds/printed_line.h"

#include "core/model/numbers.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <span>

namespace chromapad::instrument {
namespace {

std::ptrdiff_t decimalsAmong(std::span<const PrintedLine::Number> numbers) {
    return std::ranges::count_if(numbers, [](const PrintedLine::Number& number) { return number.decimals > 0; });
}

} // namespace

PrintedLine::PrintedLine(QString line, bool hasDecimalCommas) : text(std::move(line)) {
    // Columns of fixed width may have blanks between a sign and its digits.
    static const QRegularExpression withPoint(R"((?:[-+] *)?(?:\d+(?:\.(\d+))?|\.(\d+)))");
    static const QRegularExpression withComma(R"((?:[-+] *)?\d+(?:,(\d+))?)");
    for (const QRegularExpressionMatch& match : (hasDecimalCommas ? withComma : withPoint).globalMatch(text)) {
        numbers.push_back({.value = parseNumber(match.captured().remove(u' ').replace(u',', u'.')).value_or(NAN),
                           .decimals = match.capturedLength(1) + match.capturedLength(2),
                           .start = match.capturedStart(),
                           .end = match.capturedEnd()});
    }
}

QString PrintedLine::between(std::optional<std::size_t> one, std::size_t other) const {
    const qsizetype from = one ? numbers[*one].end : 0;
    return text.mid(from, numbers[other].start - from).simplified().remove(u' ');
}

QStringList PrintedLine::wordsBefore(std::size_t index) const {
    static const QRegularExpression gap(R"([\s=:,;|]+)");
    std::size_t first = index;
    while (first > 0 && numbers[first - 1].decimals == 0) {
        --first;
    }
    const qsizetype from = first > 0 ? numbers[first - 1].end : 0;
    return text.mid(from, numbers[index].start - from).split(gap, Qt::SkipEmptyParts);
}

bool PrintedLine::hasDecimals() const {
    return decimalsAmong(numbers) > 0;
}

bool PrintedLine::isShapedLikeAt(const PrintedLine& other, std::size_t first) const {
    const std::size_t own = values.front().index;
    if (first + values.back().index - own >= other.numbers.size() ||
        !other.between(std::nullopt, first).endsWith(anchor)) {
        return false;
    }
    for (std::size_t value = 0; value < values.size(); ++value) {
        const std::size_t index = values[value].index;
        const std::size_t before = value > 0 ? values[value - 1].index : index;
        const bool hasSameGap =
            value == 0 || between(before, index) == other.between(first + before - own, first + index - own);
        if (!hasSameGap ||
            (hasFixedDecimals && numbers[index].decimals != other.numbers[first + index - own].decimals)) {
            return false;
        }
    }
    return true;
}

std::optional<std::size_t> PrintedLine::findIn(const PrintedLine& other) const {
    const std::size_t own = values.front().index;
    if (other.numbers.size() == numbers.size() && isShapedLikeAt(other, own)) {
        return own;
    }
    // A name or a counter may have other whole numbers. Those with decimals must be as many as ever, so that none is
    // lost.
    const auto isDecimal = [this](const Value& value) { return numbers[value.index].decimals > 0; };
    if (!std::ranges::all_of(values, isDecimal) || decimalsAmong(numbers) != decimalsAmong(other.numbers)) {
        return std::nullopt;
    }
    std::ptrdiff_t toPass = decimalsAmong(std::span(numbers).first(own));
    for (std::size_t first = 0; first < other.numbers.size(); ++first) {
        if (other.numbers[first].decimals > 0 && toPass-- == 0) {
            return isShapedLikeAt(other, first) ? std::optional(first) : std::nullopt;
        }
    }
    return std::nullopt;
}

QString PrintedLine::labelIn(const PrintedLine& other, std::size_t first) const {
    QString before = other.text.left(other.numbers[first].start);
    for (qsizetype left = anchor.size(); left > 0 && !before.trimmed().isEmpty(); --left) {
        before = before.trimmed().chopped(1);
    }
    const std::size_t last = first + values.back().index - values.front().index;
    return QString(before + u' ' + other.text.mid(other.numbers[last].end)).simplified();
}

} // namespace chromapad::instrument
