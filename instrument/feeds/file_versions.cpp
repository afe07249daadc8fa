#include "instrument/feeds/file_versions.h"

#include "core/model/numbers.h"

#include <QHash>

#include <algorithm>

namespace chromapad::instrument {
namespace {

/// More readings than this are a log or a whole pad, which is never measured twice to the same figures.
constexpr qsizetype mostOfOnePiece = 12;

QUuid uidOf(const QStringList& parts) {
    static const QUuid ours("7b1f0c52-5d0e-4b7a-9a43-6f3c1e8d2a90");
    return QUuid::createUuidV5(ours, parts.join(u'\n'));
}

} // namespace

FileVersion FileVersion::of(const QString& name, const QDateTime& modified, std::span<const Arrival> arrivals,
                            std::size_t otherRows) {
    FileVersion version{.modified = modified, .otherRows = otherRows};
    for (const Arrival& arrival : arrivals) {
        const Measurement& measurement = arrival.measurement;
        version.isList = version.isList || arrival.isInDoubt;
        QStringList parts{measurement.name};
        std::ranges::transform(measurement.values(), std::back_inserter(parts), exactText);
        if (!measurement.hasColour()) {
            parts.append(figuresText(measurement.figures));
        }
        version.identities.append(uidOf(QStringList{name, QString::number(version.identities.size())} + parts));
        version.contents.append(uidOf(parts << arrival.sample << keyOf(measurement.conditions.optics.uv)));
    }
    return version;
}

QUuid FileVersion::repeatOf(qsizetype row) const {
    return uidOf({identities[row].toString(), utcText(modified)});
}

QList<bool> FileVersion::newSince(const FileVersion& earlier) const {
    QHash<QUuid, int> before;
    for (const QUuid& content : earlier.contents) {
        ++before[content];
    }
    QList<bool> isNew;
    for (const QUuid& content : contents) {
        isNew.append(before[content]-- <= 0);
    }
    const qsizetype kept = isNew.count(false);
    const bool hasGrown = kept == earlier.contents.size() && (contents.size() > kept || otherRows > earlier.otherRows);
    // A list has lost, gained or changed rows, or a long one was only saved again.
    const bool isEdited = (isList || earlier.isList) && (contents != earlier.contents || kept > mostOfOnePiece);
    return hasGrown || isEdited ? isNew : QList<bool>(contents.size(), true);
}

QList<bool> FileVersion::newBesides(const QList<QDateTime>& storedTimes) const {
    // All its readings came together once, and it has been written since without growing.
    const bool isRewritten = !storedTimes.isEmpty() && storedTimes.size() <= mostOfOnePiece && otherRows == 0 &&
                             storedTimes.first().isValid() && storedTimes.first() < modified &&
                             storedTimes.count(storedTimes.first()) == storedTimes.size();
    QList<bool> isNew;
    for (const QDateTime& time : storedTimes) {
        isNew.append(isRewritten || !time.isValid());
    }
    return isNew;
}

} // namespace chromapad::instrument
