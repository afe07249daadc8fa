#pragma once

#include "instrument/feeds/arrival.h"

/// Which rows of a watched file are new readings. A file may grow, be corrected, or be written anew for each piece, and
/// then a new piece may read just as an earlier one did.
namespace chromapad::instrument {

/// One state of a file.
struct FileVersion {
    QDateTime modified;
    /// Of each reading, from its file's name, its row and its values. Permanent: it is the uid of its first coming.
    QList<QUuid> identities;
    /// The same without the row.
    QList<QUuid> contents;
    /// Such as a mean beneath the readings.
    std::size_t otherRows = 0;
    /// It has readings of several pieces.
    bool isList = false;

    [[nodiscard]] static FileVersion of(const QString& name, const QDateTime& modified,
                                        std::span<const Arrival> arrivals, std::size_t otherRows);

    /// The uid of a reading that comes again with the same identity.
    [[nodiscard]] QUuid repeatOf(qsizetype row) const;
    /// A flag for each reading.
    [[nodiscard]] QList<bool> newSince(const FileVersion& earlier) const;
    /// The same where no earlier state is known, by when each identity was stored.
    [[nodiscard]] QList<bool> newBesides(const QList<QDateTime>& storedTimes) const;
};

} // namespace chromapad::instrument
