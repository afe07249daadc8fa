#include "core/lab/settings_file.h"

#include "core/model/files.h"
#include "core/model/pending_file.h"

#include <QCoreApplication>
#include <QFileInfo>
#include <QLockFile>
#include <QSettings>

namespace chromapad::lab {
namespace {

struct SettingsFileText {
    Q_DECLARE_TR_FUNCTIONS(Workstation)
};

struct Draft {
    QByteArray content;
    QStringList keys;
};

/// QSettings takes a file that was cut short for a written one, so it is given only a copy.
Draft draftOf(const QString& path, const QVariantMap& values) {
    PendingFile copy(path);
    if (QFileInfo::exists(path) && !copy.writeContentOf(path)) {
        copy.giveUp(SettingsFileText::tr("the file cannot be read"));
    }
    QSettings settings(copy.handOver(), QSettings::IniFormat);
    for (auto entry = values.begin(); entry != values.end(); ++entry) {
        settings.setValue(entry.key(), entry.value());
    }
    settings.sync();
    QFile written(settings.fileName());
    if (settings.status() == QSettings::FormatError) {
        refuse(SettingsFileText::tr("The settings in %1 are damaged.").arg(path),
               SettingsFileText::tr("Correct that file, or delete it."));
    }
    if (settings.status() != QSettings::NoError || !written.open(QIODevice::ReadOnly)) {
        copy.giveUp(SettingsFileText::tr("the disk did not take all of it"));
    }
    return {written.readAll(), settings.allKeys()};
}

/// QSettings reads a file again only if its size or its time has changed, and the system's clock ticks coarsely.
void dateAfter(const QString& path, const QDateTime& earlier) {
    if (QFile file(path); QFileInfo(file).lastModified() <= earlier && file.open(QIODevice::ReadWrite)) {
        file.setFileTime(earlier.addMSecs(1), QFile::FileModificationTime);
    }
}

} // namespace

Result<void> changeSettingsFile(const QString& path, const QVariantMap& values) {
    return catchFailure([&] {
        constexpr int lockWaitMs = 5000;
        makeFolder(QFileInfo(path).path(), Parents::AreMade);
        // The name is the one that QSettings uses. If the lock cannot be written, the next step says why.
        QLockFile lock(path + ".lock");
        std::ignore = lock.tryLock(lockWaitMs);

        const Draft draft = draftOf(path, values);
        PendingFile file(path);
        file.write(draft.content);
        const QString written = file.handOver();
        // Each value is one line, so a cut loses a key or the last line's end.
        if (!draft.content.endsWith('\n') || QSettings(written, QSettings::IniFormat).allKeys() != draft.keys) {
            file.giveUp(SettingsFileText::tr("the disk did not take all of it"));
        }
        dateAfter(written, QFileInfo(path).lastModified());
        file.commit();
    });
}

} // namespace chromapad::lab
