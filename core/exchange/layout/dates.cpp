#include "core/exchange/layout/dates.h"

#include "core/exchange/read/cells.h"
#include "core/exchange/read/prose.h"

#include <QHash>
#include <QLocale>

#include <algorithm>

namespace chromapad::exchange {
namespace {

using MonthNames = QHash<QString, int>;

/// A name that is another month elsewhere, as "listopad" is, gets zero.
MonthNames monthsIn(const QList<QLocale>& locales) {
    MonthNames months;
    for (const QLocale& locale : locales) {
        for (int month = 1; month <= 12; ++month) {
            for (const QString& name : {locale.monthName(month), locale.standaloneMonthName(month),
                                        locale.monthName(month, QLocale::ShortFormat),
                                        locale.standaloneMonthName(month, QLocale::ShortFormat)}) {
                const QString key = name.toLower().remove(u'.');
                months[key] = months.value(key, month) == month ? month : 0;
            }
        }
    }
    return months;
}

int monthAmong(const QStringList& words) {
    static const MonthNames usual = [] {
        MonthNames months = monthsIn({QLocale::c(), QLocale(QLocale::German)});
        months.insert({{"mrz", 3}, {"maerz", 3}, {"jänner", 1}, {"sept", 9}});
        return months;
    }();
    for (const QString& word : words) {
        if (usual.contains(word)) {
            return usual[word];
        }
    }
    static const MonthNames others = [] {
        QList<QLocale> locales;
        // Those written in Latin, Cyrillic or Greek letters, where a month's name is one word.
        for (const auto script : {QLocale::LatinScript, QLocale::CyrillicScript, QLocale::GreekScript}) {
            locales += QLocale::matchingLocales(QLocale::AnyLanguage, script, QLocale::AnyTerritory);
        }
        return monthsIn(locales);
    }();
    const auto found =
        std::ranges::find_if(words, [](const QString& word) { return word.size() > 2 && others.value(word) > 0; });
    return found == words.end() ? 0 : others[*found];
}

QDate dayOf(const QString& year, int month, const QString& day) {
    const int number = year.toInt();
    const int century = number > 70 ? 1900 : 2000;
    const QDate date(year.size() == 2 ? century + number : number, month, day.toInt());
    const bool isPlausible = date.year() > 1970 && date <= QDateTime::currentDateTimeUtc().date().addDays(1);
    return isPlausible && day.size() <= 2 ? date : QDate();
}

QTime clockOf(const QRegularExpressionMatch& match) {
    int hour = match.captured("h").toInt();
    if (const QString half = match.captured("half"); !half.isEmpty()) {
        hour = hour % 12 + (half.toUpper() == "P" ? 12 : 0);
    }
    return {hour, match.captured("m").toInt(), match.captured("s").toInt(),
            match.captured("ms").leftJustified(3, u'0', true).toInt()};
}

QRegularExpression clockPattern(const char* before, const char* separator, const char* after) {
    return wordPattern(
        QString(R"(%1(?<h>\d\d?)%2(?<m>\d\d)(?:%2(?<s>\d\d)(?:[.,](?<ms>\d+))?)?\s?(?:(?<half>[AP])\.?M\b\.?)?%3)")
            .arg(before, separator, after));
}

struct WrittenDate {
    /// With the day, the month or the year first. Where the spelling settles it, all three are the same.
    std::array<QDate, 3> days;
    QTime time{0, 0};
    std::optional<int> offsetSeconds;
    /// Its three numbers, if their order matters.
    QStringList numbers;
    bool hasPoints = false;
    /// It has a month's name, or a year of four figures, and no other letters before its numbers.
    bool isObvious = false;

    [[nodiscard]] QDateTime on(QDate day) const {
        if (!day.isValid() || !time.isValid()) {
            return {};
        }
        return offsetSeconds ? QDateTime(day, time, Qt::OffsetFromUTC, *offsetSeconds) : QDateTime(day, time);
    }

