#include "core/model/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QLocale>
#include <QSaveFile>
#include <QUuid>

#include <filesystem>

namespace chromapad {

Error cannotWrite(const QString& path, const QString& why) {
    return {
        .cause = QCoreApplication::translate("Files", "Cannot write %1: %2.").arg(QDir::toNativeSeparators(path), why),
        .remedy =
            QCoreApplication::translate("Files", "Choose a folder that exists, has room and that you may write to.")};
}

PartialFile::PartialFile(const QString& finalPath)
    : m_finalPath(finalPath), m_path(QFileInfo(finalPath).absoluteFilePath() + u'.' +
                                     QUuid::createUuid().toString(QUuid::Id128).left(8) + ".part") {
    orThrow(checkFileWritable(finalPath));
}

PartialFile::~PartialFile() {
    for (const char* suffix : {"", "-wal", "-shm", "-journal"}) {
        QFile::remove(m_path + suffix);
    }
}

void PartialFile::commit() {
    // QFile::rename() does not replace.
    std::error_code error;
    std::filesystem::rename(QFileInfo(m_path).filesystemFilePath(), QFileInfo(m_finalPath).filesystemFilePath(), error);
    if (error) {
        throw Failure{cannotWrite(m_finalPath, QString::fromStdString(error.message()))};
    }
}

QString fileNameTime(const QDateTime& time) {
    return QLocale::c().toString(time.toUTC(), u"yyyy-MM-dd-HHmmss");
}

Result<void> writeFileAtomically(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit()) {
        return fail(cannotWrite(path, file.errorString()));
    }
    return {};
}

Result<QString> writeNewFile(const QString& folder, const QString& name, const QByteArray& content) {
    QDir().mkpath(folder);
    const QFileInfo wanted(QDir(folder), name);
    QString path = wanted.filePath();
    for (int copy = 2; QFileInfo::exists(path); ++copy) {
        path = QDir(folder).filePath(
            QString("%1 (%2).%3").arg(wanted.completeBaseName(), QString::number(copy), wanted.suffix()));
    }
    return writeFileAtomically(path, content).map([&path] { return path; });
}

Result<void> checkFileWritable(const QString& path) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly)) {
        return fail(cannotWrite(path, file.errorString()));
    }
    return {};
}

QString fileNamePart(const QString& text) {
    constexpr qsizetype longest = 60;
    QString part = text.left(longest);
    for (QChar& character : part) {
        if (!character.isLetterOrNumber() && character != u'-') {
            character = u'_';
        }
    }
    return part;
}

} // namespace chromapad
