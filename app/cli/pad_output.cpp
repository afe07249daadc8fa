#include "app/cli/pad_output.h"

#include "app/cli/calculation_options.h"
#include "core/exchange/csv.h"
#include "core/lab/report_content.h"
#include "core/model/numbers.h"

#include <QJsonArray>

namespace chromapad::cli {
namespace {

QJsonValue orNull(const QString& text) {
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue orNull(std::optional<double> number) {
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonObject pieceJson(const lab::PieceResult& piece) {
    const Reading& reading = piece.reading;
    QJsonObject object = colourJson(piece.colour);
    object["piece"] = reading.piece;
    object["name"] = reading.measurement.name;
    object["origin"] = keyOf(reading.measurement.origin);
    object["takenAt"] = orNull(utcText(reading.measurement.takenAt));
    object["weights"] = piece.weights;
    if (reading.exclusion) {
        object["exclusion"] = keyOf(reading.exclusion->kind);
        object["reason"] = reading.exclusion->reason;
    } else {
        object["dE"] = *piece.deltaE;
    }
    return object;
}

QJsonObject sideJson(const lab::SideResult& side) {
    QJsonArray counted;
    QJsonArray excluded;
    for (const lab::PieceResult& piece : side.pieces) {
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

QJsonObject padJson(const lab::PadResult& result) {
    const Pad& pad = result.pad;
    const PadDetails& details = pad.details;
    QJsonArray sides;
    for (const lab::SideResult& side : result.sides) {
        sides.append(sideJson(side));
    }
    QJsonArray departures;
    for (const lab::Departure& departure : result.departures) {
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

/// A row for each piece that counts, with its side's result beside it, so that every row has the same form.
void printCsv(const lab::PadResult& result) {
    QStringList codes;
    for (const lab::Departure& departure : result.departures) {
        codes.append(keyOf(departure.code));
    }
    QStringList lines{"id,sample,side,piece," + colourCsvHeadings +
                      ",dE,meanL,meanA,meanB,mcdm,weights,departures,method,viewing"};
    for (const lab::SideResult& side : result.sides) {
        for (const lab::PieceResult& piece : side.pieces) {
            if (!piece.counts()) {
                continue;
            }
            QStringList cells{result.pad.id != 0 ? QString::number(result.pad.id) : QString(),
                              exchange::csvText(result.pad.details.sample), keyOf(side.side),
                              QString::number(piece.reading.piece), colourCsv(piece.colour)};
            for (const double value : {*piece.deltaE, side.summary->mean.L, side.summary->mean.a, side.summary->mean.b,
                                       side.summary->mcdm}) {
                cells.append(exactText(value));
            }
            lines.append((cells << piece.weights << codes.join(u' ') << labelOf(result.pad.details.method)
                                << exchange::csvText(result.calculation.viewingName()))
                             .join(u','));
        }
    }
    printResult(lines.join(u'\n'));
}

void printSide(const lab::SideResult& side) {
    printResult(u'\n' + labelOf(side.side));
    QList<QStringList> rows{QStringList{Text::tr("Piece")} + lab::pieceFigureHeadings()};
    for (const lab::PieceResult& piece : side.pieces) {
        const auto& exclusion = piece.reading.exclusion;
        rows.append(QStringList{QString::number(piece.reading.piece)}
                    << lab::pieceFigures(piece) << (exclusion ? labelOf(exclusion->kind) : QString()));
    }
    printTable(rows, QLatin1String("rrrrrrrrl"));
    if (side.summary) {
        const QStringList figures = lab::reportedFigures(*side.summary);
        printResult(
            Text::tr("Result: L* %1   a* %2   b* %3   MCDM %4").arg(figures[0], figures[1], figures[2], figures[3]));
    }
}

void printForPeople(const lab::PadResult& result) {
    const Pad& pad = result.pad;
    QList<QStringList> facts{{Text::tr("Sample"), pad.details.sample},
                             {Text::tr("Method"), labelOf(pad.details.method)}};
    if (pad.id != 0) {
        facts.prepend({Text::tr("Pad"), QString("%1, %2").arg(pad.id).arg(labelOf(pad.status))});
    }
    for (const auto& group : {lab::sampleFacts(result), lab::testFacts(result)}) {
        for (const lab::Fact& fact : group) {
            facts.append({fact.label, fact.value});
        }
    }
    printTable(facts, QLatin1String("ll"));
    for (const lab::SideResult& side : result.sides) {
        printSide(side);
    }
    printResult(u'\n' + lab::calculationNote(result));
    printResult(u'\n' + (result.departures.empty() ? Text::tr("Departures: none") : Text::tr("Departures:")));
    for (const lab::Departure& departure : result.departures) {
        printResult("  " + keyOf(departure.code) + ": " + printable(departure.text));
    }
    if (!pad.details.remarks.isEmpty()) {
        printResult(Text::tr("Remarks: %1").arg(printable(pad.details.remarks)));
    }
}

} // namespace

void printPad(const lab::PadResult& result, Format format) {
    switch (format) {
    case Format::Json:
        return printJson(padJson(result));
    case Format::Csv:
        return printCsv(result);
    case Format::Table:
        return printForPeople(result);
    }
}

} // namespace chromapad::cli
