#include "core/model/open_databases.h"

#include <QFileInfo>
#include <QStringList>

#include <algorithm>
#include <mutex>

namespace chromapad {
namespace {

std::mutex openPathsTurn;
QStringList openPaths;

} // namespace

OpenDatabase::OpenDatabase(QString path) : m_path(std::move(path)) {
    const std::scoped_lock alone(openPathsTurn);
    openPaths.append(m_path);
}

OpenDatabase::~OpenDatabase() {
    const std::scoped_lock alone(openPathsTurn);
    openPaths.removeOne(m_path);
}

bool OpenDatabase::includes(const QString& path) {
    const QString file = QFileInfo(path).canonicalFilePath();
    std::unique_lock alone(openPathsTurn);
    const QStringList databases = openPaths;
    alone.unlock();
    return !file.isEmpty() && std::ranges::any_of(databases, [&file](const QString& open) {
        const QString database = QFileInfo(open).canonicalFilePath();
        return file == database || file == database + "-shm" || file == database + "-wal";
    });
}

} // namespace chromapad