    /// Invalid if the orders that are possible disagree.
    [[nodiscard]] QDate onlyDay() const {
        const auto* valid = std::ranges::find_if(days, [](QDate day) { return day.isValid(); });
        const auto agrees = [valid](QDate day) { return !day.isValid() || day == *valid; };
        return valid != days.end() && std::ranges::all_of(days, agrees) ? *valid : QDate();
    }
};

/// Returns the text without the time.
QString takeClock(QString text, WrittenDate& written) {
    static const QRegularExpression withColon = clockPattern(
        R"((?<!\d))", ":", R"(\s?(?:(?<utc>Z\b|GMT|UTC)?(?:(?<sign>[+-])(?<zh>\d\d):?(?<zm>\d\d)?\b)?)(?: \(.*\))?)");
    static const QRegularExpression withPoint = clockPattern(R"((?<=\d{2}|[a-z,])\s)", R"([.h])", "$");
    const auto colon = withColon.match(text);
    const auto match = colon.hasMatch() ? colon : withPoint.match(text);
    if (!match.hasMatch()) {
        return text;
    }
    written.time = clockOf(match);
    if (!colon.captured("utc").isEmpty() || !colon.captured("sign").isEmpty()) {
        const int minutes = 60 * colon.captured("zh").toInt() + colon.captured("zm").toInt();
        written.offsetSeconds = (colon.captured("sign") == "-" ? -60 : 60) * minutes;
    }
    return text.replace(match.capturedStart(), match.capturedLength(), u' ');
}

QStringList matchesOf(const QRegularExpression& pattern, const QString& text) {
    QStringList found;
    for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
        found.append(match.captured());
    }
    return found;
}

/// A spreadsheet's count of days, where the cell has lost its format.
std::optional<WrittenDate> serialDate(const QString& text) {
    const auto days = numberIn(text.toStdString());
    if (!days || *days < 30'000 || *days >= 80'000) {
        return std::nullopt;
    }
    const QDateTime time = QDate(1899, 12, 30).startOfDay(Qt::UTC).addSecs(qRound64(*days * 86'400));
    const QDate day =
        dayOf(QString::number(time.date().year()), time.date().month(), QString::number(time.date().day()));
    return WrittenDate{.days = {day, day, day}, .time = time.time()};
}

WrittenDate writtenDate(const QString& text) {
    static const QRegularExpression digits("[0-9]+");
    static const QRegularExpression letters = wordPattern(R"(\p{L}+)");
    const QString plain = text.left(100).simplified();
    if (const auto serial = serialDate(plain)) {
        return *serial;
    }
    WrittenDate written;
    const QString rest = takeClock(plain, written).trimmed().toLower();
    QStringList numbers = matchesOf(digits, rest);
    if (numbers.size() == 1 && numbers[0].size() == 8) {
        written.days.fill(dayOf(numbers[0].left(4), numbers[0].mid(4, 2).toInt(), numbers[0].right(2)));
    } else if (numbers.size() == 2) {
        const bool yearFirst = numbers[0].size() == 4;
        written.days.fill(
            dayOf(numbers[yearFirst ? 0 : 1], monthAmong(matchesOf(letters, rest)), numbers[yearFirst ? 1 : 0]));
        written.isObvious = true;
    } else if (numbers.size() == 3) {
        written.hasPoints = rest.contains(numbers[0] + u'.');
        written.days = {dayOf(numbers[2], numbers[1].toInt(), numbers[0]),
                        written.hasPoints ? QDate() : dayOf(numbers[2], numbers[0].toInt(), numbers[1]),
                        dayOf(numbers[0], numbers[1].toInt(), numbers[2])};
        written.isObvious = (numbers[0].size() == 4 || numbers[2].size() == 4) && rest.front().isDigit();
        if (numbers[0].size() == 4) {
            written.days.fill(written.days[2]);
        } else {
            written.numbers = std::move(numbers);
        }
    }
    return written;
}

} // namespace

QDateTime timeIn(const QString& text) {
    const WrittenDate written = writtenDate(text);
    return written.on(written.onlyDay());
}

bool looksLikeDate(const QString& text) {
    const WrittenDate written = writtenDate(text);
    const bool isUsual =
        written.numbers.size() == 3 && text.count(u'/') + text.count(u'.') == 2 && text.front().isDigit();
    return (written.isObvious || isUsual) && std::ranges::any_of(written.days, [](QDate day) { return day.isValid(); });
}

QTime timeOfDayIn(const QString& text) {
    static const QRegularExpression clock = clockPattern("^", "[:.h]", R"(\s?(?:uhr|h)?$)");
    if (const auto match = clock.match(text.left(100)); match.hasMatch() && clockOf(match).isValid()) {
        return clockOf(match);
    }
    // 0630, and 6.30 as a spreadsheet keeps it.
    for (const char* format : {"HHmm", "H.mm"}) {
        const QString whole = text.size() - text.indexOf(u'.') == 2 && !text.startsWith("0.") ? text + u'0' : text;
        if (const QTime time = QTime::fromString(whole.left(10), format); time.isValid()) {
            return time;
        }
    }
    const auto share = numberIn(text.toStdString());
    return share >= 0 && share < 1 ? QTime(0, 0).addSecs(qRound(*share * 86'400)) : QTime();
}

FileDates::Read FileDates::read(const QString& text, DateOrder order) {
    const WrittenDate written = writtenDate(text);
    if (written.numbers.isEmpty()) {
        return {written.on(written.onlyDay())};
    }
    if (order != DateOrder::Unknown) {
        const bool isGerman = written.hasPoints && order == DateOrder::MonthFirst;
        return {written.on(written.days.at(isGerman ? 0 : static_cast<std::size_t>(order) - 1))};
    }
    if (std::ranges::none_of(written.days, [](QDate day) { return day.isValid(); })) {
        return {};
    }
    const std::array ends{written.numbers.first().toInt(), written.numbers.last().toInt()};
    for (std::size_t end = 0; m_ends && end < ends.size(); ++end) {
        m_changes.at(end) += ends.at(end) == m_ends->at(end) ? 0 : 1;
    }
    m_ends = ends;
    m_hasPoints = m_hasPoints || written.hasPoints;
    for (std::size_t index = 0; index < m_possible.size(); ++index) {
        m_possible.at(index) = m_possible.at(index) && written.days.at(index).isValid();
    }
    const QDate day = written.onlyDay();
    m_anyNeededOrder = m_anyNeededOrder || !day.isValid();
    return {.time = written.on(day), .needsOrder = !day.isValid()};
}

DateOrder FileDates::settledOrder() const {
    auto [dayFirst, monthFirst, yearFirst] = m_possible;
    if (yearFirst && (dayFirst || monthFirst)) {
        const auto [ofFirst, ofLast] = m_changes;
        // Dates with points begin with the day. Otherwise only a first number that changes more is surely no year.
        yearFirst = !m_hasPoints && ofFirst <= ofLast;
    }
    if (!m_anyNeededOrder || std::ranges::count(std::array{dayFirst, monthFirst, yearFirst}, true) != 1) {
        return DateOrder::Unknown;
    }
    const DateOrder other = monthFirst ? DateOrder::MonthFirst : DateOrder::YearFirst;
    return dayFirst ? DateOrder::DayFirst : other;
}

} // namespace chromapad::exchange
