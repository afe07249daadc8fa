#include "core/exchange/read/headings.h"

#include "core/exchange/read/prose.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// Lower is better, and negative is no name.
qsizetype nameRank(const QString& heading) {
    static const QStringList preferred{"samplename", "name",        "dataname",  "sampleid1", "sample",
                                       "probe",      "bezeichnung", "sampleloc", "sampleid",  "id",
                                       "piece",      "reel",        "reelno",    "reelnumber"};
    return preferred.indexOf(plainName(heading));
}

/// The first three columns that fit, and that have the same illuminant in brackets if any.
std::optional<Headings::Triple> findTriple(const QStringList& texts, const std::array<QRegularExpression, 3>& patterns,
                                           Description& said) {
    Headings::Triple columns{};
    QString viewing;
    for (std::size_t part = 0; part < 3; ++part) {
        const auto found = std::ranges::find_if(texts, [&](const QString& text) {
            const auto match = patterns.at(part).match(text);
            return match.hasMatch() && (part == 0 || match.captured(1) == viewing);
        });
        if (found == texts.end()) {
            return std::nullopt;
        }
        viewing = patterns.at(part).match(*found).captured(1);
        columns.at(part) = static_cast<std::size_t>(found - texts.begin());
    }
    readViewing(texts[static_cast<qsizetype>(columns[0])].contains("X10") ? viewing + " 10" : viewing, said);
    return columns;
}

/// "X(D65)" and "L*(10°/D65)" count, but "L(Hunter)" does not.
QRegularExpression colourHeading(const char* name) {
    return QRegularExpression(QString(R"(^(?:(?i)cie)?[ _]?(?:%1)\s*(?:\(([^H)]{1,12})\))?$)").arg(name));
}

/// The bands around the middle one that go on in equal steps, as a range of indices.
std::pair<std::size_t, std::size_t> evenRunOf(const std::vector<Headings::Column>& bands) {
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

/// A mill's table has brightness, as R457, or a year beside the spectrum. `bands` are in the order of the columns.
QStringList takeStrays(std::vector<Headings::Column>& bands, std::span<const Cell> cells) {
    constexpr std::size_t mostStrays = 4;
    const auto [first, end] = evenRunOf(bands);
    if (end - first < 7 || bands.size() - (end - first) > mostStrays) {
        return {};
    }
    const double from = bands[first].nm;
    const double to = bands[end - 1].nm;
    const double step = bands[first + 1].nm - from;
    const QString spelling = bandIn(cells[bands[first].index])->rest;
    const std::size_t firstColumn = bands[first].index;
    const std::size_t lastColumn = bands[end - 1].index;
    QStringList strays;
    std::erase_if(bands, [&](const Headings::Column& band) {
        const bool between = (band.nm - from) * (band.nm - to) < 0 && std::remainder(band.nm - from, step) != 0;
        const bool farOff = band.nm > std::max(from, to) + 200;
        const bool stray = (band.index < firstColumn || band.index > lastColumn) &&
                           (between || farOff || bandIn(cells[band.index])->rest != spelling);
        if (stray) {
            strays.append(textOf(cells[band.index]));
        }
        return stray;
    });
    return strays;
}

} // namespace

Headings::Headings(std::span<const Cell> cells) : width(cells.size()) {
    QStringList texts;
    std::vector<std::pair<qsizetype, std::size_t>> ranked;
    for (std::size_t column = 0; column < cells.size(); ++column) {
        const auto band = bandIn(cells[column]);
        const QString& text = texts.emplace_back(band ? QString() : textOf(cells[column].substr(0, 100)));
        if (band) {
            bands.push_back({.nm = band->nm, .index = column});

        } else if (text == "SPECTRAL_NM" && column + 1 < cells.size()) {
            pairs.push_back(column);
            said.scale = cells[column + 1] == "SPECTRAL_PCT" ? Scale::Percent : said.scale;
        } else if (const qsizetype rank = nameRank(text); rank >= 0) {
            ranked.emplace_back(rank, column);
        }
        if (const Field* field = fieldNamed(text)) {
            fields.emplace_back(field, column);
        }
    }
    bands.resize(bands.size() < 3 ? 0 : bands.size());

    // Lower-case x, y and z are chromaticities.
    static const std::array xyzPatterns{colourHeading("X(?:10)?|XYZ_X"), colourHeading("Y(?:10)?|XYZ_Y"),
                                        colourHeading("Z(?:10)?|XYZ_Z")};
    static const std::array labPatterns{colourHeading(R"((?i)l ?\*?|lab_l)"), colourHeading(R"((?i)a ?\*?|lab_a)"),
                                        colourHeading(R"((?i)b ?\*?|lab_b)")};
    lab = findTriple(texts, labPatterns, said);
    Description ofXyz;
    xyz = findTriple(texts, xyzPatterns, lab ? ofXyz : said);

    if (!bands.empty() && bands.size() < 7 && hasColours() &&
        evenRunOf(bands) != std::pair(std::size_t{0}, bands.size())) {
        // The readings through a few filters, such as R457 and T525.
        bands.clear();
    }
    if (!bands.empty()) {
        strays = takeStrays(bands, cells);
        readCorner(texts.first(), said);
        readQuantityHeading(bandIn(cells[bands.front().index])->rest, true, said);
    }

    std::ranges::sort(ranked);
    std::ranges::transform(ranked, std::back_inserter(names), &std::pair<qsizetype, std::size_t>::second);
    const std::size_t firstValue = std::min({bands.empty() ? width : bands[0].index, pairs.empty() ? width : pairs[0],
                                             xyz ? xyz->front() : width, lab ? lab->front() : width});
    // A sheet's table may begin in any column.
    const std::size_t candidates = names.empty() ? firstValue : std::min<std::size_t>(firstValue, 1);
    for (std::size_t column = 0; column < candidates; ++column) {
        if (fieldNamed(texts[static_cast<qsizetype>(column)]) == nullptr) {
            names.push_back(column);
        }
    }
    if (names.empty() && firstValue > 0) {
        names.push_back(0);
    }
    // A column "Sample" that names the rows does not name their pad as well.
    std::erase_if(fields, [this](const auto& entry) {
        return !names.empty() && entry.second == names.front() && entry.first == fieldNamed("sample");
    });

    static const QRegularExpression remarks =
        wordPattern("^(comments?|remarks?|notes?|bemerkung(en)?|kommentar|operator)$");
    textFollowsSpectrum =
        !bands.empty() && remarks.match(texts.value(static_cast<qsizetype>(bands.back().index) + 1)).hasMatch();
    literal = texts.contains("origin", Qt::CaseInsensitive) && texts.contains("uvPosition", Qt::CaseInsensitive);
    std::ranges::stable_sort(bands, {}, &Column::nm);
}

} // namespace chromapad::exchange
