#include "instrument/feeds/arrival.h"

#include "core/exchange/fields.h"
#include "core/lab/evaluation/iso5631_parts.h"
#include "core/lab/files/questions.h"

#include <QRegularExpression>

#include <algorithm>

namespace chromapad::instrument {
namespace {

using exchange::RowKind;

struct ArrivalText {
    Q_DECLARE_TR_FUNCTIONS(Feed)
};

void requireAsInProfile(const exchange::Description& said, const Conditions& profile) {
    const auto differ = [](auto own, auto stated) {
        return own != decltype(own){} && stated != decltype(own){} && own != stated;
    };
    const Optics& optics = said.conditions.optics;
    require(said.quantity != exchange::Quantity::Transmittance, ArrivalText::tr("the values are transmittance."),
            ArrivalText::tr("Measure the piece again in reflectance."));
    // Left unknown in the profile, these two would be assumed the other way.
    const bool unstated =
        (optics.specular == Specular::Included && profile.optics.specular == Specular::Unknown) ||
        (said.conditions.bandpass == BandpassState::Uncorrected && profile.bandpass == BandpassState::Unstated);
    require(!unstated && !differ(optics.specular, profile.optics.specular) &&
                !differ(optics.aperture, profile.optics.aperture) &&
                !differ(said.conditions.bandpass, profile.bandpass),
            ArrivalText::tr("it states another gloss, aperture or bandpass setting than the profile does."),
            ArrivalText::tr("Correct the profile or the instrument's set-up."));
}

/// A label may name another UV content that a programme uses, or that was taught. Any other is a wrong set-up.
UvMode uvOfLabel(const exchange::Description& said, UvMode usual, const exchange::Layout& layout) {
    const UvMode uv = said.conditions.optics.uv;
    const bool isOfProgramme = uv == UvMode::AdjustedToD65 || uv == UvMode::AdjustedToC || uv == UvMode::CutOff420;
    if (lab::refines(usual, uv)) {
        return usual;
    }
    require(uv == usual || usual == UvMode::Unknown || isOfProgramme || layout.meaningOf<UvMode>(said.uvWord),
            ArrivalText::tr("it says “%1”, which contradicts “%2”.").arg(labelOf(uv), labelOf(usual)),
            ArrivalText::tr("Correct the profile or the instrument's set-up."));
    return uv;
}

Reading readingOf(const Arrival& arrival) {
    return {.side = arrival.side.value_or(Side::Top),
            .measurement = arrival.measurement,
            .backing = arrival.backing.value_or(Backing::Pad)};
}

bool areOfSeveralPieces(std::span<const Arrival> arrivals) {
    std::optional<Reading> piece;
    for (const Arrival& arrival : arrivals) {
        const Reading reading = readingOf(arrival);
        if (arrival.kind != RowKind::Piece) {
            continue;
        }
        if (piece && (piece->side != reading.side || !lab::hasRoomFor(*piece, reading))) {
            return true;
        }
        if (piece) {
            piece->companions.push_back(reading);
        } else {
            piece = reading;
        }
    }
    return false;
}

/// The first reading that the step asks for and that the labels allow. Without a sequence, only a label can name
/// another UV content than the usual one.
lab::Slot slotOf(const Arrival& arrival, const lab::Step& step, const lab::FeedOffer& offer) {
    const UvMode uv = arrival.measurement.conditions.optics.uv;
    const bool takesAnyUv = !arrival.hasUvLabel && !offer.sequence.empty();
    for (const lab::Slot& slot : step.missing) {
        const bool fitsUv = takesAnyUv || slot.uv == uv || slot.uv == UvMode::Unknown;
        if (fitsUv && arrival.backing.value_or(slot.backing) == slot.backing) {
            return {slot.backing, takesAnyUv && slot.uv != UvMode::Unknown ? slot.uv : uv};
        }
    }
    return {arrival.backing.value_or(Backing::Pad),
            takesAnyUv && offer.sequence.front().uv != UvMode::Unknown ? offer.sequence.front().uv : uv};
}

} // namespace

bool Arrival::names(const QString& reel) const {
    // "1042" in the maker's program is the reel R-1042.
    static const QRegularExpression letters(R"(^\D+(?=\d))");
    const QString own = exchange::plainName(sample);
    const QString other = exchange::plainName(reel);
    return !own.isEmpty() &&
           (own == other || own == QString(other).remove(letters) || other == QString(own).remove(letters));
}

QStringList labelsOf(ColourForm form) {
    return QString(std::array{"X Y Z", "L* a* b*", "Rx Ry Rz"}.at(static_cast<std::size_t>(form))).split(u' ');
}

lab::FileStatement statementOfFeed(const FeedSettings& settings, const Conditions& conditions) {
    const colorimetry::Viewing viewing = lab::calculationOf(settings.viewing).viewing;
    return {.geometry = conditions.geometry,
            .uv = conditions.optics.uv,
            .illuminant = viewing.light.illuminant(),
            .observer = viewing.observer.standard(),
            .teaching = settings.teaching,
            .isOfFeed = true};
}

std::vector<Arrival> arrivalsOf(const exchange::SampleFile& file, const FeedSettings& settings,
                                const Conditions& conditions) {
    lab::Questions questions(file);
    for (const exchange::Sample& sample : file.samples) {
        for (const exchange::Unclear& unclear : file.seriesOf(sample).description.unclear) {
            if (sample.kind <= RowKind::Mean) {
                questions.add(sample, unclear);
            }
        }
    }
    questions.ask();
    std::vector<Arrival> arrivals;
    for (const exchange::Sample& sample : file.samples) {
        const exchange::Description& said = file.seriesOf(sample).description;
        requireAsInProfile(said, conditions);
        Arrival arrival{.measurement = file.measurementOf(sample),
                        .hasUvLabel = said.conditions.optics.uv != UvMode::Unknown,
                        .side = said.side,
                        .backing = said.backing,
                        .sample = said.details.sample,
                        .piece = sample.piece,
                        .kind = sample.kind};
        Measurement& measurement = arrival.measurement;
        measurement.conditions = conditions;
        if (arrival.hasUvLabel && arrival.kind <= RowKind::Mean) {
            measurement.conditions.optics.uv = uvOfLabel(said, conditions.optics.uv, file.layout);
        }
        if (settings.givesMeans && arrival.kind <= RowKind::Mean) {
            arrival.kind = RowKind::Piece;
            measurement.meanOf = measurement.meanOf.value_or(0);
        }
        arrivals.push_back(std::move(arrival));
    }
    // A sequence says how many of them make a piece.
    const auto pieces = std::ranges::count(arrivals, RowKind::Piece, &Arrival::kind);
    const bool isOneSequence =
        pieces <= std::ssize(lab::sequenceFromText(settings.sequence).value_or(std::vector<lab::Slot>()));
    const bool areSeveral = !isOneSequence && areOfSeveralPieces(arrivals);
    std::ranges::for_each(arrivals, [areSeveral](Arrival& arrival) { arrival.isInDoubt = areSeveral; });
    return arrivals;
}

Result<lab::FeedOffer> offerOf(const FeedSettings& settings, const Conditions& conditions) {
    return lab::sequenceFromText(settings.sequence).map([&](const std::vector<lab::Slot>& sequence) {
        lab::FeedOffer offer{.sequence = sequence};
        const auto add = [&modes = offer.uvModes](UvMode uv) {
            if (uv != UvMode::Unknown && std::ranges::count(modes, uv) == 0) {
                modes.push_back(uv);
            }
        };
        add(conditions.optics.uv);
        std::ranges::for_each(sequence, add, &lab::Slot::uv);
        for (const auto& [word, meaning] : settings.teaching.taught.words) {
            add(std::holds_alternative<UvMode>(meaning) ? std::get<UvMode>(meaning) : UvMode::Unknown);
        }
        return offer;
    });
}

lab::NewReading placed(const Arrival& arrival, const Expectation& expected, const lab::FeedOffer& offer) {
    const bool isDoubling = expected.step.backing() == Backing::DoubledPad;
    const Side side = expected.isRetake || isDoubling ? expected.side : arrival.side.value_or(expected.side);
    const lab::Step step = side == expected.side ? expected.step : lab::nextFeedStep(expected.pad, side, offer);
    const lab::Slot slot = slotOf(arrival, step, offer);
    Reading reading{.side = side, .measurement = arrival.measurement, .backing = slot.backing};
    reading.measurement.conditions.optics.uv = slot.uv;
    lab::NewReading result{
        .side = side, .measurement = reading.measurement, .backing = slot.backing, .uvMayDiffer = true};
    if (isDoubling || expected.isRetake) {
        result.addition = step.addition;
        return result;
    }
    const std::vector<const Reading*> pieces = expected.pad.counted(side);
    const auto numbered = std::ranges::find(pieces, arrival.piece, &Reading::piece);
    // Its number counts where that piece has other readings. Some instruments only count their rows.
    const bool goesByNumber = numbered != pieces.end() && lab::hasRoomFor(**numbered, reading);
    if (const Reading* piece = goesByNumber ? *numbered : lab::pieceJoinedBy(expected.pad, reading)) {
        result.addition = {piece->id, slot.backing};
    }
    return result;
}

} // namespace chromapad::instrument
