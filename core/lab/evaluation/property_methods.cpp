#include "core/lab/evaluation/property_methods.h"

#include "core/lab/evaluation/calculator.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/numbers.h"
#include "core/paper/brightness.h"
#include "core/paper/opacity.h"
#include "core/paper/rounding.h"
#include "core/paper/whiteness.h"
#include "core/paper/yellowness.h"

#include <cmath>
#include <map>

namespace chromapad::lab {
namespace {

using paper::Rated;
using enum Property;

struct PropertyMethodText {
    Q_DECLARE_TR_FUNCTIONS(TestMethods)
};

constexpr UvMode outdoors = UvMode::AdjustedToD65;
constexpr UvMode indoors = UvMode::AdjustedToC;
constexpr UvMode cutOff = UvMode::CutOff420;

bool needsBlackCavity(Property property) {
    return property == Opacity || property == Scattering || property == Absorption;
}

/// Each step gives a value, or the reason why there is none.
class Piece {
public:
    Piece(const Reading& reading, const PadDetails& details) : m_reading(reading), m_details(details) {}

    [[nodiscard]] Result<Rated> brightness(UvMode uv) const {
        return measurement(Backing::Pad, uv).and_then([](const Measurement* taken) -> Result<Rated> {
            return taken->spectrum ? Result<Rated>(paper::brightness(*taken->spectrum))
                                   : absent(PropertyMethodText::tr("needs a spectrum"));
        });
    }

    [[nodiscard]] Result<Rated> whiteness(UvMode uv, Method viewing, Rated paper::Whiteness::*part) const {
        return weighed(Backing::Pad, uv, viewing).map([part](const Weighed& found) {
            const paper::Whiteness both = paper::cieWhiteness(found.colour.xyz, found.basis->white);
            // Either means something only if both are within their limits.
            return Rated{(both.*part).value, both.isWhite()};
        });
    }

    [[nodiscard]] Result<Rated> yellowness() const {
        return weighed(Backing::Pad, outdoors, Method::Iso5631Part2).and_then([](const Weighed& found) {
            return present(paper::yellowness(found.colour.xyz, found.basis->white));
        });
    }

    [[nodiscard]] Result<Rated> fluorescence(const Result<Rated>& with, const Result<Rated>& without) const {
        if (m_details.fwa == Answer::No) {
            return absent(PropertyMethodText::tr("the paper has no whitening agent"));
        }
        if (!with || !without) {
            return with ? without : with;
        }
        return paper::fluorescenceComponent(*with, *without);
    }

    [[nodiscard]] Result<Rated> opacity() const {
        return sheet(indoors).and_then(
            [](const paper::SheetLuminance& found) { return present(paper::opacity(found)); });
    }

    [[nodiscard]] Result<Rated> kubelkaMunk(Rated paper::KubelkaMunk::*part) const {
        return sheet(cutOff).and_then([&](const paper::SheetLuminance& found) -> Result<Rated> {
            if (!m_details.grammage) {
                return absent(PropertyMethodText::tr("needs the grammage"));
            }
            return present(paper::kubelkaMunk(found, {*m_details.grammage}))
                .map([part](const paper::KubelkaMunk& both) { return both.*part; });
        });
    }

private:
    static tl::unexpected<Error> absent(const QString& why) { return fail({.cause = why}); }

    template <typename Value>
    static Result<Value> present(const std::optional<Value>& value) {
        return value ? Result<Value>(*value)
                     : absent(PropertyMethodText::tr("the formula has no value for these readings"));
    }

    [[nodiscard]] Result<const Measurement*> measurement(Backing backing, UvMode uv) const {
        if (const Reading* found = readingUnder(m_reading, backing, uv, m_details.fwa)) {
            return &found->measurement;
        }
        return absent(backing == Backing::Pad ? PropertyMethodText::tr("needs %1").arg(labelOf(uv))
                                              : PropertyMethodText::tr("needs a sheet over the black cavity"));
    }

    [[nodiscard]] Result<Weighed> weighed(Backing backing, UvMode uv, Method viewing) const {
        return measurement(backing, uv).and_then([viewing](const Measurement* taken) -> Result<Weighed> {
            const auto found = calculatorFor(viewing).weigh(*taken);
            return found ? found : absent(PropertyMethodText::tr("needs a spectrum"));
        });
    }

    [[nodiscard]] Result<paper::SheetLuminance> sheet(UvMode uv) const {
        const auto onPad = weighed(Backing::Pad, uv, Method::Iso5631Part1);
        const auto overBlack = onPad ? weighed(Backing::BlackCavity, uv, Method::Iso5631Part1) : onPad;
        return overBlack.map([&onPad](const Weighed& black) {
            return paper::SheetLuminance{.overBlack = paper::LuminanceFactor::fromPercent(black.colour.xyz.Y),
                                         .overPad = paper::LuminanceFactor::fromPercent(onPad->colour.xyz.Y)};
        });
    }

