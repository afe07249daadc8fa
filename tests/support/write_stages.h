#pragma once

#include "tests/support/failing_disk.h"
#include "tests/support/fixtures.h"

#include <QDir>

namespace chromapad::test {

/// How one kind of file is written.
struct Writing {
    /// Where it lands.
    QString folder;
    /// Sets things up so that there is a file to write, and an earlier one where the kind can have that.
    std::function<void()> prepare;
    /// Tries it under the fault, which is as setDiskFault() takes it. Returns the complaint that the user gets, which
    /// is empty if the user is left to think that it worked.
    std::function<QString(const QByteArray& fault)> attempt;
};

using FolderContent = QMap<QString, QByteArray>;

/// Without the side files that SQLite keeps while a database is open.
[[nodiscard]] inline FolderContent contentOfFolder(const QString& folder) {
    FolderContent content;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files | QDir::Hidden)) {
        if (!file.fileName().startsWith("chromapad.db")) {
            content[file.fileName()] = contentOf(file.filePath());
        }
    }
    return content;
}

[[nodiscard]] inline qsizetype largestChange(const FolderContent& before, const FolderContent& after) {
    qsizetype size = 0;
    for (auto file = after.begin(); file != after.end(); ++file) {
        size = before.value(file.key()) == *file ? size : std::max(size, file->size());
    }
    return size;
}

/// At each stage the user is told, the folder is as it was, and the next try writes the whole file.
inline void checkEveryStage(const Writing& writing) {
    // Times and compression make a file vary by a few bytes.
    constexpr qsizetype slack = 24;
    writing.prepare();
    FolderContent before = contentOfFolder(writing.folder);
    QCOMPARE(writing.attempt({}), "");
    const qsizetype size = largestChange(before, contentOfFolder(writing.folder));
    QVERIFY(size > 2 * slack);

    const QByteArrayList stages{"room 0",
                                "room " + QByteArray::number(size / 2),
                                "room " + QByteArray::number(size - slack),
                                "sync 0",
                                "rename 0",
                                "folder 0"};
    for (const QByteArray& stage : stages) {
        writing.prepare();
        before = contentOfFolder(writing.folder);
        const QString complaint = writing.attempt(stage + " \"" + QDir(writing.folder).canonicalPath().toUtf8() + '"');
        QVERIFY2(!complaint.isEmpty(), stage + ": the user is not told");
        QVERIFY2(!complaint.contains(".part"), qPrintable(complaint));
        // Where only the folder's sync fails, the new file is in place and whole.
        const FolderContent after = contentOfFolder(writing.folder);
        QVERIFY2(stage.startsWith("folder") || after == before, stage + ": " + after.keys().join(' ').toUtf8());
        QCOMPARE(writing.attempt({}), "");
        QVERIFY2(largestChange(before, contentOfFolder(writing.folder)) > size - slack, stage);
    }
}

} // namespace chromapad::test
