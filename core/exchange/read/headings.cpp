#include "core/exchange/read/headings.h"

#include "core/exchange/fields.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/value_columns.h"
#include "core/model/numbers.h"

#include <QSet>

#include <algorithm>

namespace chromapad::exchange {
namespace {

QString headingIn(std::span<const Cell> cells, std::size_t column) {
    return column < cells.size() ? textOf(cells[column].substr(0, 100)).simplified() : QString();
}

/// A word of the upper row stands over the columns to its right too, as a merged cell does.
std::vector<HeadingText> textsOf(const HeadingRows& rows) {
    std::vector<HeadingText> texts;
    QString carried;
    for (std::size_t column = 0; column < std::max(rows.lower.size(), rows.upper.size()); ++column) {
        const QString own = headingIn(rows.lower, column);
        const QString above = headingIn(rows.upper, column);
        carried = own.isEmpty() || !above.isEmpty() ? above : carried;
        if (own.isEmpty() || own == carried) {
            texts.push_back({.own = std::exchange(carried, {})});
        } else if (bandIn(above.toStdString())) {
            texts.push_back({.own = std::exchange(carried, {}), .above = own}); // its unit stands beneath it
        } else {
            texts.push_back({.own = own, .above = carried});
        }
    }
    return texts;
}

ColumnRole proposedRole(HeadingText& text, const Layout& layout) {
    if (const auto band = bandIn(text.own.toStdString())) {
        text.remainder = band->rest;
        const NameParts parts = text.above.isEmpty() ? NameParts() : partsOfName(text.above, layout);
        const ColumnRole role{.key = exactText(band->nm), .side = parts.side, .backing = parts.backing};
        return parts.kind > RowKind::Mean ? ColumnRole() : role;
    }
    if (numberIn(text.own.toStdString()) && text.above.isEmpty()) {
        return {};
    }
    Proposal proposal = proposeFromHeading((text.above + u' ' + text.own).trimmed(), layout);
    if (proposal.role.isUnused() && !proposal.isTarget && !text.above.isEmpty()) {
        proposal = proposeFromHeading(text.own, layout);
        proposal.remainder = (text.above + u' ' + proposal.remainder).trimmed();
        // Under an unknown word it may be a target, or another side's.
        static const QRegularExpression neutral = wordPattern(
            R"(^(?:values?|results?|measure(?:d|ments?)|actual|optic(?:s|al)|(?:mess|ist)werte?|ist|ergebnisse?|opti(?:k|sche))\b)");
        proposal.role = proposal.role.figure() && !neutral.match(text.above).hasMatch() ? ColumnRole() : proposal.role;
    }
    text.remainder = proposal.remainder;
    return proposal.role;
}

bool isFirstToHave(const std::vector<Headings::Column>& columns, const ColumnRole& role) {
    return std::ranges::count(columns, role, &Headings::Column::role) == 0;
}

/// Several columns may speak of the conditions, but only one gives the date, the side or a detail.
void dropRepeatedRoles(std::vector<Headings::Column>& columns) {
    static const QStringList repeatable{"viewing", "quantity", "unit", "illuminant", "observer", "specular", "name"};
    for (auto column = columns.begin(); column != columns.end(); ++column) {
        const auto comesFirst = [&](const Headings::Column& other) {
            return other.role == column->role &&
                   (other.isTaught != column->isTaught ? other.isTaught : &other < &*column);
        };
        const ColumnRole& role = column->role;
        if (!role.isUnused() && !role.isValue() && !repeatable.contains(role.key) &&
            std::ranges::any_of(columns, comesFirst)) {
            column->role = {};
        }
    }
}

/// A year is of use only with its month and day, and only where no column has the whole date.
void dropOddPartsOfDate(Headings& headings) {
    const auto isPart = [](const Headings::Column& column) {
        return QStringList{"year", "month", "day"}.contains(column.role.key);
    };
    if (std::ranges::count_if(headings.columns, isPart) < 3 || headings.columnOf(QLatin1String("date"))) {
        for (Headings::Column& column : headings.columns) {
            column.role = isPart(column) ? ColumnRole() : column.role;
        }
    }
}

void proposeFromBeneath(Headings& headings, std::span<const QStringList> beneath, const Layout& layout) {
    for (std::size_t index = 0; index < std::min(beneath.size(), headings.width()); ++index) {
        Headings::Column& column = headings.columns[index];
        if (column.role.key.isEmpty() && !isIncidental(column.heading)) {
            const ColumnRole role = proposeFromCells(beneath[index], layout);
            column.role = isFirstToHave(headings.columns, role) ? role : ColumnRole();
        }
    }
}

void findNames(Headings& headings, std::span<const QStringList> beneath) {
    auto& columns = headings.columns;
    const auto sample = headings.columnOf(QLatin1String("sample"));
    const auto piece = headings.columnOf(QLatin1String("piece"));
    // "Sample" may name the reel or each row. It is the reel only beside another column for the row.
    const bool sampleIsWeak = sample && !columns[*sample].isTaught && rankAsName(columns[*sample].heading) >= 0;
    std::vector<std::size_t>& names = headings.names;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        if (columns[column].role.key == role::name || (sampleIsWeak && column == sample)) {
            names.push_back(column);
        }
    }
    std::ranges::stable_sort(names, {}, [&](std::size_t column) { return rankAsName(columns[column].heading); });
    if (!names.empty() && !piece && names.front() == sample) {
        columns[*sample].role.key = role::name;
    } else if (!names.empty() && piece && !sample && !columns[names.front()].isTaught) {
        columns[names.front()].role.key = "sample";
    }
    for (const auto& column : {piece, sample}) {
        if (column && std::ranges::count(names, *column) == 0) {
            names.push_back(*column);
        }
    }
    // A sheet's table may begin in any column.
    for (std::size_t column = 0; column < columns.size() && !columns[column].role.isValue(); ++column) {
        const bool isEmpty = column < beneath.size() && beneath[column].isEmpty();
        const bool wantsName = names.empty() || (names.size() == 1 && names.front() == piece);
        if (wantsName && columns[column].role.key.isEmpty() && !isEmpty &&
            (names.empty() || !isIncidental(columns[column].heading))) {
            columns[column].role.key = names.empty() ? QString(role::name) : QString("sample");
            names.push_back(column);
        }
    }
    for (std::size_t rank = 1; rank < names.size(); ++rank) {
        ColumnRole& role = columns[names[rank]].role;
        role.key = role.key == role::name ? QString() : role.key;
    }
}

/// Words or whole numbers, and not just the count of the rows.
bool mayTellRowsApart(const QStringList& cells) {
    const auto isMeasured = [](const QString& cell) {
        const auto value = valueIn(cell.toStdString());
        const bool isYear = value && value->number > 1970 && value->number < 2100;
        return value && (value->percentSign || cell.contains(u'.') || cell.contains(u',') ||
                         (std::abs(value->number) > 12 && !isYear));
    };
    const auto skips = [](const QString& cell, const QString& next) { return next.toInt() != cell.toInt() + 1; };
    const bool counts = cells.size() > 2 && std::ranges::adjacent_find(cells, skips) == cells.end();
    return !cells.isEmpty() && !counts && std::ranges::none_of(cells, isMeasured);
}

/// Where no heading names the rows, the first column is taken for their names. That is too little to make a history of.
void doubtTheReel(Headings& headings, const std::vector<std::size_t>& open, std::span<const QStringList> beneath) {
    const auto hasDecimals = [](const QString& cell) {
        return valueIn(cell.toStdString()) && (cell.contains(u'.') || cell.contains(u','));
    };
    const std::optional<std::size_t> piece = headings.columnOf(QLatin1String("piece"));
    const auto isGuess = [&](std::size_t column) { return column == piece || std::ranges::count(open, column) > 0; };
    if (headings.literal || !std::ranges::all_of(headings.names, isGuess)) {
        return;
    }
    QStringList rivals;
    bool isInDoubt = false;
    for (const std::size_t column : open) {
        const QString& heading = headings.columns[column].heading;
        const QStringList cells = column < beneath.size() ? beneath[column] : QStringList();
        const bool mayBeReel = !cells.isEmpty() && heading.size() > 1 && !isIncidental(heading) &&
                               std::ranges::none_of(cells, hasDecimals);
        rivals += mayBeReel ? QStringList{heading} : QStringList();
        const bool isTaken = std::ranges::count(headings.names, column) > 0;
        const bool hasOtherTaken =
            std::ranges::any_of(headings.names, [&](std::size_t name) { return name != piece && name != column; });
        isInDoubt =
            isInDoubt || (mayBeReel && !isTaken && (hasOtherTaken || cells.count(cells.first()) < cells.size()));
    }
    if (isInDoubt) {
        headings.said.unclear.push_back(
            {.about = Unclear::About::Reel, .text = rivals.mid(0, 6).join("”, “"), .heading = rivals.first()});
    }
}

} // namespace

