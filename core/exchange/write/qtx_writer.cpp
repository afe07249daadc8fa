#include "core/exchange/fields.h"
#include "core/exchange/write/writer.h"
#include "core/model/numbers.h"

#include <QSet>

namespace chromapad::exchange {
namespace {

/// A comma at the end and a closing bracket would be taken for the format's own.
QString valueText(const QString& text) {
    const bool plainEnd = !text.endsWith(u',') && !text.endsWith(u']');
    return escaped(text, plainEnd ? QStringView() : QStringView(text).right(1));
}

/// In Datacolor's words.
QString viewingText(const Conditions& conditions) {
    static const std::map<Aperture, QString> apertures{
        {Aperture::ExtraLarge, "XLAV"}, {Aperture::Large, "LAV"},       {Aperture::Medium, "MAV"},
        {Aperture::Small, "SAV"},       {Aperture::UltraSmall, "USAV"}, {Aperture::ExtraUltraSmall, "XUSAV"}};
    static const std::map<Specular, QString> speculars{{Specular::Included, "SCI"}, {Specular::Excluded, "SCE"}};
    static const std::map<UvMode, QString> uvModes{{UvMode::Included, "UV Inc"},
                                                   {UvMode::CutOff400, "UV 400"},
                                                   {UvMode::CutOff420, "UV 420"},
                                                   {UvMode::CutOff460, "UV 460"}};
    const auto word = [](const auto& words, auto key) { return words.contains(key) ? words.at(key) : QString(); };
    return QStringList{"%R", word(apertures, conditions.optics.aperture), word(speculars, conditions.optics.specular),
                       conditions.geometry == Geometry::Unknown ? QString() : keyOf(conditions.geometry),
                       word(uvModes, conditions.optics.uv)}
        .join(u' ')
        .simplified();
}

QStringList valuesOf(const Exported& reading, const QString& prefix) {
    const Measurement& measurement = reading.measurement();
    const QDateTime time = measurement.takenAt.isValid() ? measurement.takenAt : reading.reading->storedAt;
    QStringList lines{"DATETIME=" + QString::number(time.isValid() ? time.toSecsSinceEpoch() : 0) + u','};
    if (!measurement.spectrum) {
        throw Failure{{.code = Error::Code::Input,
                       .cause = QCoreApplication::translate("Exchange",
                                                            "QTX holds spectra, and pad %1 has a reading without one.")
                                    .arg(reading.pad->id),
                       .remedy = QCoreApplication::translate("Exchange", "Export it in any other format.")}};
    }
    const auto [first, step] = reading.wholeSteps("QTX");
    QString percent;
    for (const double fraction : reading.fractions()) {
        // Fifteen digits, so that the product shows no rounding noise.
        percent += exactText(QString::number(100 * fraction, 'g', 15).toDouble()) + u',';
    }
    lines << QString("REFLPOINTS=%1,").arg(reading.fractions().size()) << QString("REFLINTERVAL=%1,").arg(step)
          << QString("REFLLOW=%1,").arg(first) << "VIEWING=" + viewingText(measurement.conditions)
          << "INST_TYPE=" + valueText(measurement.conditions.instrument.model)
          << "INSTRUMENT_SERIAL_NO=" + valueText(measurement.conditions.instrument.serialNumber) << "R=" + percent;
    for (QString& line : lines) {
        line.prepend(prefix);
    }
    for (const auto& [key, text] : reading.fields()) {
        if (!text.isEmpty() && key != "scale") {
            lines.append("CHROMAPAD_" + key.toUpper() + u'=' + valueText(text));
        }
    }
    return lines;
}

/// Each pad's first reading is a standard, and the others are its batches. No mean is made up to stand for the pad.
class QtxWriter final : public Writer {
public:
    using Writer::Writer;

    void add(ExportedRun readings, const QJsonArray& /*results*/) override {
        // Standards must have different names. Those of earlier pads are not kept, so later ones always get their id.
        const bool later = m_standards > 0;
        QSet<QString> names;
        QString standard;
        int batch = 0;
        for (std::size_t index = 0; index < readings.size(); ++index) {
            const Exported& reading = readings[index];
            QStringList lines;
            if (index == 0 || readings[index - 1].pad != reading.pad) {
                const QString id = QString(" (pad %1)").arg(reading.pad->id);
                standard = valueText(reading.name()) + (later ? id : QString());
                while (names.contains(standard)) {
                    standard += id;
                }
                lines << QString("[STANDARD_DATA %1]").arg(m_standards++) << "STD_NAME=" + standard
                      << valuesOf(reading, "STD_");
                lines << "CHROMAPAD_NAME=" + valueText(reading.name());
                names.insert(standard);
                batch = 0;
            } else {
                lines << QString("[BATCH_DATA %1]").arg(batch++) << "STD_NAME=" + standard
                      << "BAT_NAME=" + valueText(reading.name()) << valuesOf(reading, "BAT_");
            }
            put((lines << QString()).join("\r\n").toUtf8());
        }
    }

private:
    int m_standards = 0;
};

} // namespace

std::unique_ptr<Writer> makeQtxWriter(PendingFile& file) {
    return std::make_unique<QtxWriter>(file);
}

} // namespace chromapad::exchange
