#include "core/model/pending_file.h"

#include "core/system/files.h"

#include <QCoreApplication>
#include <QDateTime>
#include <QDir>
#include <QUuid>

namespace chromapad {
namespace {

struct FilesText {
    Q_DECLARE_TR_FUNCTIONS(Files)
};

/// Not made of the file's own name, which may be as long as a name can be.
QString pendingName(const QString& distinction) {
    return ".chromapad-" + distinction + ".part";
}

QString behindLinks(QString path) {
    constexpr int mostLinks = 40;
    for (int links = 0; links < mostLinks && QFileInfo(path).isSymbolicLink(); ++links) {
        path = QFileInfo(path).symLinkTarget();
    }
    return path;
}

std::optional<disk::Access> accessFor(const QFileInfo& target, const std::optional<disk::Access>& widest) {
    if (!target.exists()) {
        return widest;
    }
    disk::Access access = disk::accessOf(target.filePath());
    if (widest) {
        access.mode &= widest->mode | 0600;
        access.group = widest->group < 0 ? access.group : widest->group;
    }
    return access;
}

} // namespace

Error cannotWrite(const QString& path, const QString& why) {
    // Windows ends its messages with a full stop and a line break.
    const QString words = why.trimmed().chopped(why.trimmed().endsWith(u'.') ? 1 : 0);
    return {.cause = FilesText::tr("Cannot write %1: %2.").arg(QDir::toNativeSeparators(path), words),
            .remedy = FilesText::tr("Check that its folder exists and has room, and that you may write there.")};
}

PendingFile::PendingFile(const QString& path, const std::optional<disk::Access>& widest)
    : m_path(path), m_target(behindLinks(path)) {
    const QFileInfo target(m_target);
    if (target.fileName().isEmpty() || (target.exists() && !target.isFile())) {
        giveUp(FilesText::tr("that is not the name of a file"));
    }
    if (target.exists() && !target.isWritable()) {
        giveUp(FilesText::tr("the file is read-only"));
    }
    m_access = accessFor(target, widest);
    m_file.setFileName(target.absoluteDir().filePath(pendingName(QUuid::createUuid().toString(QUuid::Id128).left(12))));
    const QIODevice::OpenMode mode = QIODevice::WriteOnly | QIODevice::NewOnly;
#ifdef Q_OS_WIN
    check(m_file.open(mode));
#else
    // Nobody else may open it before it has its rights, since an open file stays open.
    check(m_access ? m_file.open(mode, QFile::ReadOwner | QFile::WriteOwner) : m_file.open(mode));
#endif
}

PendingFile::~PendingFile() {
    m_file.close();
    // With those that SQLite keeps beside it.
    for (const char* suffix : {"", "-wal", "-shm", "-journal"}) {
        QFile::remove(m_file.fileName() + suffix);
    }
}

void PendingFile::write(QByteArrayView bytes) {
    check(m_file.write(bytes.data(), bytes.size()) == bytes.size());
}

bool PendingFile::writeContentOf(const QString& otherPath) {
    constexpr qint64 blockSize = 1 << 20;
    QFile other(otherPath);
    if (!other.open(QIODevice::ReadOnly)) {
        return false;
    }
    for (QByteArray block = other.read(blockSize); !block.isEmpty(); block = other.read(blockSize)) {
        write(block);
    }
    return other.error() == QFile::NoError;
}

QString PendingFile::handOver() {
    if (m_file.isOpen()) {
        check(m_file.flush());
        // Some file systems report a failed write only now, and only to this descriptor.
        m_file.close();
        check(m_file.error() == QFile::NoError);
    }
    return m_file.fileName();
}

void PendingFile::sync() {
    if (m_isSynced) {
        return;
    }
    check(m_file.isOpen() || m_file.open(QIODevice::ReadWrite | QIODevice::ExistingOnly));
    check(m_file.flush());
    if (m_access) {
        disk::grant(m_file.handle(), *m_access);
    }
    check(disk::syncFile(m_file.handle()));
    std::ignore = handOver();
    m_isSynced = true;
}

void PendingFile::commit() {
    sync();
    const std::error_code refusal = disk::rename(m_file.fileName(), m_target);
    if (os::meansHeldOpen(refusal) && QFileInfo::exists(m_target)) {
        refuse(FilesText::tr("%1 cannot be replaced. It may be open in another program.")
                   .arg(QDir::toNativeSeparators(m_path)),
               FilesText::tr("Close it there, or choose another name."));
    }
    check(refusal);
    if (const std::error_code error = disk::syncFolder(QFileInfo(m_target).absolutePath())) {
        refuse(FilesText::tr("The disk did not confirm that it keeps %1: %2.")
                   .arg(QDir::toNativeSeparators(m_path), QString::fromLocal8Bit(error.message().c_str())),
               FilesText::tr("Have the disk checked, and write the file again."));
    }
}

void PendingFile::giveUp(const QString& why) const {
    throw Failure{cannotWrite(m_path, why)};
}

void PendingFile::sweep(const QString& folder) {
    const QDateTime longAgo = QDateTime::currentDateTimeUtc().addDays(-2);
    for (const QFileInfo& file : QDir(folder).entryInfoList({pendingName("*") + u'*'}, QDir::Files | QDir::Hidden)) {
        if (file.lastModified() < longAgo) {
            QFile::remove(file.filePath());
        }
    }
}

void PendingFile::check(bool succeeded) const {
    if (!succeeded) {
        giveUp(m_file.errorString());
    }
}

void PendingFile::check(const std::error_code& error) const {
    if (error) {
        giveUp(QString::fromLocal8Bit(error.message().c_str()));
    }
}

} // namespace chromapad
