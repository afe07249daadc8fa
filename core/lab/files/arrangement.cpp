#include "core/lab/files/arrangement.h"

#include "core/lab/files/reel_names.h"

#include <QFileInfo>
#include <QRegularExpression>

#include <algorithm>
#include <map>
#include <set>

namespace chromapad::lab {
namespace {

using exchange::Description;
using exchange::RowKind;
using exchange::Sample;
using exchange::SampleFile;

/// "R-1042 wire 3" and "R-1042-3" are pieces of R-1042.
void placeByName(const QString& name, Placement& placement, bool sideIsOpen) {
    static const QRegularExpression piece(R"(^(.+?)(?:[\s_-]+(top|wire))?(?:[\s_#./-]+\d\d?)?$)",
                                          QRegularExpression::CaseInsensitiveOption);
    if (const auto match = piece.match(name); match.hasMatch()) {
        placement.sample = match.captured(1);
        placement.side =
            sideIsOpen ? fromKey<Side>(match.captured(2).toLower()).value_or(placement.side) : placement.side;
    }
}

void turnEachPadOverHalfway(std::vector<Placement>& placements) {
    std::map<std::pair<QString, int>, std::vector<Placement*>> pads;
    for (Placement& placement : placements) {
        if (placement.used) {
            pads[{placement.sample, placement.group}].push_back(&placement);
        }
    }
    for (const auto& [sample, pieces] : pads) {
        for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
            pieces[piece]->side = 2 * piece < pieces.size() ? Side::Top : Side::Wire;
        }
    }
}

/// The rows so far of one pad, against which the next with its reel number is held.
class Group {
public:
    [[nodiscard]] bool takes(const Sample& sample, const Description& said, const Conditions& setUp, Side side,
                             std::chrono::seconds longestPause) const {
        const auto agree = [](const auto& one, const auto& other) {
            return one == other || one == std::remove_cvref_t<decltype(one)>() ||
                   other == std::remove_cvref_t<decltype(one)>();
        };
        const PadDetails& details = said.details;
        const bool isSameReel = agree(m_details.machine, details.machine) && agree(m_details.grade, details.grade) &&
                                agree(m_details.position, details.position) && agree(m_details.lot, details.lot) &&
                                agree(m_details.turnUpAt, details.turnUpAt);
        const bool isSoon = !m_last.isValid() || !sample.takenAt.isValid() ||
                            std::abs(m_last.secsTo(sample.takenAt)) <= longestPause.count();
        // A number that comes again at once is no second test, and is asked about later.
        const bool isAtOnce = sample.piece > 0 && sample.piece == m_lastPiece && m_last.secsTo(sample.takenAt) < 600;
        return isSameReel && isSoon && m_setUp.value_or(setUp) == setUp &&
               (isAtOnce || !m_numbered.contains(keyOf(sample, said, side)));
    }

    void add(const Sample& sample, const Description& said, const Conditions& setUp, Side side, bool countsRepeats) {
        for (QString PadDetails::*detail :
             {&PadDetails::machine, &PadDetails::grade, &PadDetails::position, &PadDetails::lot}) {
            m_details.*detail = (said.details.*detail).isEmpty() ? m_details.*detail : said.details.*detail;
        }
        m_details.turnUpAt = said.details.turnUpAt.isValid() ? said.details.turnUpAt : m_details.turnUpAt;
        m_last = sample.takenAt.isValid() ? sample.takenAt : m_last;
        m_setUp = setUp;
        m_lastPiece = sample.piece;
        // The same piece read again in the same way is a second test. An unexplained column is asked about instead.
        if (countsRepeats && (sample.piece > 0 || sample.kind == RowKind::Mean)) {
            m_numbered.insert(keyOf(sample, said, side));
        }
    }

private:
    using Key = std::tuple<Side, int, Backing, UvMode, bool, QStringList>;

    static Key keyOf(const Sample& sample, const Description& said, Side side) {
        return {side,
                sample.piece,
                said.backing.value_or(Backing::Pad),
                said.conditions.optics.uv,
                said.form.has_value(),
                said.unexplained.values()};
    }

