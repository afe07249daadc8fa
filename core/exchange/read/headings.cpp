#include "core/exchange/read/headings.h"

#include "core/exchange/read/prose.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// Lower is better, and negative is no name.
qsizetype nameRank(const QString& heading) {
    static const QStringList preferred{"samplename",  "name",      "dataname", "sampleid1", "sample", "probe",
                                       "bezeichnung", "sampleloc", "sampleid", "id",        "piece"};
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
    readViewing(viewing, said);
    return columns;
}

/// "X(D65)" and "L*(10°/D65)" count, but "L(Hunter)" does not.
QRegularExpression colourHeading(const char* name) {
    return QRegularExpression(QString(R"(^(?:(?i)cie)?[ _]?(?:%1)\s*(?:\(([^H)]{1,12})\))?$)").arg(name));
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
            if (bands.size() == 1) {
                readQuantityHeading(band->rest, true, said);
            }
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

    std::ranges::sort(ranked);
    std::ranges::transform(ranked, std::back_inserter(names), &std::pair<qsizetype, std::size_t>::second);
    const bool firstIsValue = (!bands.empty() && bands[0].index == 0) || (!pairs.empty() && pairs[0] == 0) ||
                              (xyz && xyz->front() == 0) || (lab && lab->front() == 0);
    if (!cells.empty() && !firstIsValue && (names.empty() || fieldNamed(texts.first()) == nullptr)) {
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
