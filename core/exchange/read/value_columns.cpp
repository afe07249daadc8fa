#include "core/exchange/read/value_columns.h"

#include "core/exchange/read/prose.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

using Bands = std::vector<ValueColumns::Band>;

ColumnRole placeOf(ColumnRole role) {
    role.key.clear();
    return role;
}

/// The bands around the middle one that go on in equal steps, as a range of indices.
std::pair<std::size_t, std::size_t> evenRunOf(const Bands& bands) {
    const auto stepAt = [&bands](std::size_t band) { return bands[band].nm - bands[band - 1].nm; };
    const std::size_t middle = bands.size() / 2;
    std::size_t first = middle - 1;
    std::size_t end = middle + 1;
    while (first > 0 && stepAt(first) == stepAt(middle)) {
        --first;
    }
    while (end < bands.size() && stepAt(end) == stepAt(middle)) {
        ++end;
    }
    return {first, end};
}

class ValueFinder {
public:
    ValueFinder(Headings& headings, std::span<const HeadingText> texts, const Layout& layout)
        : m_headings(headings), m_columns(headings.columns), m_texts(texts), m_layout(layout) {}

    void find() {
        dropMeansOfPieces();
        std::vector<ColumnRole> places;
        for (const Headings::Column& column : m_columns) {
            if (column.role.isValue() && std::ranges::count(places, placeOf(column.role)) == 0) {
                places.push_back(placeOf(column.role));
            }
        }
        for (const ColumnRole& place : places) {
            ValueColumns set{.place = place};
            findColours(set);
            findBands(set);
            findFigures(set);
            dropUnusedColours(set);
            if (set.hasSpectra() || set.bestForm() || !set.figures.empty()) {
                m_headings.sets.push_back(std::move(set));
            }
        }
    }

private:
    /// Beside "Brightness 1" and "Brightness 2", a plain "Brightness" is their mean, and no further piece.
    void dropMeansOfPieces() {
        std::vector<ColumnRole> numbered;
        for (const Headings::Column& column : m_columns) {
            if (column.role.piece > 1) {
                numbered.push_back(column.role);
                numbered.back().piece = 0;
            }
        }
        for (Headings::Column& column : m_columns) {
            ColumnRole first = column.role;
            first.piece = 1;
            if (std::ranges::count(numbered, column.role) > 0 &&
                std::ranges::count(m_columns, first, &Headings::Column::role) > 0) {
                column.role = {.key = role::ignore};
            }
        }
    }

    [[nodiscard]] std::vector<std::size_t> columnsOf(const ValueColumns& set, auto hasRole) const {
        std::vector<std::size_t> found;
        for (std::size_t column = 0; column < m_columns.size(); ++column) {
            if (const ColumnRole& role = m_columns[column].role; hasRole(role) && placeOf(role) == set.place) {
                found.push_back(column);
            }
        }
        return found;
    }

    /// For the first part: the nearest other parts with the same words around them. After it, since in "R, G, B, L, a,
    /// b" the first B is blue.
    [[nodiscard]] std::optional<ValueColumns::Triple> tripleFrom(std::size_t first, const ValueColumns& set) const {
        ValueColumns::Triple triple{first};
        for (std::size_t part = 1; part < 3; ++part) {
            const int wanted = *m_columns[first].role.partOfColour() + static_cast<int>(part);
            auto others = columnsOf(set, [wanted](const ColumnRole& role) { return role.partOfColour() == wanted; });
            std::erase_if(others, [&](std::size_t column) {
                const bool isTaught = m_columns[column].isTaught || m_columns[first].isTaught;
                return !isTaught && m_texts[column].remainder != m_texts[first].remainder;
            });
            if (others.empty()) {
                return std::nullopt;
            }
            triple.at(part) = std::ranges::min(others, {}, [&](std::size_t column) {
                return std::pair(!m_columns[column].isTaught, column - first); // one before it wraps around
            });
        }
        return triple;
    }

    /// Other than an illuminant and observer in brackets.
    [[nodiscard]] QString otherWordsOf(std::size_t column) const {
        static const QRegularExpression bracket(R"(\([^)]*\)|^CIE$)");
        return m_columns[column].isTaught ? QString() : QString(m_texts[column].remainder).remove(bracket).trimmed();
    }

    void findColours(ValueColumns& set) {
        for (const auto& [form, firstKey] :
             {std::pair(ColourForm::Cielab, "L"), {ColourForm::Xyz, "X"}, {ColourForm::Filters, "Rx"}}) {
            std::vector<ValueColumns::Triple> triples;
            for (const std::size_t first :
                 columnsOf(set, [key = firstKey](const ColumnRole& role) { return role.key == key; })) {
                if (const auto triple = tripleFrom(first, set)) {
                    triples.push_back(*triple);
                }
            }
            std::ranges::stable_sort(triples, {}, [this](const ValueColumns::Triple& triple) {
                return std::pair(!m_columns[triple[0]].isTaught, !otherWordsOf(triple[0]).isEmpty());
            });
            if (triples.empty()) {
                continue;
            }
            if (!set.bestForm()) {
                const HeadingText& text = m_texts[triples[0][0]];
                readViewing(text.remainder + (text.own.contains("X10") ? " 10" : ""), m_headings.said);
                askWhichColour(triples);
            }
            set.colours.at(static_cast<std::size_t>(form)) = triples.front();
        }
    }