Headings::Headings(const HeadingRows& rows, const Layout& layout) {
    std::vector<HeadingText> texts = textsOf(rows);
    QSet<QString> seen;
    std::vector<std::size_t> pairs;
    for (HeadingText& text : texts) {
        const QString number = u'#' + QString::number(columns.size() + 1);
        const QString whole = (text.above + u' ' + text.own).trimmed();
        const bool isRepeated = seen.contains(whole);
        seen.insert(whole);
        Column column{.heading = whole.isEmpty() ? number : whole, .role = proposedRole(text, layout)};
        column.heading += isRepeated && !whole.isEmpty() ? u' ' + number : QString();
        for (const QString& name : layout.roles.isEmpty()
                                       ? QStringList()
                                       : QStringList{number, column.heading, isRepeated ? number : text.own}) {
            if (const auto taught = column.isTaught ? std::nullopt : layout.roleOf(name)) {
                column.role = *taught;
                column.isTaught = true;
            }
        }
        if (text.own == "SPECTRAL_NM" && columns.size() + 1 < texts.size()) {
            pairs.push_back(columns.size());
            said.scale = texts[columns.size() + 1].own == "SPECTRAL_PCT" ? Scale::Percent : said.scale;
        }
        columns.push_back(std::move(column));
    }
    literal = columnOf(QLatin1String("origin")) && columnOf(QLatin1String("uvPosition"));
    dropRepeatedRoles(columns);
    dropOddPartsOfDate(*this);
    findValueColumns(*this, texts, layout);
    if (!pairs.empty()) {
        sets.resize(1);
        sets.front().pairs = pairs;
        for (const std::size_t column : pairs) {
            columns[column].role.key = role::label;
            columns[column + 1].role.key = role::value;
        }
    }
    proposeFromBeneath(*this, rows.beneath, layout);
    std::vector<std::size_t> open;
    for (std::size_t index = 0; index < width(); ++index) {
        ColumnRole& role = columns[index].role;
        // In the corner of a table it speaks of the headings beside it.
        role = role.key == role::label && !bands().empty() && pairs.empty() ? ColumnRole() : role;
        if (role.key.isEmpty()) {
            open.push_back(index);
        }
    }
    findNames(*this, rows.beneath);
    doubtTheReel(*this, open, rows.beneath);
    for (std::size_t index = 0; index < std::min(rows.beneath.size(), width()); ++index) {
        Column& column = columns[index];
        const bool mayBeName = std::ranges::count(names, index) > 0;
        column.isUnexplained = column.role.key.isEmpty() && !mayBeName && !isIncidental(column.heading) &&
                               mayTellRowsApart(rows.beneath[index]);
    }
    if (!bands().empty()) {
        const std::size_t next = std::ranges::max(bands(), {}, &ValueColumns::Band::index).index + 1;
        textFollowsSpectrum = next < width() && isIncidental(columns[next].heading);
    }
}

std::span<const ValueColumns::Band> Headings::bands() const {
    const auto found = std::ranges::find_if(sets, [](const ValueColumns& set) { return !set.bands.empty(); });
    return found == sets.end() ? std::span<const ValueColumns::Band>() : found->bands;
}

bool Headings::hasSpectra() const {
    return std::ranges::any_of(sets, &ValueColumns::hasSpectra);
}

bool Headings::hasColours() const {
    return std::ranges::any_of(sets, [](const ValueColumns& set) { return set.bestForm().has_value(); });
}

std::optional<std::size_t> Headings::columnOf(QLatin1String key) const {
    const auto found = std::ranges::find_if(columns, [key](const Column& column) { return column.role.key == key; });
    return found == columns.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - columns.begin()));
}

} // namespace chromapad::exchange
