#include "core/exchange/companions.h"

#include "core/model/json.h"

#include <QJsonDocument>
#include <QJsonObject>

namespace chromapad::exchange {
namespace {

struct CompanionsText {
    Q_DECLARE_TR_FUNCTIONS(Exchange)
};

[[noreturn]] void refuseCompanions() {
    refuse(CompanionsText::tr("the piece's further readings, under “companions”, are damaged."),
           CompanionsText::tr("Export the pad again."));
}

template <typename Value>
Value sound(const std::optional<Value>& value) {
    if (!value) {
        refuseCompanions();
    }
    return *value;
}

std::vector<double> numbersWithin(const QJsonValue& array, double largest) {
    std::vector<double> numbers;
    for (const QJsonValue value : array.toArray()) {
        if (!value.isDouble() || std::abs(value.toDouble()) > largest) {
            refuseCompanions();
        }
        numbers.push_back(value.toDouble());
    }
    return numbers;
}

DirectColour directColourOf(const QJsonValue& object, const DirectColour& ofPiece) {
    const std::vector<double> values = numbersWithin(object["values"], 1000);
    if (values.size() != 3) {
        refuseCompanions();
    }
    DirectColour direct = ofPiece;
    direct.values = {values[0], values[1], values[2]};
    if (object["quantity"].isString()) {
        direct.form = sound(fromKey<ColourForm>(object["quantity"].toString()));
        direct.illuminant = sound(colorimetry::illuminantNamed(object["illuminant"].toString().toStdString()));
        direct.observer = object["observer"] == 2 ? colorimetry::Observer::Cie1931 : colorimetry::Observer::Cie1964;
    }
    return sound(direct.isPossible() ? std::optional(direct) : std::nullopt);
}

Reading companionOf(const QJsonValue& object, const Reading& piece) {
    const Measurement& own = piece.measurement;
    Measurement taken{.figures = sound(figuresFromText(object["figures"].toString())),
                      .meanOf = own.meanOf,
                      .conditions = own.conditions,
                      .origin = own.origin,
                      .takenAt = own.takenAt,
                      .name = own.name};
    taken.conditions.optics.uv = sound(fromKey<UvMode>(object["uv"].toString()));
    taken.conditions.optics.uvPosition =
        object["uvPosition"].isDouble() ? std::optional(object["uvPosition"].toInt()) : std::nullopt;
    if (!object["wavelengths"].toArray().isEmpty()) {
        try {
            taken.spectrum = colorimetry::Spectrum::fromFractions(
                colorimetry::Grid(numbersWithin(object["wavelengths"], 30'000)), numbersWithin(object["values"], 1e12));
        } catch (const colorimetry::InvalidSpectrum&) {
            refuseCompanions();
        }
    } else if (!object["values"].toArray().isEmpty()) {
        taken.directColour = directColourOf(object, own.directColour.value_or(DirectColour()));
    }
    return {.side = piece.side,
            .piece = piece.piece,
            .measurement = std::move(taken),
            .backing = sound(fromKey<Backing>(object["backing"].toString()))};
}

} // namespace

QString companionsText(const Reading& piece) {
    QJsonArray array;
    for (const Reading& companion : piece.companions) {
        const Measurement& taken = companion.measurement;
        QJsonObject object{{"backing", keyOf(companion.backing)},
                           {"uv", keyOf(taken.conditions.optics.uv)},
                           {"uvPosition", orNull(taken.conditions.optics.uvPosition)},
                           {"values", arrayOf(taken.values())},
                           {"figures", figuresText(taken.figures)}};
        if (taken.spectrum) {
            object["wavelengths"] = arrayOf(taken.spectrum->grid().wavelengths());
        } else if (const auto& direct = taken.directColour) {
            object["quantity"] = keyOf(direct->form);
            object["illuminant"] = QString::fromStdString(name(direct->illuminant));
            object["observer"] = fieldDegrees(direct->observer);
        }
        array.append(object);
    }
    return array.isEmpty() ? QString() : QString::fromUtf8(QJsonDocument(array).toJson(QJsonDocument::Compact));
}

Result<std::vector<Reading>> companionsIn(const QString& text, const Reading& piece) {
    return catchFailure([&] {
        std::vector<Reading> companions;
        const QJsonDocument document = QJsonDocument::fromJson(text.toUtf8());
        if (!text.isEmpty() && !document.isArray()) {
            refuseCompanions();
        }
        for (const QJsonValue object : document.array()) {
            companions.push_back(companionOf(object, piece));
        }
        return companions;
    });
}

} // namespace chromapad::exchange
