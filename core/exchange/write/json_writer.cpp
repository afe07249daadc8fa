#include "core/exchange/write/exported.h"

#include <QJsonDocument>
#include <QJsonObject>

#include <algorithm>

namespace chromapad::exchange {
namespace {

QJsonArray arrayOf(std::span<const double> numbers) {
    QJsonArray array;
    std::ranges::copy(numbers, std::back_inserter(array));
    return array;
}

} // namespace

QByteArray writeJson(ExportedRun readings, const QJsonArray& pads) {
    QJsonArray array;
    for (const Exported& reading : readings) {
        QJsonObject object{{"name", reading.name()},
                           {"wavelengths", arrayOf(reading.wavelengths())},
                           {"values", arrayOf(reading.measurement().values())}};
        for (const auto& [key, text] : reading.fields()) {
            object[key] = text;
        }
        array.append(object);
    }
    return QJsonDocument({{"format", "chromapad"}, {"pads", pads}, {"readings", array}}).toJson();
}

} // namespace chromapad::exchange
