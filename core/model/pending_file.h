#pragma once

#include "core/model/disk.h"
#include "core/model/error.h"

#include <QFile>

#include <optional>

namespace chromapad {

/// The one way in which a file is written: beside its place under a name of its own, and put there only once all of it
/// is on the disk. Until then an earlier file stays as it is. Everything here throws Failure.
///
/// QSaveFile will not do: in Qt 6.4 it ignores a failed last flush, and it never syncs the folder.
class PendingFile {
public:
    /// It keeps the rights of the file that it replaces, but gives none beyond `widest`.
    explicit PendingFile(const QString& path, const std::optional<disk::Access>& widest = {});
    /// Removes whatever was not committed.
    ~PendingFile();
    Q_DISABLE_COPY_MOVE(PendingFile)

    void write(QByteArrayView bytes);
    /// False if that file cannot be read to its end.
    [[nodiscard]] bool writeContentOf(const QString& otherPath);
    /// Closes it, and gives its present path to a library that is to write or read it. The caller checks what that
    /// library leaves.
    [[nodiscard]] QString handOver();

    /// Brings all of it to the disk, so that commit() has only the name left to change.
    void sync();
    void commit();

    /// Throws the Failure that says that this file cannot be written.
    [[noreturn]] void giveUp(const QString& why) const;

    /// Removes what killed programs have left in that folder.
    static void sweep(const QString& folder);

private:
    void check(bool succeeded) const;
    void check(const std::error_code& error) const;

    /// As the user gave it.
    QString m_path;
    /// Behind any symbolic link.
    QString m_target;
    std::optional<disk::Access> m_access;
    QFile m_file;
    bool m_isSynced = false;
};

/// The failure of a file that could not be opened, written or put in place.
[[nodiscard]] Error cannotWrite(const QString& path, const QString& why);

} // namespace chromapad
