#include "core/exchange/layout/layout.h"

#include "core/model/presentation.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

template <typename Value>
Value firstKnown(const Value& one, const Value& other) {
    return one == Value() ? other : one;
}

bool isSameHeading(const QString& one, const QString& other) {
    return one.size() <= 2 ? one == other : Layout::isSameWord(one, other);
}

} // namespace

std::span<const Term<Scale>> termsOf(Scale /*tag*/) {
    static constexpr Term<Scale> terms[] = {
        {Scale::Auto, "auto", QT_TRANSLATE_NOOP("Terms", "decide from the file")},
        {Scale::Percent, "percent", QT_TRANSLATE_NOOP("Terms", "percent")},
        {Scale::Fraction, "fraction", QT_TRANSLATE_NOOP("Terms", "fractions of 1")},
    };
    return terms;
}

std::span<const Term<DateOrder>> termsOf(DateOrder /*tag*/) {
    static constexpr Term<DateOrder> terms[] = {
        {DateOrder::Unknown, "auto", QT_TRANSLATE_NOOP("Terms", "decide from the file")},
        {DateOrder::DayFirst, "dmy", QT_TRANSLATE_NOOP("Terms", "day, month, year")},
        {DateOrder::MonthFirst, "mdy", QT_TRANSLATE_NOOP("Terms", "month, day, year")},
        {DateOrder::YearFirst, "ymd", QT_TRANSLATE_NOOP("Terms", "year, month, day")},
    };
    return terms;
}

std::span<const Term<RowKind>> termsOf(RowKind /*tag*/) {
    static constexpr Term<RowKind> terms[] = {
        {RowKind::Piece, "piece", QT_TRANSLATE_NOOP("Terms", "a test piece")},
        {RowKind::Mean, "mean", QT_TRANSLATE_NOOP("Terms", "a mean")},
        {RowKind::Summary, "summary", QT_TRANSLATE_NOOP("Terms", "a summary")},
        {RowKind::Standard, "standard", QT_TRANSLATE_NOOP("Terms", "a standard or target")},
        {RowKind::Ignored, "ignore", QT_TRANSLATE_NOOP("Terms", "a row to leave out")},
    };
    return terms;
}

std::vector<Meaning> allMeanings() {
    std::vector<Meaning> all;
    const auto add = [&all](auto terms) {
        for (const auto& term : terms) {
            all.emplace_back(term.value);
        }
    };
    add(termsOf(Side{}));
    add(termsOf(UvMode{}));
    add(termsOf(Backing{}));
    add(termsOf(RowKind{}));
    return all;
}

std::optional<Meaning> meaningOfKey(const QString& key) {
    const std::vector<Meaning> all = allMeanings();
    const auto found = std::ranges::find(all, key.trimmed().toLower(), keyOfMeaning);
    return found == all.end() ? std::nullopt : std::optional(*found);
}

QString keyOfMeaning(const Meaning& meaning) {
    return std::visit([](auto value) { return keyOf(value); }, meaning);
}

QString labelOfMeaning(const Meaning& meaning) {
    return capitalised(std::visit([](auto value) { return labelOf(value); }, meaning));
}

Circumstances Circumstances::over(const Circumstances& others) const {
    return {.scale = firstKnown(scale, others.scale),
            .bandpass = firstKnown(bandpass, others.bandpass),
            .geometry = firstKnown(geometry, others.geometry),
            .uv = firstKnown(uv, others.uv),
            .instrument = firstKnown(instrument, others.instrument),
            .viewing = firstKnown(viewing, others.viewing)};
}

bool Layout::isSameWord(const QString& one, const QString& other) {
    return one.simplified().compare(other.simplified(), Qt::CaseInsensitive) == 0;
}

void Layout::teach(const QString& word, const Meaning& meaning) {
    const auto isOfRow = [](const Meaning& one) { return std::holds_alternative<RowKind>(one); };
    std::erase_if(words, [&](const auto& entry) {
        const bool clashes = entry.second.index() == meaning.index() || isOfRow(entry.second) || isOfRow(meaning);
        return clashes && isSameWord(entry.first, word);
    });
    words.emplace_back(word.simplified().normalized(QString::NormalizationForm_C), meaning);
}

std::optional<ColumnRole> Layout::roleOf(const QString& heading) const {
    for (auto entry = roles.begin(); entry != roles.end(); ++entry) {
        if (isSameHeading(entry.key(), heading)) {
            return entry.value();
        }
    }
    return std::nullopt;
}

bool Layout::teachesAnything() const {
    return !roles.isEmpty() || !words.empty() || dateOrder != DateOrder::Unknown;
}

double Layout::fitTo(const QStringList& others) const {
    // A heading or two, such as "Name", would fit files from anywhere.
    if (headings.isEmpty() || (headings.size() < 3 && roles.isEmpty() && words.empty())) {
        return 0;
    }
    const auto shared = std::ranges::count_if(headings, [&others](const QString& heading) {
        return std::ranges::any_of(others, [&heading](const QString& other) { return isSameHeading(heading, other); });
    });
    // A mill adds or drops a column now and then.
    const double fit = static_cast<double>(shared) / static_cast<double>(std::max(headings.size(), others.size()));
    const bool countsColumns =
        std::ranges::any_of(roles.keys(), [](const QString& key) { return key.startsWith(u'#'); });
    const bool fits = countsColumns ? headings == others : fit >= 0.8;
    return fits ? fit : 0;
}

Layout Layout::with(const Layout& more) const {
    Layout both = *this;
    for (auto entry = more.roles.begin(); entry != more.roles.end(); ++entry) {
        for (const QString& heading : both.roles.keys()) {
            if (isSameHeading(heading, entry.key())) {
                both.roles.remove(heading);
            }
        }
        both.roles.insert(entry.key(), entry.value());
    }
    for (const auto& [word, meaning] : more.words) {
        if (std::ranges::count(both.words, std::pair(word, meaning)) == 0) {
            both.teach(word, meaning);
        }
    }
    both.dateOrder = firstKnown(more.dateOrder, dateOrder);
    both.circumstances = more.circumstances.over(circumstances);
    if (!name.isEmpty() && (both.roles != roles || both.words != words)) {
        both.name += " (changed)";
    }
    return both;
}

} // namespace chromapad::exchange
