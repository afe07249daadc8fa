#include "core/exchange/write/writer.h"
#include "core/model/json.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryFile>

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// An element of a list, on a line of its own.
QByteArray element(const QJsonObject& object, bool first) {
    return (first ? "\n" : ",\n") + QJsonDocument(object).toJson(QJsonDocument::Compact);
}

class JsonWriter final : public Writer {
public:
    explicit JsonWriter(PendingFile& file) : Writer(file) {
        if (!m_readings.open()) {
            temporaryFileFailed();
        }
        put(R"({"format": "chromapad", "pads": [)");
    }

    void add(ExportedRun readings, const QJsonArray& results) override {
        for (const QJsonValue result : results) {
            put(element(result.toObject(), !std::exchange(m_hasPads, true)));
        }
        for (const Exported& reading : readings) {
            QJsonObject object{{"name", reading.name()},
                               {"wavelengths", arrayOf(reading.wavelengths())},
                               {"values", arrayOf(reading.measurement().values())}};
            for (const auto& [key, text] : reading.fields()) {
                object[key] = text;
            }
            if (const QByteArray bytes = element(object, m_readings.pos() == 0);
                m_readings.write(bytes) != bytes.size()) {
                temporaryFileFailed();
            }
        }
    }

    void finish() override {
        put("\n], \"readings\": [");
        if (!m_readings.flush()) {
            temporaryFileFailed();
        }
        putTemporaryFile(m_readings.fileName());
        put("\n]}\n");
    }

private:
    bool m_hasPads = false;
    /// The second list waits here for the first to end.
    QTemporaryFile m_readings;
};

} // namespace

std::unique_ptr<Writer> makeJsonWriter(PendingFile& file) {
    return std::make_unique<JsonWriter>(file);
}

} // namespace chromapad::exchange
