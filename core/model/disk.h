#pragma once

#include <QString>

#include <system_error>

/// What Qt does not offer for files, and what differs by system.
namespace chromapad::disk {

/// Who may use a file. On Windows a file takes its folder's rights instead.
struct Access {
    /// As chmod takes it.
    unsigned mode = 0600;
    /// To whom the mode's middle digit applies. Negative for nobody in particular.
    long long group = -1;
    /// Negative for whoever writes it.
    long long owner = -1;
};

/// Only its owner's, for a file that cannot be examined.
[[nodiscard]] Access accessOf(const QString& path);
/// As far as the system allows, and never wider: a group that cannot be given the file takes its rights with it.
void grant(int descriptor, const Access& access);
/// True for root too. On Windows, for whoever may write it.
[[nodiscard]] bool isOwnedByThisUser(const QString& path);
/// As the system has it, whatever the environment says.
[[nodiscard]] QString nameOfThisUser();

/// Returns once the file's content is on the disk.
[[nodiscard]] std::error_code syncFile(int descriptor);
/// Returns once the folder's list of names is on the disk, where the file system can promise that.
[[nodiscard]] std::error_code syncFolder(const QString& folder);
/// In one step, replacing whatever has the new name. QFile::rename() does not replace, and falls back on copying.
[[nodiscard]] std::error_code rename(const QString& from, const QString& to);

} // namespace chromapad::disk
