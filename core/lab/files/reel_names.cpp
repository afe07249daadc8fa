#include "core/lab/files/reel_names.h"

#include "core/exchange/fields.h"
#include "core/exchange/layout/words.h"

#include <algorithm>
#include <map>
#include <set>

namespace chromapad::lab {
namespace {

using exchange::NameParts;
using exchange::SampleFile;

/// For each sheet, the reel that its name gives. Empty unless there are several.
std::map<QString, QString> reelsOfSheets(const SampleFile& file, const QString& base) {
    std::map<QString, QString> reels;
    std::set<QString> different;
    for (const exchange::Series& series : file.series) {
        if (!reels.contains(series.sheet)) {
            const NameParts parts = exchange::partsOfName(series.sheet, file.layout);
            const QString reel = parts.namesOnlyPiece() ? QString(base + u' ' + parts.rest).trimmed() : parts.rest;
            different.insert(reels[series.sheet] = reel);
        }
    }
    return different.size() > 1 || (reels.size() > 1 && *different.begin() != base) ? reels
                                                                                    : std::map<QString, QString>();
}

/// "R-1" and "2603-01" are reels, but "Office 1" and "R-1042-1" are pieces.
bool endsInPiece(const NameParts& parts) {
    static const QStringList reelWords{"r", "t", "reel", "roll", "jumbo", "tambour", "rolle"};
    const bool isPadded = parts.piece < 10 && parts.rest.endsWith("-0" + QString::number(parts.piece));
    return parts.piece > 0 && !isPadded && !reelWords.contains(exchange::plainName(parts.stem));
}

} // namespace

std::vector<ReelName> reelNamesOf(const SampleFile& file, const QString& base) {
    const std::map<QString, QString> ofSheets = reelsOfSheets(file, base);
    const bool reelsVary = std::ranges::any_of(file.series, [&file](const exchange::Series& series) {
        return series.description.details.sample != file.series.front().description.details.sample;
    });
    // A chart's patches go on past 99.
    const bool rowsAreCounted = file.samples.front().name == "1";
    std::set<QString> stemsWithFirstPiece;
    std::vector<ReelName> names;
    for (const exchange::Sample& sample : file.samples) {
        const exchange::Series& series = file.seriesOf(sample);
        const exchange::Description& said = series.description;
        const NameParts parts = exchange::partsOfName(sample.name, file.layout);
        const bool isOfPiece =
            parts.namesOnlyPiece() && (parts.piece > 0 || parts.stem.isEmpty() || parts.stem.size() > 1);
        const bool namesNoReel = isOfPiece || (rowsAreCounted && sample.name.toInt() > 0);
        if (parts.piece == 1) {
            stemsWithFirstPiece.insert(parts.stem);
        }
        const bool isNumbered = endsInPiece(parts) && stemsWithFirstPiece.contains(parts.stem);
        ReelName name{.reel = said.details.sample, .isStated = true, .whole = parts.rest};
        if (name.reel.isEmpty() && !said.pad.isEmpty()) {
            name.reel = base + u' ' + said.pad;
        } else if (name.reel.isEmpty() && !ofSheets.empty() && (namesNoReel || isNumbered)) {
            name.reel = ofSheets.at(series.sheet);
        } else if (name.reel.isEmpty()) {
            name.isStated = false;
            name.isGuessed = !namesNoReel && isNumbered;
            name.reel = name.isGuessed ? parts.stem : parts.rest;
            name.reel = namesNoReel ? base : name.reel;
        }
        name.replacesName = name.isStated && (reelsVary || namesNoReel || sample.name == name.reel);
        names.push_back(std::move(name));
    }
    return names;
}

} // namespace chromapad::lab
