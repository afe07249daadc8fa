#include "core/lab/pad_json.h"

#include "core/model/numbers.h"

#include <QJsonArray>

namespace chromapad::lab {
namespace {

QJsonValue orNull(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue orNull(std::optional<double> number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonObject pieceJson(const PieceResult& piece) {
    const Reading& reading = piece.reading;
    QJsonObject object = colourJson(piece.colour);
    object["piece"] = reading.piece;
    object["name"] = reading.measurement.name;
    object["origin"] = keyOf(reading.measurement.origin);
    object["takenAt"] = orNull(utcText(reading.measurement.takenAt));
    object["weights"] = piece.weights;
    object["caveat"] = orNull(piece.caveat);
    if (reading.exclusion) {
        object["exclusion"] = keyOf(reading.exclusion->kind);
        object["reason"] = reading.exclusion->reason;
    } else {
        object["dE"] = *piece.deltaE;
    }
    return object;
}

QJsonObject sideJson(const SideResult& side) {
    QJsonArray counted;
    QJsonArray excluded;
    for (const PieceResult& piece : side.pieces) {
        (piece.counts() ? counted : excluded).append(pieceJson(piece));
    }
    QJsonObject object{{"side", keyOf(side.side)}, {"pieces", counted},    {"excluded", excluded},
                       {"mean", QJsonValue()},     {"mcdm", QJsonValue()}, {"reported", QJsonValue()}};
    if (const auto& summary = side.summary) {
        const paper::ReportedSide& reported = summary->reported;
        object["mean"] = QJsonObject{{"L", summary->mean.L}, {"a", summary->mean.a}, {"b", summary->mean.b}};
        object["mcdm"] = summary->mcdm;
        object["reported"] = QJsonObject{{"L", reported.L.c_str()},
                                         {"a", reported.a.c_str()},
                                         {"b", reported.b.c_str()},
                                         {"mcdm", reported.mcdm.c_str()}};
    }
    return object;
}

} // namespace

QJsonObject colourJson(const colorimetry::Colour& colour) {
    const auto& [xyz, xy, lab] = colour;
    return {{"X", xyz.X}, {"Y", xyz.Y}, {"Z", xyz.Z}, {"x", xy.x},
            {"y", xy.y},  {"L", lab.L}, {"a", lab.a}, {"b", lab.b}};
}

QJsonObject calculationJson(const Calculation& calculation) {
    const auto& [light, observer] = calculation.viewing;
    return {{"illuminant", QString::fromStdString(light.name())},
            {"observer", observer.standard() ? QJsonValue(colorimetry::fieldDegrees(*observer.standard()))
                                             : QJsonValue(QString::fromStdString(observer.name()))},
            {"practice", keyOf(calculation.practice)}};
}

QJsonObject padJson(const PadResult& result) {
    const Pad& pad = result.pad;
    const PadDetails& details = pad.details;
    QJsonArray sides;
    for (const SideResult& side : result.sides) {
        sides.append(sideJson(side));
    }
    QJsonArray departures;
    for (const Departure& departure : result.departures) {
        departures.append(QJsonObject{{"code", keyOf(departure.code)}, {"text", departure.text}});
    }
    QJsonObject object{{"sample", details.sample},
                       {"method", labelOf(pad.details.method)},
                       {"status", keyOf(pad.status)},
                       {"simulated", pad.isSimulated()},
                       {"machine", details.machine},
                       {"grade", details.grade},
                       {"position", details.position},
                       {"turnUpAt", orNull(utcText(details.turnUpAt))},
                       {"lot", details.lot},
                       {"customer", details.customer},
                       {"conditioned", keyOf(details.conditioning.conditioned)},
                       {"temperature", orNull(details.conditioning.celsius)},
                       {"humidity", orNull(details.conditioning.relativeHumidity)},
                       {"fwa", keyOf(details.fwa)},
                       {"fluorescentDye", keyOf(details.fluorescentDye)},
                       {"remarks", details.remarks},
                       {"sides", sides},
                       {"departures", departures}};
    const QJsonObject calculation = calculationJson(result.calculation);
    for (const QString& key : calculation.keys()) {
        object[key] = calculation[key];
    }
    if (pad.id != 0) {
        object["id"] = pad.id;
        object["createdAt"] = utcText(pad.createdAt);
    }
    return object;
}

} // namespace chromapad::lab