    PadDetails m_details;
    QDateTime m_last;
    int m_lastPiece = 0;
    std::optional<Conditions> m_setUp;
    std::set<Key> m_numbered;
};

/// One reel number can be several pads. Chromapad's own files number theirs.
void tellPadsApart(const SampleFile& file, std::vector<Placement>& placements, std::span<const ReelName> names,
                   Grouping grouping) {
    using namespace std::chrono_literals;
    const SetUps setUps(file);
    std::map<QString, std::vector<Group>> groups;
    for (std::size_t row = 0; row < placements.size(); ++row) {
        Placement& placement = placements[row];
        const Sample& sample = file.samples[row];
        const Description& said = file.seriesOf(sample).description;
        if (!placement.used || said.literal) {
            continue;
        }
        const bool isAuto = grouping == Grouping::Auto;
        const Conditions setUp = isAuto ? setUps.of(said.conditions) : Conditions();
        const std::chrono::seconds pause = isAuto && names[row].isGuessed ? 30min : 12h;
        std::vector<Group>& own = groups[placement.sample];
        const auto fitting = std::find_if(own.rbegin(), own.rend(), [&](const Group& group) {
            return group.takes(sample, said, setUp, placement.side, pause);
        });
        Group& group = fitting == own.rend() ? own.emplace_back() : *fitting;
        group.add(sample, said, setUp, placement.side, isAuto);
        placement.group = static_cast<int>(&group - own.data());
    }
}

/// "2603-1" and "2603-2" looked like pieces of 2603, but proved to be pads of their own.
void restoreWholeNames(std::vector<Placement>& placements, std::span<const ReelName> names) {
    std::map<std::pair<QString, int>, std::set<QString>> wholeNames;
    for (std::size_t row = 0; row < placements.size(); ++row) {
        wholeNames[{placements[row].sample, placements[row].group}].insert(names[row].whole);
    }
    for (std::size_t row = 0; row < placements.size(); ++row) {
        Placement& placement = placements[row];
        if (names[row].isGuessed && wholeNames[{placement.sample, placement.group}].size() == 1) {
            placement.sample = names[row].whole;
        }
    }
}

/// The groupings that the first release had make pads of colour.
void leaveOutPadsWithoutColour(const SampleFile& file, std::vector<Placement>& placements) {
    std::set<std::pair<QString, int>> withColour;
    for (std::size_t row = 0; row < placements.size(); ++row) {
        const exchange::Series& series = file.seriesOf(file.samples[row]);
        if (series.hasColour() || series.description.literal) {
            withColour.insert({placements[row].sample, placements[row].group});
        }
    }
    for (Placement& placement : placements) {
        placement.used =
            placement.used && (withColour.empty() || withColour.contains({placement.sample, placement.group}));
    }
}

QString baseNameOf(const SampleFile& file, const Arrangement& arrangement) {
    const QString& first = file.series.front().description.details.sample;
    const bool isOfAll = std::ranges::all_of(
        file.series, [&first](const exchange::Series& series) { return series.description.details.sample == first; });
    const QString base = arrangement.sample.isEmpty() && isOfAll ? first : arrangement.sample;
    return base.isEmpty() ? QFileInfo(file.source.name).completeBaseName() : base;
}

} // namespace

std::span<const Term<Grouping>> termsOf(Grouping /*tag*/) {
    static constexpr Term<Grouping> terms[] = {
        {Grouping::Auto, "auto", QT_TRANSLATE_NOOP("Terms", "a pad for each reel and test")},
        {Grouping::OnePad, "one", QT_TRANSLATE_NOOP("Terms", "one pad")},
        {Grouping::AsInFile, "file", QT_TRANSLATE_NOOP("Terms", "pads as the file has them")},
        {Grouping::ByName, "name", QT_TRANSLATE_NOOP("Terms", "a pad for each name")},
        {Grouping::ByConditions, "conditions", QT_TRANSLATE_NOOP("Terms", "a pad for each set-up")},
        {Grouping::ByCount, "count", QT_TRANSLATE_NOOP("Terms", "a pad every few rows")},
    };
    return terms;
}

