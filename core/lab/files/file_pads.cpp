#include "core/lab/files/file_pads.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/pad_fields.h"

#include <QFileInfo>
#include <QRegularExpression>
#include <QSet>

#include <algorithm>
#include <map>

namespace chromapad::lab {
namespace {

using exchange::Description;
using exchange::Sample;
using exchange::SampleFile;

struct FilePadsText {
    Q_DECLARE_TR_FUNCTIONS(FilePads)
};

/// What makes readings of one sheet differ by more than their scatter.
auto comparable(const Conditions& conditions) {
    return std::tuple(conditions.geometry, conditions.optics.specular, conditions.optics.uv);
}

template <typename Property>
bool varies(const SampleFile& file, Property property) {
    return std::ranges::any_of(file.series, [&](const exchange::Series& series) {
        return property(series.description) != property(file.series.front().description);
    });
}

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
    std::map<QString, std::vector<Placement*>> pads;
    for (Placement& placement : placements) {
        if (placement.used) {
            pads[placement.sample].push_back(&placement);
        }
    }
    for (const auto& [sample, pieces] : pads) {
        for (std::size_t piece = 0; piece < pieces.size(); ++piece) {
            pieces[piece]->side = 2 * piece < pieces.size() ? Side::Top : Side::Wire;
        }
    }
}

/// The sample and the method are settled by rules of their own.
bool isTakenFromRows(const PadField& field) {
    return field.fileKey != nullptr && qstrcmp(field.column, "sample") != 0 && qstrcmp(field.column, "method") != 0;
}

/// A detail is the pad's only if all its rows agree on it.
void dropDisputedDetails(PadDetails& details, const PadDetails& ofRow) {
    static const PadDetails unsaid;
    for (const PadField& field : padFields()) {
        if (!field.member.isSame(details, ofRow) && isTakenFromRows(field)) {
            field.member.copy(unsaid, details);
        }
    }
}

void takeStatedDetails(PadDetails& details, const PadDetails& stated) {
    static const PadDetails unsaid;
    for (const PadField& field : padFields()) {
        if (!field.member.isSame(stated, unsaid) && isTakenFromRows(field)) {
            field.member.copy(stated, details);
        }
    }
}

void addPiece(Pad& pad, const SampleFile& file, const Sample& sample, Side side, int piece) {
    const Description& said = file.seriesOf(sample).description;
    if (said.quantity == exchange::Quantity::Transmittance) {
        refuse(file.placeOf(sample) +
                   FilePadsText::tr("the values are transmittance, but a pad is measured in reflection."),
               FilePadsText::tr("Choose a file of reflectances. The command “compute” gives the colour of this one."));
    }
    if (!pad.readings.empty() &&
        comparable(said.conditions) != comparable(pad.readings.front().measurement.conditions)) {
        refuse(file.placeOf(sample) +
                   FilePadsText::tr("this reading (%1) cannot be averaged with the first of its pad (%2).")
                       .arg(knownConditions(said.conditions),
                            knownConditions(pad.readings.front().measurement.conditions)),
               FilePadsText::tr(
                   "Group the rows by their conditions (--group conditions), or choose some of them (--rows)."));
    }
    dropDisputedDetails(pad.details, said.details);
    pad.readings.push_back({.side = side, .piece = piece, .measurement = file.measurementOf(sample)});
}

/// A colour without a spectrum fits only the method of its own illuminant and observer.
void settleMethod(Pad& pad, std::optional<Method> stated) {
    pad.details.method = stated.value_or(pad.details.method);
    for (const Reading& reading : pad.readings) {
        const auto& direct = reading.measurement.directColour;
        if (!direct) {
            continue;
        }
        const auto own = methodFor(direct->viewing());
        if (!own || stated.value_or(*own) != own) {
            refuse(FilePadsText::tr(
                       "the readings have no spectra and are for %1, which is not the illuminant and observer of %2.")
                       .arg(QString::fromStdString(name(direct->viewing())), stated ? labelOf(*stated) : "ISO 5631"),
                   FilePadsText::tr("Part 1 needs C/2°, part 2 D65/10° and part 3 D50/2°."));
        }
        stated = own;
        pad.details.method = *own;
    }
}

} // namespace

