#include "core/lab/evaluation/properties.h"

#include "core/lab/evaluation/judgement.h"
#include "core/lab/evaluation/piece_values.h"
#include "core/lab/evaluation/property_methods.h"

#include <cmath>
#include <functional>

namespace chromapad::lab {
namespace {

using colorimetry::Lab;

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

/// Each kind of formula, applied to one side.
struct SideFormula {
    Property property;
    const SideResult& side;
    const PadResult& result;
    const std::optional<Lab>& target;
    PieceValues& pieceValues;

    [[nodiscard]] PropertyResult absent(const QString& why = {}) const {
        return {.property = property, .absence = why};
    }

    PropertyResult operator()(std::monostate /*none*/) const { return absent(); }

    PropertyResult operator()(const formula::Coordinate& coordinate) const {
        return ofPieces(property, side, [&coordinate](const PieceResult& piece) {
            return paper::Rated{piece.colour.lab.*coordinate.axis, true};
        });
    }

    PropertyResult operator()(formula::Scatter /*mcdm*/) const {
        return side.summary->pieces > 1 ? single(property, side.summary->mcdm, side)
                                        : absent(PropertiesText::tr("needs two pieces"));
    }

    PropertyResult operator()(const formula::FromTarget& from) const {
        return target ? single(property, from.distance(*target, side.summary->mean), side) : absent();
    }

    PropertyResult operator()(formula::BetweenSides /*distance*/) const {
        const SideResult* other = result.side(opposite(side.side));
        if (other == nullptr || !other->summary) {
            return absent(PropertiesText::tr("needs both sides"));
        }
        return single(property, colorimetry::deltaEab(side.summary->mean, other->summary->mean), side);
    }

    PropertyResult operator()(const formula::OfPiece& method) const {
        return ofPieces(property, side,
                        [&](const PieceResult& piece) { return pieceValues.valueOf(method, piece.reading); });
    }
};

/// Whether it is stated even if no limit applies to it.
bool isAskedFor(const PropertyResult& found, const PadDetails& details) {
    if (isOfColour(found.property)) {
        return found.estimate.has_value();
    }
    const bool needless = details.fwa == Answer::No && infoOf(found.property).stated == Stated::WithWhiteningAgent;
    return includes(details.programme, found.property) && !needless;
}

/// What belongs to the whole pad is listed once.
bool isListedWithTopSide(const PropertyInfo& info, const SideResult& side, const PadResult& result) {
    const SideResult* top = result.side(Side::Top);
    const bool topIsMeasured = top != nullptr && top->summary;
    return std::holds_alternative<formula::BetweenSides>(info.formula) && side.side == Side::Wire && topIsMeasured;
}

void addPropertiesOf(SideResult& side, const PadResult& result, PieceValues& pieceValues) {
    const Specification* specification = result.applicableSpecification();
    const std::optional<Lab> target = specification ? specification->target.of(side.side) : std::nullopt;
    if (target) {
        side.fromTarget = colorimetry::difference(*target, side.summary->mean);
    }
    for (const PropertyInfo& info : propertyTable()) {
        const Limit* limit = specification ? specification->limitOn(info.property, side.side) : nullptr;
        const bool isUnwanted = info.stated == Stated::OnlyIfLimited && limit == nullptr;
        if (isUnwanted || isListedWithTopSide(info, side, result)) {
            continue;
        }
        PropertyResult found = std::visit(SideFormula{info.property, side, result, target, pieceValues}, info.formula);
        if (limit != nullptr) {
            found.tolerance = limit->tolerance;
        }
        found.reported = found.tolerance || isAskedFor(found, result.pad.details);
        if (found.estimate || found.reported) {
            side.properties.push_back(std::move(found));
        }
    }
}

} // namespace

double distanceFrom(const Lab& target, const Lab& sample, Property property) {
    return std::get<formula::FromTarget>(infoOf(property).formula).distance(target, sample);
}

void addProperties(PadResult& result) {
    PieceValues pieceValues(result.pad);
    for (SideResult& side : result.sides) {
        if (side.summary) {
            addPropertiesOf(side, result, pieceValues);
        }
    }
    if (result.pad.specification && !result.pad.counted().empty()) {
        result.judgement = judgementOf(result);
    }
}

} // namespace chromapad::lab
