#include "core/exchange/fields.h"
#include "core/exchange/write/writer.h"
#include "core/model/numbers.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

QString quoted(const QString& text) {
    return u'"' + escaped(text, u"\"") + u'"';
}

QStringList headerOf(ExportedRun run) {
    const Exported& first = run.front();
    const QString illuminant = QString::fromStdString(first.viewing.light.name());
    const QString observer = QString::number(colorimetry::fieldDegrees(*first.viewing.observer.standard()));
    const bool simulated = std::ranges::any_of(run, [](const Exported& reading) { return reading.pad->isSimulated(); });
    const InstrumentIdentity& instrument = first.measurement().conditions.instrument;
    const bool oneInstrument = std::ranges::all_of(
        run, [&](const Exported& reading) { return reading.measurement().conditions.instrument == instrument; });
    return {"CGATS.17",
            "ORIGINATOR\t" + quoted(("Chromapad " + QCoreApplication::applicationVersion()).trimmed()),
            "FILE_DESCRIPTOR\t" + quoted(simulated ? "Includes SIMULATED readings" : "Readings of paper"),
            "CREATED\t" + quoted(QDateTime::currentDateTimeUtc().toString(Qt::ISODate)),
            "INSTRUMENTATION\t" + quoted(oneInstrument && !instrument.model.isEmpty() ? instrument.model : "Unknown"),
            "KEYWORD\t\"ILLUMINATION_NAME\"",
            "ILLUMINATION_NAME\t" + quoted(illuminant),
            "KEYWORD\t\"OBSERVER_ANGLE\"",
            "OBSERVER_ANGLE\t" + quoted(observer),
            "WEIGHTING_FUNCTION\t" + quoted("ILLUMINANT, " + illuminant),
            "WEIGHTING_FUNCTION\t" + quoted("OBSERVER, " + observer + " degree")};
}

QStringList tableOf(ExportedRun run, int& sampleId) {
    QStringList lines = headerOf(run);
    QStringList names{"SAMPLE_ID", "SAMPLE_NAME", "XYZ_X", "XYZ_Y", "XYZ_Z", "LAB_L", "LAB_A", "LAB_B"};
    for (const double nm : run.front().wavelengths()) {
        names.append("SPECTRAL_NM" + exactText(nm));
    }
    for (const auto& [key, text] : run.front().fields()) {
        names.append(key.toUpper());
        lines.append("KEYWORD\t" + quoted(names.last()));
    }
    lines << "NUMBER_OF_FIELDS\t" + QString::number(names.size()) << "BEGIN_DATA_FORMAT" << names.join(u'\t')
          << "END_DATA_FORMAT"
          << "NUMBER_OF_SETS\t" + QString::number(run.size()) << "BEGIN_DATA";
    for (const Exported& reading : run) {
        QStringList cells{QString::number(++sampleId), quoted(reading.name())};
        std::ranges::transform(reading.figures(), std::back_inserter(cells), exactText);
        cells += QStringList(reading.colour ? 0 : 6, quoted({}));
        std::ranges::transform(reading.fractions(), std::back_inserter(cells), exactText);
        for (const auto& [key, text] : reading.fields()) {
            cells.append(quoted(text));
        }
        lines.append(cells.join(u'\t'));
    }
    return lines << "END_DATA" << QString();
}

/// A table states its length first, so each batch has its own.
class CgatsWriter final : public Writer {
public:
    using Writer::Writer;

    void add(ExportedRun readings, const QJsonArray& /*results*/) override {
        for (const ExportedRun run : runsOf(readings)) {
            put((m_sampleId > 0 ? "\n" : ""));
            put(tableOf(run, m_sampleId).join(u'\n').toUtf8());
        }
    }

private:
    int m_sampleId = 0;
};

} // namespace

std::unique_ptr<Writer> makeCgatsWriter(PendingFile& file) {
    return std::make_unique<CgatsWriter>(file);
}

} // namespace chromapad::exchange