std::span<const Term<Grouping>> termsOf(Grouping /*tag*/) {
    static constexpr Term<Grouping> terms[] = {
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

QString knownConditions(const Conditions& conditions) {
    QStringList parts;
    const auto add = [&parts]<typename Enum>(Enum value) {
        if (value != Enum::Unknown) {
            parts.append(labelOf(value));
        }
    };
    std::apply([&add](auto... values) { (add(values), ...); }, comparable(conditions));
    return parts.isEmpty() ? FilePadsText::tr("conditions not recorded") : parts.join(", ");
}

Grouping likeliestGrouping(const SampleFile& file) {
    if (varies(file, [](const Description& said) { return said.pad; })) {
        return Grouping::AsInFile;
    }
    return varies(file, [](const Description& said) { return comparable(said.conditions); }) ? Grouping::ByConditions
                                                                                             : Grouping::OnePad;
}

std::vector<Placement> arrange(const SampleFile& file, const Arrangement& arrangement, const std::vector<bool>& used) {
    const bool severalSamples = varies(file, [](const Description& said) { return said.details.sample; });
    QString base = arrangement.sample.isEmpty() && !severalSamples ? file.series.front().description.details.sample
                                                                   : arrangement.sample;
    base = base.isEmpty() ? QFileInfo(file.source.name).completeBaseName() : base;

    std::vector<Placement> placements;
    int counted = 0;
    for (const Sample& sample : file.samples) {
        const Description& said = file.seriesOf(sample).description;
        Placement placement{
            .used = used.empty() || used.at(placements.size()), .sample = base, .side = said.side.value_or(Side::Top)};
        if (arrangement.grouping == Grouping::AsInFile && !said.details.sample.isEmpty()) {
            placement.sample = said.details.sample;
        } else if (arrangement.grouping == Grouping::AsInFile && !said.pad.isEmpty()) {
            placement.sample += u' ' + said.pad;
        } else if (arrangement.grouping == Grouping::ByName) {
            placeByName(sample.name, placement, !said.side);
        } else if (arrangement.grouping == Grouping::ByConditions) {
            placement.sample += " (" + knownConditions(said.conditions) + u')';
        } else if (arrangement.grouping == Grouping::ByCount) {
            placement.sample += u' ' + QString::number(counted / arrangement.count + 1);
        }
        if (arrangement.sides == Sides::Top || arrangement.sides == Sides::Wire) {
            placement.side = arrangement.sides == Sides::Top ? Side::Top : Side::Wire;
        }
        counted += placement.used ? 1 : 0;
        placements.push_back(std::move(placement));
    }
    if (arrangement.sides == Sides::Both) {
        turnEachPadOverHalfway(placements);
    }
    return placements;
}

Result<FilePads> padsOf(const SampleFile& file, std::span<const Placement> placements, const PadStatement& statement) {
    return catchFailure([&] {
        FilePads result{.padOfSample = std::vector<std::size_t>(placements.size())};
        std::map<std::pair<QString, QString>, std::size_t> indices;
        std::map<std::pair<std::size_t, Side>, int> pieces;
        QSet<QString> joined;
        for (const Placement& placement : placements) {
            if (placement.moved) {
                joined.insert(placement.sample);
            }
        }
        for (std::size_t row = 0; row < placements.size(); ++row) {
            const auto& [used, name, side, moved] = placements[row];
            const Sample& sample = file.samples[row];
            const Description& said = file.seriesOf(sample).description;
            if (!used) {
                continue;
            }
            if (name.trimmed().isEmpty()) {
                refuse(file.placeOf(sample) + FilePadsText::tr("the row has no sample or reel number."),
                       FilePadsText::tr("Give it one, or leave it out."));
            }
            const auto [entry, isNew] =
                indices.try_emplace({name, joined.contains(name) ? QString() : said.pad}, result.pads.size());
            if (isNew) {
                result.pads.push_back({.details = said.details, .status = PadStatus::Complete, .source = file.source});
                result.pads.back().details.sample = name.trimmed();
            }
            result.padOfSample[row] = entry->second;
            addPiece(result.pads[entry->second], file, sample, side, ++pieces[{entry->second, side}]);
        }
        if (result.pads.empty()) {
            refuse(FilePadsText::tr("no row is chosen."), FilePadsText::tr("Choose at least one."));
        }
        for (Pad& pad : result.pads) {
            takeStatedDetails(pad.details, statement.details);
            settleMethod(pad, statement.method);
        }
        return result;
    });
}

void fillInFromGrades(std::span<Pad> pads, std::span<const Specification> grades, const PadStatement& statement) {
    const PadDetails silent;
    for (Pad& pad : pads) {
        PadDetails& details = pad.details;
        std::optional<Method> method = statement.usualMethod;
        if (const auto grade = std::ranges::find(grades, details.grade, &Specification::grade);
            grade != grades.end() && !grade->retired) {
            method = grade->method;
            details.fwa = details.fwa == silent.fwa ? grade->fwa : details.fwa;
            if (details.programme == silent.programme && !statement.programmeIsStated) {
                details.programme = grade->programme;
            }
        }
        const auto isSpectral = [](const Reading& reading) { return reading.measurement.spectrum.has_value(); };
        if (details.method == silent.method && !statement.method && std::ranges::all_of(pad.readings, isSpectral)) {
            details.method = method.value_or(details.method);
        }
    }
}

} // namespace chromapad::lab
