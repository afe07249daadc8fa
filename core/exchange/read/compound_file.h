#pragma once

#include <QByteArray>
#include <QString>
#include <QtEndian>

/// The container of old Office files, [MS-CFB].
namespace chromapad::exchange {

/// Throws Failure unless it is.
void requireSoundXls(bool isSound);

/// Throws Failure beyond the end.
template <typename Number>
[[nodiscard]] Number littleEndianAt(QByteArrayView bytes, qsizetype offset) {
    requireSoundXls(offset >= 0 && offset + qsizetype{sizeof(Number)} <= bytes.size());
    return qFromLittleEndian<Number>(bytes.data() + offset);
}

/// Empty if there is none of that name. Throws Failure.
[[nodiscard]] QByteArray streamOfCompoundFile(QByteArrayView file, const QString& name);

} // namespace chromapad::exchange
