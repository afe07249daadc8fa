#include "core/exchange/read/compound_file.h"

#include "core/model/error.h"

#include <QCoreApplication>

namespace chromapad::exchange {
namespace {

/// Greater numbers mark the end of a chain, or a sector that is in none.
constexpr quint32 lastSectorNumber = 0xFFFF'FFFA;

/// Equal pieces, and the table that chains them into streams.
struct Sectors {
    QByteArrayView bytes;
    qsizetype size = 0;
    QByteArray table;

    /// The file's last one may be short.
    [[nodiscard]] QByteArrayView at(quint32 number) const {
        requireSoundXls(number * size < bytes.size());
        return bytes.sliced(number * size, std::min(size, bytes.size() - number * size));
    }

    [[nodiscard]] QByteArray chainFrom(quint32 number) const {
        QByteArray stream;
        for (; number <= lastSectorNumber; number = littleEndianAt<quint32>(table, qsizetype{4} * number)) {
            stream.append(at(number));
            // Or the chain runs in a circle.
            requireSoundXls(stream.size() <= bytes.size());
        }
        return stream;
    }
};

/// The header lists the first 109 sectors of the table, and a chain of lists the rest.
Sectors sectorsOf(QByteArrayView file) {
    const auto shift = littleEndianAt<quint16>(file, 0x1E);
    requireSoundXls((shift == 9 || shift == 12) && file.size() > qsizetype{1} << shift);
    Sectors sectors{.bytes = file.sliced(qsizetype{1} << shift), .size = qsizetype{1} << shift};
    const qsizetype count = littleEndianAt<quint32>(file, 0x2C);
    requireSoundXls(count * sectors.size <= file.size());
    QByteArray list = file.sliced(0x4C, qsizetype{4} * 109).toByteArray();
    for (auto next = littleEndianAt<quint32>(file, 0x44); list.size() < 4 * count;) {
        const QByteArrayView more = sectors.at(next);
        next = littleEndianAt<quint32>(more, sectors.size - 4);
        list.append(more.chopped(4));
    }
    for (qsizetype index = 0; index < count; ++index) {
        sectors.table.append(sectors.at(littleEndianAt<quint32>(list, 4 * index)));
    }
    return sectors;
}

bool isStreamNamed(QByteArrayView entry, const QString& name) {
    constexpr char streamType = 2;
    QString own;
    for (qsizetype at = 0; at < 0x40 && littleEndianAt<quint16>(entry, at) != 0; at += 2) {
        own.append(QChar(littleEndianAt<quint16>(entry, at)));
    }
    return entry[0x42] == streamType && own.compare(name, Qt::CaseInsensitive) == 0;
}

} // namespace

void requireSoundXls(bool isSound) {
    if (!isSound) {
        refuse(QCoreApplication::translate("Workbook", "this is no XLS workbook, or it is damaged or has a password."),
               QCoreApplication::translate("Workbook", "Save it as XLSX without a password, or as CSV."));
    }
}

QByteArray streamOfCompoundFile(QByteArrayView file, const QString& name) {
    constexpr qsizetype entrySize = 128;
    constexpr qsizetype firstSectorAt = 0x74;
    const Sectors sectors = sectorsOf(file);
    const QByteArray directory = sectors.chainFrom(littleEndianAt<quint32>(file, 0x30));
    for (qsizetype offset = 0; offset + entrySize <= directory.size(); offset += entrySize) {
        const QByteArrayView entry = QByteArrayView(directory).sliced(offset, entrySize);
        if (!isStreamNamed(entry, name)) {
            continue;
        }
        const auto size = littleEndianAt<quint32>(entry, 0x78);
        // Small streams lie in small sectors within the root's stream.
        const bool isSmall = size < littleEndianAt<quint32>(file, 0x38);
        const QByteArray root =
            isSmall ? sectors.chainFrom(littleEndianAt<quint32>(directory, firstSectorAt)) : QByteArray();
        const Sectors home =
            isSmall ? Sectors{root, 64, sectors.chainFrom(littleEndianAt<quint32>(file, 0x3C))} : sectors;
        const QByteArray stream = home.chainFrom(littleEndianAt<quint32>(entry, firstSectorAt));
        requireSoundXls(stream.size() >= size);
        return stream.first(size);
    }
    return {};
}

} // namespace chromapad::exchange
