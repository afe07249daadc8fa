#include "core/lab/files/side_checks.h"

#include "core/exchange/layout/words.h"

namespace chromapad::lab {
namespace {

using exchange::Sample;
using exchange::SampleFile;

bool isSameReading(const SampleFile& file, const Sample& one, const Sample& other) {
    const exchange::Series& first = file.seriesOf(one);
    const exchange::Series& second = file.seriesOf(other);
    return one.piece > 0 && one.piece == other.piece && first.hasColour() && second.hasColour() &&
           first.description.backing.value_or(Backing::Pad) == second.description.backing.value_or(Backing::Pad) &&
           first.description.conditions.optics.uv == second.description.conditions.optics.uv;
}

} // namespace

QStringList oddWordsInNames(const SampleFile& file, std::span<const Sample* const> side) {
    constexpr qsizetype mostKinds = 5;
    QStringList kinds;
    for (const Sample* sample : side.size() > 2 ? side : side.first(0)) {
        const exchange::NameParts parts = exchange::partsOfName(sample->name, file.layout);
        const bool isPlain =
            parts.namesOnlyPiece() || sample->name == file.seriesOf(*sample).description.details.sample;
        const QString word = parts.piece > 0 ? parts.stem : parts.rest;
        if (const QString kind = isPlain ? QString() : word.left(40); !kinds.contains(kind)) {
            kinds.append(kind);
        }
        if (kinds.size() > mostKinds) {
            return {};
        }
    }
    if (kinds.size() < 2 || kinds.size() == std::ssize(side)) {
        return {};
    }
    kinds.removeAll(QString());
    return kinds;
}

void requireOnlyPieces(const SampleFile& file, std::span<const Sample* const> side, const Questions& questions) {
    const exchange::Series& first = file.seriesOf(*side.front());
    for (const Sample* sample : side) {
        const exchange::Series& series = file.seriesOf(*sample);
        if (series.sheet != first.sheet) {
            questions.askAboutSheets(*sample, first.sheet);
        }
        const QMap<QString, QString>& cells = first.description.unexplained;
        for (auto cell = cells.begin(); cell != cells.end(); ++cell) {
            if (const QString other = series.description.unexplained.value(cell.key()); other != cell.value()) {
                questions.askAboutColumn(*sample, cell.key(), {cell.value(), other});
            }
        }
    }
    if (const QStringList words = oddWordsInNames(file, side); !words.isEmpty()) {
        questions.askAboutNames(*side.front(), words);
    }
    for (std::size_t row = 1; row < side.size(); ++row) {
        if (isSameReading(file, *side[row - 1], *side[row])) {
            questions.askAboutRepeat(*side[row]);
        }
    }
}

} // namespace chromapad::lab
