#include "core/exchange/fields.h"
#include "core/exchange/read/formats.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace chromapad::exchange {
namespace {

struct JsonReaderText {
    Q_DECLARE_TR_FUNCTIONS(JsonReader)
};

std::vector<double> numbersIn(const QJsonValue& array, const QString& name) {
    std::vector<double> numbers;
    for (const auto value : array.toArray()) {
        if (!value.isDouble()) {
            refuse(JsonReaderText::tr("“%1” has a value that is not a number.").arg(name),
                   JsonReaderText::tr("Export the file again."));
        }
        numbers.push_back(value.toDouble());
    }
    return numbers;
}

using CompanionTexts = QHash<QString, QString>;

void readReading(const QJsonObject& reading, const CompanionTexts& companions, Collector& collector) {
    Description said;
    for (const Field& field : allFields()) {
        readField(field.key, reading[QLatin1String(field.key)].toString(), said);
    }
    if (said.own.companions.isEmpty()) {
        said.own.companions =
            companions.value(QStringList{said.pad, reading["side"].toString(), reading["piece"].toString()}.join(u' '));
    }
    const QString name = reading["name"].toString();
    const std::vector<double> wavelengths = numbersIn(reading["wavelengths"], name);
    const std::vector<double> values = numbersIn(reading["values"], name);
    if (values.size() != (said.form ? 3 : wavelengths.size())) {
        refuse(JsonReaderText::tr("“%1” has %2 values for %3 wavelengths.")
                   .arg(name, QString::number(values.size()), QString::number(wavelengths.size())),
               JsonReaderText::tr("Export the file again."));
    }
    const bool hasOnlyFigures = values.empty() && !(said.own.figures.empty() && said.own.companions.isEmpty());
    collector.describe(said.form || hasOnlyFigures ? std::nullopt : std::optional(collector.gridOf(wavelengths, 0)),
                       said);
    collector.add(name, 0, values);
}

/// The first release has them only among the results. By pad, side and piece.
CompanionTexts companionsAmong(const QJsonValue& pads) {
    CompanionTexts texts;
    for (const QJsonValue pad : pads.toArray()) {
        for (const QJsonValue side : pad["sides"].toArray()) {
            for (const QJsonValue piece : side["pieces"].toArray()) {
                if (const QJsonArray companions = piece["companions"].toArray(); !companions.isEmpty()) {
                    texts[QString("%1 %2 %3")
                              .arg(pad["id"].toInteger())
                              .arg(side["side"].toString())
                              .arg(piece["piece"].toInt())] = QJsonDocument(companions).toJson(QJsonDocument::Compact);
                }
            }
        }
    }
    return texts;
}

} // namespace

void readJson(std::string_view text, Collector& collector) {
    QJsonParseError error;
    const QJsonDocument document =
        QJsonDocument::fromJson(QByteArray::fromRawData(text.data(), static_cast<qsizetype>(text.size())), &error);
    if (document.isNull()) {
        const auto line = 1 + std::ranges::count(text.substr(0, static_cast<std::size_t>(error.offset)), '\n');
        collector.refuseAt(static_cast<int>(line),
                           JsonReaderText::tr("the JSON is damaged or cut short: %1.").arg(error.errorString()),
                           JsonReaderText::tr("Export or copy the file again."));
    }
    if (document["format"] != "chromapad" || !document["readings"].isArray()) {
        refuse(JsonReaderText::tr("this is JSON, but not an export of Chromapad's, so the format is unknown."),
               knownFormats());
    }
    const CompanionTexts companions = companionsAmong(document["pads"]);
    const QJsonArray readings = document["readings"].toArray();
    for (const auto reading : readings) {
        collector.advance(collector.count(), static_cast<std::size_t>(readings.size()));
        readReading(reading.toObject(), companions, collector);
    }
}

} // namespace chromapad::exchange
