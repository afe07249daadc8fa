#include "core/model/files.h"

#include <QCoreApplication>
#include <QDir>
#include <QSaveFile>

namespace chromapad {
namespace {

tl::unexpected<Error> cannotWrite(const QSaveFile& file) {
    return fail(
        Error::Code::Input,
        QCoreApplication::translate("Files", "Cannot write %1: %2.")
            .arg(QDir::toNativeSeparators(file.fileName()), file.errorString()),
        QCoreApplication::translate("Files", "Choose a folder that exists, has room and that you may write to."));
}

} // namespace

Result<void> writeFileAtomically(const QString& path, const QByteArray& content) {
    QSaveFile file(path);
    if (!file.open(QIODevice::WriteOnly) || file.write(content) != content.size() || !file.commit()) {
        return cannotWrite(file);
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
        return cannotWrite(file);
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
