#include "core/lab/evaluation/property_methods.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/numbers.h"
#include "core/model/presentation.h"
#include "core/model/property_table.h"
#include "core/paper/rounding.h"

#include <algorithm>
#include <cmath>

namespace chromapad::lab {
namespace {

/// Null for a property of colour.
const formula::OfPiece* pieceFormulaOf(Property property) {
    return std::get_if<formula::OfPiece>(&infoOf(property).formula);
}

bool needsReading(const formula::OfPiece& method, Backing backing, UvMode uv) {
    const bool onThatBacking = backing == Backing::Pad || backing == method.backing;
    return onThatBacking && (uv == method.uv || (method.isFluorescence && uv == UvMode::CutOff420));
}

} // namespace

QString standardOf(Property property, Method method) {
    const std::string_view standard = *infoOf(property).standard;
    return standard == padsOwnMethod ? labelOf(method) : QString::fromUtf8(standard);
}

QString noteOn(Property property, const Specification* specification) {
    const char* source = infoOf(property).note;
    if (source == nullptr) {
        return {};
    }
    const auto nominal = specification ? specification->nominalGrammage : std::nullopt;
    return QCoreApplication::translate("Terms", source).replace("%1", nominal ? shownNumber(*nominal) : "–");
}

bool includes(Programme programme, Property property) {
    const Programme smallest = *infoOf(property).programme;
    return smallest == Programme::Colour || programme == smallest || programme == Programme::Full;
}

bool isOfFluorescence(Property property) {
    const formula::OfPiece* method = pieceFormulaOf(property);
    return method != nullptr && method->isFluorescence;
}

bool needsNominalGrammage(Property property) {
    const formula::OfPiece* method = pieceFormulaOf(property);
    return method != nullptr && method->grammages == formula::Grammages::OwnAndNominal;
}

bool needsGrammage(Programme programme) {
    return std::ranges::any_of(propertyTable(), [programme](const PropertyInfo& info) {
        const formula::OfPiece* method = pieceFormulaOf(info.property);
        return method != nullptr && method->grammages != formula::Grammages::None && includes(programme, info.property);
    });
}

int piecesWantedOn(Backing backing, Programme programme) {
    int most = 0;
    for (const PropertyInfo& info : propertyTable()) {
        const formula::OfPiece* method = pieceFormulaOf(info.property);
        if (method != nullptr && method->backing == backing && includes(programme, info.property)) {
            most = std::max(most, info.pieces);
        }
    }
    return most;
}

std::vector<UvMode> uvModesFor(const PadDetails& details, Backing backing) {
    if (details.fwa == Answer::No || backing == Backing::DoubledPad) {
        return {};
    }
    const auto isNeeded = [&](UvMode uv) {
        return std::ranges::any_of(propertyTable(), [&](const PropertyInfo& info) {
            const formula::OfPiece* method = pieceFormulaOf(info.property);
            return method == nullptr ? backing == Backing::Pad && uv == uvModeOf(details.method)
                                     : includes(details.programme, info.property) && needsReading(*method, backing, uv);
        });
    };
    std::vector<UvMode> modes;
    std::ranges::copy_if(std::array{UvMode::AdjustedToD65, UvMode::AdjustedToC, UvMode::CutOff420},
                         std::back_inserter(modes), isNeeded);
    return modes;
}

const Reading* readingUnder(const Reading& piece, Backing backing, UvMode uv, Answer fwa) {
    const Reading* exact = piece.takenOn(backing, uv);
    if (exact != nullptr || fwa != Answer::No) {
        return exact;
    }
    const Reading* any = piece.takenOn(backing);
    // That filter takes away the very blue that is measured.
    return any != nullptr && any->measurement.conditions.optics.uv != UvMode::CutOff460 ? any : nullptr;
}

int piecesRequiredFor(Property property) {
    return infoOf(property).pieces;
}

QString reportedText(Property property, double value) {
    const Rounding rounding = *infoOf(property).rounding;
    switch (rounding.to) {
    case Rounding::To::SignificantFigures:
        return QString::fromStdString(paper::toSignificantFigures(std::abs(value) < 1e-9 ? 0 : value, rounding.digits));
    case Rounding::To::Halves:
        return fixedText(std::round(2 * value) / 2, 1);
    case Rounding::To::Decimals:
        break;
    }
    return fixedText(value, rounding.digits);
}

} // namespace chromapad::lab