    const Reading& m_reading;
    const PadDetails& m_details;
};

} // namespace

QString standardOf(Property property, Method method) {
    static const std::map<Property, const char*> standards{{DeltaE, ""},
                                                           {Cmc, ""},
                                                           {DeltaE2000, ""},
                                                           {TwoSidedness, ""},
                                                           {Brightness, "ISO 2470-1"},
                                                           {D65Brightness, "ISO 2470-2"},
                                                           {BrightnessFluorescence, "ISO 2470-1"},
                                                           {Whiteness, "ISO 11475"},
                                                           {Tint, "ISO 11475"},
                                                           {WhitenessFluorescence, "ISO 11475"},
                                                           {IndoorWhiteness, "ISO 11476"},
                                                           {IndoorTint, "ISO 11476"},
                                                           {Yellowness, "ASTM E313"},
                                                           {Opacity, "ISO 2471"},
                                                           {Scattering, "ISO 9416"},
                                                           {Absorption, "ISO 9416"}};
    return standards.contains(property) ? standards.at(property) : labelOf(method);
}

bool includes(Programme programme, Property property) {
    return isOfColour(property) || programme == Programme::Full ||
           programme == (needsBlackCavity(property) ? Programme::Opacity : Programme::Optical);
}

bool isOfFluorescence(Property property) {
    return property == BrightnessFluorescence || property == WhitenessFluorescence;
}

std::vector<UvMode> uvModesFor(const PadDetails& details, Backing backing) {
    if (details.fwa == Answer::No || backing == Backing::DoubledPad) {
        return {};
    }
    if (details.programme == Programme::Colour) {
        return {uvModeOf(details.method)};
    }
    const bool needsD65 = includes(details.programme, Whiteness) || uvModeOf(details.method) == outdoors;
    return backing == Backing::Pad && needsD65 ? std::vector{outdoors, indoors, cutOff} : std::vector{indoors, cutOff};
}

const Reading* readingUnder(const Reading& piece, Backing backing, UvMode uv, Answer fwa) {
    const Reading* exact = piece.takenOn(backing, uv);
    const Reading* any = fwa == Answer::No ? piece.takenOn(backing) : nullptr;
    // That filter takes away the very blue that is measured.
    return exact == nullptr && any != nullptr && any->measurement.conditions.optics.uv != UvMode::CutOff460 ? any
                                                                                                            : exact;
}

int piecesRequiredFor(Property property) {
    return needsBlackCavity(property) ? 5 : paper::minimumPieces;
}

Result<Rated> valueOf(Property property, const Reading& piece, const PadDetails& details) {
    const Piece of(piece, details);
    constexpr auto index = &paper::Whiteness::index;
    constexpr auto tint = &paper::Whiteness::tint;
    switch (property) {
    case Brightness:
        return of.brightness(indoors);
    case D65Brightness:
        return of.brightness(outdoors);
    case BrightnessFluorescence:
        return of.fluorescence(of.brightness(indoors), of.brightness(cutOff));
    case Whiteness:
    case Tint:
        return of.whiteness(outdoors, Method::Iso5631Part2, property == Tint ? tint : index);
    case WhitenessFluorescence:
        return of.fluorescence(of.whiteness(outdoors, Method::Iso5631Part2, index),
                               of.whiteness(cutOff, Method::Iso5631Part2, index));
    case IndoorWhiteness:
    case IndoorTint:
        return of.whiteness(indoors, Method::Iso5631Part1, property == IndoorTint ? tint : index);
    case Yellowness:
        return of.yellowness();
    case Opacity:
        return of.opacity();
    case Scattering:
        return of.kubelkaMunk(&paper::KubelkaMunk::scattering);
    case Absorption:
        return of.kubelkaMunk(&paper::KubelkaMunk::absorption);
    default:
        qFatal("A property of colour has no method of its own");
    }
}

QString reportedText(Property property, double value) {
    switch (property) {
    case L:
    case A:
    case B:
    case Mcdm:
        return QString::fromStdString(
            paper::toSignificantFigures(std::abs(value) < 1e-9 ? 0 : value, property == Mcdm ? 2 : 3));
    case Brightness:
    case D65Brightness:
    case BrightnessFluorescence:
        return fixedText(std::round(2 * value) / 2, 1);
    case Whiteness:
    case IndoorWhiteness:
    case WhitenessFluorescence:
    case Scattering:
        return fixedText(value, 0);
    default:
        return fixedText(value, isOfColour(property) ? 2 : 1);
    }
}

} // namespace chromapad::lab
