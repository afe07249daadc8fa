#include "core/model/disk.h"

#include "core/system/files.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>

#include <array>
#include <cerrno>

#ifdef Q_OS_WIN
#include <io.h>
#include <qt_windows.h>
#else
#include <fcntl.h>
#include <pwd.h>
#include <sys/stat.h>
#include <unistd.h>
#endif

namespace chromapad::disk {
namespace {

std::error_code outcomeOf(int status) {
    return {status == 0 ? 0 : errno, std::generic_category()};
}

} // namespace

#ifdef Q_OS_WIN

Access accessOf(const QString& /*path*/) {
    return {};
}

void grant(int /*descriptor*/, const Access& /*access*/) {}

bool isOwnedByThisUser(const QString& path) {
    return QFileInfo(path).isWritable();
}

QString nameOfThisUser() {
    std::array<wchar_t, 257> name{};
    DWORD size = name.size();
    return GetUserNameW(name.data(), &size) != 0 ? QString::fromWCharArray(name.data()) : QString();
}

std::error_code syncFile(int descriptor) {
    return outcomeOf(_commit(descriptor));
}

std::error_code syncFolder(const QString& /*folder*/) {
    return {}; // rename() writes through
}

#else

Access accessOf(const QString& path) {
    struct stat status {};
    if (stat(QFile::encodeName(path).constData(), &status) != 0) {
        return {};
    }
    return {.mode = status.st_mode & 0666, .group = status.st_gid, .owner = status.st_uid};
}

void grant(int descriptor, const Access& access) {
    constexpr auto unchanged = static_cast<uid_t>(-1);
    const bool hasGroup = fchown(descriptor, unchanged, static_cast<gid_t>(access.group)) == 0;
    // Another group's members get what everybody gets.
    const unsigned everybody = access.mode & 0006;
    // A file system that knows no modes or owners refuses these, and has rules of its own.
    std::ignore = fchmod(descriptor, hasGroup ? access.mode : access.mode & (0606 | everybody << 3));
    std::ignore = fchown(descriptor, static_cast<uid_t>(access.owner), unchanged);
}

bool isOwnedByThisUser(const QString& path) {
    return geteuid() == 0 || accessOf(path).owner == geteuid();
}

QString nameOfThisUser() {
    std::array<char, 4096> texts{};
    passwd entry{};
    passwd* found = nullptr;
    getpwuid_r(geteuid(), &entry, texts.data(), texts.size(), &found);
    return found ? QString::fromLocal8Bit(found->pw_name) : "uid " + QString::number(geteuid());
}

std::error_code syncFile(int descriptor) {
    const std::error_code error = outcomeOf(fsync(descriptor));
    const bool isNotOffered = error == std::errc::invalid_argument || error == std::errc::not_supported;
    return isNotOffered ? std::error_code() : error;
}

std::error_code syncFolder(const QString& folder) {
    const int descriptor = open(QFile::encodeName(folder).constData(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0) {
        // A drop box may be written and not read.
        return errno == EACCES ? std::error_code() : outcomeOf(descriptor);
    }
    const std::error_code error = syncFile(descriptor);
    close(descriptor);
    return error;
}

#endif

std::error_code rename(const QString& from, const QString& to) {
    const auto pathOf = [](const QString& path) { return QFile(QDir::toNativeSeparators(path)).filesystemFileName(); };
    return os::replaceFile(pathOf(from), pathOf(to));
}

} // namespace chromapad::disk
