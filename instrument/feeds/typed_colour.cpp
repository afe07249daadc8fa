#include "instrument/feeds/typed_colour.h"

#include "core/lab/evaluation/iso5631_parts.h"
#include "core/model/numbers.h"

#include <QRegularExpression>

namespace chromapad::instrument {
namespace {

struct TypedColourText {
    Q_DECLARE_TR_FUNCTIONS(TypedColour)
};

} // namespace

DirectColour colourUnder(Method method, ColourForm form) {
    const colorimetry::Viewing viewing = lab::calculationOf(method).viewing;
    return {.form = form, .illuminant = *viewing.light.illuminant(), .observer = *viewing.observer.standard()};
}

Result<ColourForm> typedForm(const FeedSettings& settings) {
    if (const auto form = settings.holds.isEmpty() ? ColourForm::Cielab : fromKey<ColourForm>(settings.holds)) {
        return *form;
    }
    return fail(Error::Code::Input, TypedColourText::tr("“%1” cannot be typed.").arg(settings.holds),
                TypedColourText::tr("Choose “xyz” or “cielab”."));
}

Result<Measurement> typedMeasurement(const QString& text, const FeedSettings& settings, const Conditions& conditions) {
    return catchFailure([&] {
        static const QRegularExpression gap(R"(,?[\s;]+)");
        DirectColour colour = colourUnder(settings.viewing, orThrow(typedForm(settings)));
        const QStringList words = text.split(gap, Qt::SkipEmptyParts);
        for (qsizetype part = 0; part < 3; ++part) {
            const auto value = parseNumber(words.value(part).replace(u',', u'.'));
            if (!value || words.size() != 3) {
                throw Failure{
                    {.cause = TypedColourText::tr("“%1” is not three numbers.").arg(text.simplified().left(60)),
                     .remedy = TypedColourText::tr("Put a blank between them, as in 92.41 1.20 -3.75.")}};
            }
            colour.values.at(static_cast<std::size_t>(part)) = *value;
        }
        if (!colour.isPossible()) {
            throw Failure{{.cause = TypedColourText::tr("No sample has that %1.").arg(labelOf(colour.form)),
                           .remedy = TypedColourText::tr("Check the figures and their decimal points.")}};
        }
        return Measurement{.directColour = colour,
                           .conditions = conditions,
                           .origin = conditions.instrument.isSimulated() ? Origin::Simulated : Origin::Typed,
                           .takenAt = QDateTime::currentDateTimeUtc()};
    });
}

} // namespace chromapad::instrument
