#include "core/lab/evaluation/properties.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/evaluation/judgement.h"
#include "core/lab/evaluation/property_methods.h"

#include <cmath>
#include <functional>

namespace chromapad::lab {
namespace {

using colorimetry::Lab;
using enum Property;

struct PropertiesText {
    Q_DECLARE_TR_FUNCTIONS(Properties)
};

PropertyResult single(Property property, double value, const SideResult& side) {
    return {.property = property, .estimate = paper::MeanEstimate{.count = side.summary->pieces, .mean = value}};
}

PropertyResult ofPieces(Property property, const SideResult& side,
                        const std::function<Result<paper::Rated>(const PieceResult&)>& valueOfPiece) {
    PropertyResult found{.property = property};
    std::vector<double> values;
    for (const PieceResult& piece : side.pieces) {
        if (!piece.counts()) {
            continue;
        }
        if (const auto rated = valueOfPiece(piece); rated && std::isfinite(rated->value)) {
            values.push_back(rated->value);
            found.withinMethod = found.withinMethod && rated->withinLimits;
        } else if (!rated && found.absence.isEmpty()) {
            found.absence = rated.error().cause;
        }
    }
    if (!values.empty()) {
        found.estimate = paper::estimateMean(values);
        found.absence.clear();
    }
    return found;
}

PropertyResult ofColour(Property property, const SideResult& side, const PadResult& result,
                        const std::optional<Lab>& target) {
    const SideSummary& summary = *side.summary;
    if (needsTarget(property)) {
        return target ? single(property, distanceFrom(*target, summary.mean, property), side)
                      : PropertyResult{.property = property};
    }
    if (property == Mcdm) {
        return summary.pieces > 1
                   ? single(property, summary.mcdm, side)
                   : PropertyResult{.property = property, .absence = PropertiesText::tr("needs two pieces")};
    }
    if (property == TwoSidedness) {
        const SideResult* other = result.side(opposite(side.side));
        return other != nullptr && other->summary
                   ? single(property, colorimetry::deltaEab(summary.mean, other->summary->mean), side)
                   : PropertyResult{.property = property, .absence = PropertiesText::tr("needs both sides")};
    }
    return ofPieces(property, side, [property](const PieceResult& piece) {
        const Lab& lab = piece.colour.lab;
        return paper::Rated{std::array{lab.L, lab.a, lab.b}.at(static_cast<std::size_t>(property)), true};
    });
}

/// Whether it is stated even if no limit applies to it.
bool isAskedFor(const PropertyResult& found, const PadDetails& details) {
    if (isOfColour(found.property)) {
        return found.estimate.has_value();
    }

    const bool needless =
        details.fwa == Answer::No && (isOfFluorescence(found.property) || found.property == D65Brightness);
    return includes(details.programme, found.property) && !needless;
}

void addPropertiesOf(SideResult& side, const PadResult& result, const Specification* specification) {
    const PadDetails& details = result.pad.details;
    const std::optional<Lab> target = specification ? specification->target.of(side.side) : std::nullopt;
    if (target) {
        side.fromTarget = colorimetry::difference(*target, side.summary->mean);
    }
    for (const Term<Property>& term : termsOf(Property{})) {
        const Property property = term.value;
        // It belongs to the pad, and is listed once.
        if (property == TwoSidedness && side.side == Side::Wire && result.side(Side::Top) != nullptr &&
            result.side(Side::Top)->summary) {
            continue;
        }
        PropertyResult found = isOfColour(property) ? ofColour(property, side, result, target)
                                                    : ofPieces(property, side, [&](const PieceResult& piece) {
                                                          return valueOf(property, piece.reading, details);
                                                      });
        if (const Limit* limit = specification ? specification->limitOn(property, side.side) : nullptr) {
            found.tolerance = limit->tolerance;
        }
        found.reported = found.tolerance || isAskedFor(found, details);
        if (found.estimate || found.reported) {
            side.properties.push_back(std::move(found));
        }
    }
}

} // namespace

double distanceFrom(const Lab& target, const Lab& sample, Property formula) {
    if (formula == Cmc) {
        return colorimetry::deltaECmc(target, sample);
    }
    return formula == DeltaE2000 ? colorimetry::deltaE2000(target, sample) : colorimetry::deltaEab(target, sample);
}

void addProperties(PadResult& result) {
    for (SideResult& side : result.sides) {
        if (side.summary) {
            addPropertiesOf(side, result, result.applicableSpecification());
        }
    }
    if (result.pad.specification && !result.pad.counted().empty()) {
        result.judgement = judgementOf(result);
    }
}

} // namespace chromapad::lab
