#include "instrument/traffic/notes.h"

#include <QLocale>

namespace chromapad::instrument::notes {
namespace {

QString valueIn(const QByteArray& note, const QByteArray& name) {
    for (const QByteArray& word : note.split(' ')) {
        if (word.startsWith(name + '=')) {
            return QString::fromUtf8(word.mid(name.size() + 1));
        }
    }
    return {};
}

std::optional<int> integerIn(const QByteArray& note, const QByteArray& name) {
    bool isNumber = false;
    const int value = valueIn(note, name).toInt(&isNumber);
    return isNumber ? std::optional(value) : std::nullopt;
}

QString pair(const char* name, std::optional<int> value) {
    return value ? QString(" %1=%2").arg(name).arg(*value) : QString();
}

} // namespace

QByteArray of(const Optics& optics) {
    return QString("specular=%1 aperture=%2 uv=%3%4")
        .arg(keyOf(optics.specular), keyOf(optics.aperture), keyOf(optics.uv), pair("uv-position", optics.uvPosition))
        .toUtf8();
}

QByteArray of(const Profile& profile) {
    return QString("driver=%1 %2%3%4 port=%5")
        .arg(profile.driver, QString::fromUtf8(of(profile.optics)), pair("step", profile.wavelengthStep),
             pair("baud", profile.baudRate), profile.port)
        .toUtf8();
}

QByteArray of(const Conditions& conditions) {
    const InstrumentIdentity& identity = conditions.instrument;
    return QStringList{identity.model, identity.serialNumber, identity.firmware}.join("; ").toUtf8() + "; " +
           of(conditions.optics);
}

QByteArray of(const Measurement& measurement) {
    const colorimetry::Grid& grid = measurement.spectrum->grid();
    QByteArray note = QByteArray::number(grid.first()) + '-' + QByteArray::number(grid.last()) + " nm";
    for (const double fraction : measurement.spectrum->fractions()) {
        note += ' ' + QByteArray::number(fraction, 'g', QLocale::FloatingPointShortest);
    }
    return note;
}

QByteArray of(const Error& error) {
    return error.code == Error::Code::Cancelled ? QByteArray(cancelled) : failed + error.cause.toUtf8();
}

Optics opticsIn(const QByteArray& note) {
    return {.specular = fromKey<Specular>(valueIn(note, "specular")).value_or(Specular::Unknown),
            .aperture = fromKey<Aperture>(valueIn(note, "aperture")).value_or(Aperture::Unknown),
            .uv = fromKey<UvMode>(valueIn(note, "uv")).value_or(UvMode::Unknown),
            .uvPosition = integerIn(note, "uv-position")};
}

Profile profileIn(const QByteArray& note, Profile profile) {
    profile.driver = valueIn(note, "driver");
    profile.optics = opticsIn(note);
    profile.wavelengthStep = integerIn(note, "step");
    return profile;
}

} // namespace chromapad::instrument::notes