    /// Two colours under words that mean nothing to us may be two sides, or a target and its batch.
    void askWhichColour(std::span<const ValueColumns::Triple> triples) {
        const bool isPlain = otherWordsOf(triples[0][0]).isEmpty();
        for (const ValueColumns::Triple& triple : triples.size() > 1 && !isPlain ? triples : triples.first(0)) {
            m_headings.said.unclear.push_back(
                {.about = Unclear::About::Grouping, .text = otherWordsOf(triple[0]), .kind = Side()});
        }
    }

    /// R457 beside a spectrum is the brightness.
    void dropBand(const ValueColumns::Band& band) {
        Headings::Column& column = m_columns[band.index];
        const ColumnRole role = proposeFromHeading(column.heading, m_layout).role;
        column.role.key = role.figure() ? role.key : QString();
        if (!role.figure()) {
            m_headings.strays.append(column.heading);
        }
    }

    /// A mill's table has brightness, as R457, or a year beside the spectrum. `bands` are in the order of the columns.
    void dropStrays(Bands& bands) {
        constexpr std::size_t mostStrays = 4;
        const auto run = evenRunOf(bands);
        if (run.second - run.first < 7 || bands.size() - (run.second - run.first) > mostStrays) {
            return;
        }
        const ValueColumns::Band first = bands[run.first];
        const ValueColumns::Band last = bands[run.second - 1];
        const double step = bands[run.first + 1].nm - first.nm;
        std::erase_if(bands, [&](const ValueColumns::Band& band) {
            const bool between =
                (band.nm - first.nm) * (band.nm - last.nm) < 0 && std::remainder(band.nm - first.nm, step) != 0;
            const bool farOff = band.nm > std::max(first.nm, last.nm) + 200;
            const bool isSpeltAlike = m_texts[band.index].remainder == m_texts[first.index].remainder;
            const bool isOutside = band.index < first.index || band.index > last.index;
            const bool stray = isOutside && !m_columns[band.index].isTaught && (between || farOff || !isSpeltAlike);
            if (stray) {
                dropBand(band);
            }
            return stray;
        });
    }

    void findBands(ValueColumns& set) {
        Bands& bands = set.bands;
        for (const std::size_t column :
             columnsOf(set, [](const ColumnRole& role) { return role.wavelength().has_value(); })) {
            bands.push_back({*m_columns[column].role.wavelength(), column});
        }
        // The readings through a few filters, such as R457 and T525.
        const bool areFilters = bands.size() >= 3 && bands.size() < 7 && set.bestForm() &&
                                evenRunOf(bands) != std::pair(std::size_t{0}, bands.size());
        if (bands.size() < 3 || areFilters) {
            std::ranges::for_each(std::exchange(bands, {}), [this](const auto& band) { dropBand(band); });
            return;
        }
        dropStrays(bands);
        readCorner(m_texts.front().own, m_headings.said);
        readQuantityHeading(m_texts[bands.front().index].remainder, true, m_headings.said);
        readQuantityHeading(m_texts[bands.front().index].above, true, m_headings.said);
        std::ranges::stable_sort(bands, {}, &ValueColumns::Band::nm);
    }

    void findFigures(ValueColumns& set) {
        auto found = columnsOf(set, [](const ColumnRole& role) { return role.figure().has_value(); });
        std::ranges::stable_partition(found, [this](std::size_t column) { return m_columns[column].isTaught; });
        for (const std::size_t column : found) {
            const Property property = *m_columns[column].role.figure();
            if (std::ranges::count(set.figures, property, &std::pair<Property, std::size_t>::first) == 0) {
                set.figures.emplace_back(property, column);
            } else {
                m_columns[column].role = {};
            }
        }
    }

    void dropUnusedColours(const ValueColumns& set) {
        const auto form = set.bestForm();
        for (const std::size_t column :
             columnsOf(set, [](const ColumnRole& role) { return role.partOfColour().has_value(); })) {
            const bool isUsed = form && std::ranges::count(set.columnsOf(*form), column) > 0;
            if (!isUsed && !m_headings.literal && !m_columns[column].isTaught) {
                m_columns[column].role = {};
            }
        }
    }

    Headings& m_headings;
    std::vector<Headings::Column>& m_columns;
    std::span<const HeadingText> m_texts;
    const Layout& m_layout;
};

} // namespace

std::optional<ColourForm> ValueColumns::bestForm() const {
    for (const ColourForm form : {ColourForm::Cielab, ColourForm::Xyz, ColourForm::Filters}) {
        if (colours.at(static_cast<std::size_t>(form))) {
            return form;
        }
    }
    return std::nullopt;
}

void findValueColumns(Headings& headings, std::span<const HeadingText> texts, const Layout& layout) {
    ValueFinder(headings, texts, layout).find();
}

} // namespace chromapad::exchange
