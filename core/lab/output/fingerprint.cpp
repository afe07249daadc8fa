#include "core/lab/output/fingerprint.h"

#include "core/model/numbers.h"
#include "core/records/spectrum_text.h"

#include <QCryptographicHash>

namespace chromapad::lab {
namespace {

QString number(std::optional<double> value) {
    return value ? exactText(*value) : QString();
}

void addReading(QStringList& fields, const Reading& reading) {
    const Measurement& measurement = reading.measurement;
    const Conditions& conditions = measurement.conditions;
    fields << measurement.uid.toString() << keyOf(reading.side) << QString::number(reading.piece)
           << keyOf(reading.backing) << keyOf(measurement.origin) << utcText(measurement.takenAt)
           << conditions.instrument.model << conditions.instrument.serialNumber << keyOf(conditions.geometry)
           << keyOf(conditions.optics.specular) << keyOf(conditions.optics.uv) << keyOf(conditions.bandpass)
           << (measurement.spectrum ? records::wavelengthsText(measurement.spectrum->grid())
                                    : keyOf(measurement.directColour->form))
           << records::valuesText(measurement.values()) << (reading.exclusion ? reading.exclusion->reason : QString());
}

} // namespace

QString digestOfTexts(const QStringList& texts) {
    QCryptographicHash hash(QCryptographicHash::Sha256);
    for (const QString& text : texts) {
        const QByteArray bytes = text.toUtf8();
        hash.addData(QByteArray(QByteArray::number(bytes.size()) + ':' + bytes));
    }
    return hash.result().toHex();
}

QString fingerprintOf(const Pad& pad) {
    // Keys and UTC only: the language and time zone of the workstation must not make a new revision.
    const PadDetails& details = pad.details;
    QStringList fields{details.sample,
                       details.machine,
                       details.grade,
                       details.position,
                       utcText(details.turnUpAt),
                       details.lot,
                       details.customer,
                       keyOf(details.conditioning.conditioned),
                       number(details.conditioning.celsius),
                       number(details.conditioning.relativeHumidity),
                       keyOf(details.fwa),
                       keyOf(details.fluorescentDye),
                       details.remarks,
                       keyOf(details.method),
                       keyOf(details.programme),
                       QString::number(details.pieces),
                       number(details.grammage),
                       QString::number(pad.specification ? pad.specification->version : 0),
                       keyOf(pad.status)};
    for (const Reading& reading : pad.readings) {
        addReading(fields, reading);
        for (const Reading& companion : reading.companions) {
            addReading(fields, companion);
        }
    }
    return digestOfTexts(fields);
}

} // namespace chromapad::lab