std::span<const Term<Sides>> termsOf(Sides /*tag*/) {
    static constexpr Term<Sides> terms[] = {
        {Sides::AsInFile, "file", QT_TRANSLATE_NOOP("Terms", "as the file says, or top")},
        {Sides::Top, "top", QT_TRANSLATE_NOOP("Terms", "top side")},
        {Sides::Wire, "wire", QT_TRANSLATE_NOOP("Terms", "wire side")},
        {Sides::Both, "both", QT_TRANSLATE_NOOP("Terms", "half top, then half wire")},
    };
    return terms;
}

SetUps::SetUps(const SampleFile& file)
    : m_joinsUv(std::ranges::any_of(file.series, [](const exchange::Series& series) {
          const UvMode uv = series.description.conditions.optics.uv;
          return uv == UvMode::AdjustedToD65 || uv == UvMode::AdjustedToC;
      })) {}

Conditions SetUps::of(const Conditions& conditions) const {
    return {
        .geometry = conditions.geometry,
        .optics = {.specular = conditions.optics.specular, .uv = m_joinsUv ? UvMode::Unknown : conditions.optics.uv}};
}

QString knownConditions(const Conditions& conditions) {
    QStringList parts;
    const auto add = [&parts]<typename Enum>(Enum value) {
        if (value != Enum::Unknown) {
            parts.append(labelOf(value));
        }
    };
    add(conditions.geometry);
    add(conditions.optics.specular);
    add(conditions.optics.uv);
    return parts.isEmpty() ? QCoreApplication::translate("FilePads", "conditions not recorded") : parts.join(", ");
}

std::vector<bool> usedByDefault(const SampleFile& file) {
    const auto isOfPad = [](const Sample& sample) { return sample.kind <= RowKind::Mean; };
    const bool hasOthers = std::ranges::any_of(file.samples, isOfPad);
    std::vector<bool> used;
    used.reserve(file.samples.size());
    for (const Sample& sample : file.samples) {
        used.push_back(isOfPad(sample) || (!hasOthers && sample.kind == RowKind::Standard));
    }
    return used;
}

std::vector<Placement> arrange(const SampleFile& file, const Arrangement& arrangement, const std::vector<bool>& used) {
    const Grouping grouping = arrangement.grouping;
    const QString base = baseNameOf(file, arrangement);
    const std::vector<bool> chosen = used.empty() ? usedByDefault(file) : used;
    const bool goesByReel =
        grouping == Grouping::Auto || grouping == Grouping::AsInFile || grouping == Grouping::ByName;
    const std::vector<ReelName> names = goesByReel ? reelNamesOf(file, base) : std::vector<ReelName>();
    const SetUps setUps(file);
    std::vector<Placement> placements;
    int counted = 0;
    for (const Sample& sample : file.samples) {
        const std::size_t row = placements.size();
        const Description& said = file.seriesOf(sample).description;
        Placement placement{.used = chosen.at(row),
                            .sample = base,
                            .side = said.side.value_or(Side::Top),
                            .sideIsStated = arrangement.sides != Sides::AsInFile};
        if (grouping == Grouping::ByName && !names[row].replacesName) {
            placeByName(sample.name, placement, !said.side);
        } else if (goesByReel && (grouping == Grouping::Auto || names[row].isStated)) {
            placement.sample = names[row].reel;
        } else if (grouping == Grouping::ByConditions) {
            placement.sample += " (" + knownConditions(setUps.of(said.conditions)) + u')';
        } else if (grouping == Grouping::ByCount) {
            placement.sample += u' ' + QString::number(counted / arrangement.count + 1);
        }
        if (arrangement.sides == Sides::Top || arrangement.sides == Sides::Wire) {
            placement.side = arrangement.sides == Sides::Top ? Side::Top : Side::Wire;
        }
        counted += placement.used ? 1 : 0;
        placements.push_back(std::move(placement));
    }
    if (goesByReel) {
        tellPadsApart(file, placements, names, arrangement.sides == Sides::Both ? Grouping::AsInFile : grouping);
    }
    if (grouping == Grouping::Auto) {
        restoreWholeNames(placements, names);
    } else if (used.empty()) {
        leaveOutPadsWithoutColour(file, placements);
    }
    if (arrangement.sides == Sides::Both) {
        turnEachPadOverHalfway(placements);
    }
    return placements;
}

} // namespace chromapad::lab
