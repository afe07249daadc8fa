#include "core/model/files.h"

#include "core/model/pending_file.h"

#include <QDir>
#include <QLocale>

namespace chromapad {

QString fileNameTime(const QDateTime& time) {
    return QLocale::c().toString(time.toUTC(), u"yyyy-MM-dd-HHmmss");
}

Result<void> writeFile(const QString& path, QByteArrayView content) {
    return catchFailure([&] {
        PendingFile file(path);
        file.write(content);
        file.commit();
    });
}

Result<QString> writeNewFile(const QString& folder, const QString& name, QByteArrayView content) {
    makeFolder(folder, Parents::AreMade);
    const QFileInfo wanted(QDir(folder), name);
    QString path = wanted.filePath();
    for (int copy = 2; QFileInfo::exists(path); ++copy) {
        path = QDir(folder).filePath(
            QString("%1 (%2).%3").arg(wanted.completeBaseName(), QString::number(copy), wanted.suffix()));
    }
    return writeFile(path, content).map([&path] { return path; });
}

Result<void> checkFileWritable(const QString& path) {
    return catchFailure([&path] { const PendingFile abandoned(path); });
}

void makeFolder(const QString& folder, Parents parents) {
    const QString path = QDir::cleanPath(QDir(folder).absolutePath());
    const QString parent = QFileInfo(path).path();
    if (QFileInfo::exists(path) || parent == path) {
        return;
    }
    if (parents == Parents::AreMade) {
        makeFolder(parent, parents);
    }
    if (QDir().mkdir(path)) {
        std::ignore = disk::syncFolder(parent);
    }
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
