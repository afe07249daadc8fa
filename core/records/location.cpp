#include "core/records/location.h"

#include "core/model/files.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>
#include <QRegularExpression>
#include <QStorageInfo>
#include <QUrlQuery>

#include <algorithm>
#include <array>

namespace chromapad::records {

Result<Location> Location::parse(const QString& text) {
    static const QRegularExpression address(R"(^postgres(ql)?:|[a-z]{2,}://|\b(password|dbname)=)",
                                            QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression option("^[a-z_]+$");
    Location location;
    if (!address.match(text.trimmed()).hasMatch()) {
        // SQLite keeps its log beside the file itself.
        const QFileInfo file(text);
        location.m_path = file.isSymLink() && file.exists() ? file.canonicalFilePath() : text;
        return location;
    }
    QUrl url(text.trimmed(), QUrl::StrictMode);
    QUrlQuery query(url);
    location.m_password = query.hasQueryItem("password") ? query.queryItemValue("password", QUrl::FullyDecoded)
                                                         : url.password(QUrl::FullyDecoded);
    query.removeAllQueryItems("password");
    const bool plainOptions = std::ranges::all_of(query.queryItems(QUrl::FullyDecoded), [](const auto& item) {
        return option.match(item.first).hasMatch() && !item.first.contains("password") && !item.second.contains(u';');
    });
    // An unescaped slash or # in a password would move the rest of it into the parts that messages show.
    if (!url.isValid() || !url.scheme().startsWith("postgres") || url.path().size() < 2 ||
        !url.path().startsWith(u'/') || url.hasFragment() || !plainOptions ||
        QString(url.path() + query.toString()).contains(u'@')) {
        return fail(
            Error::Code::Database, tr("That is not the address of a PostgreSQL database."),
            tr("Write it as postgresql://USER@HOST/DATABASE, and keep the password in PostgreSQL's password file."));
    }
    url.setPassword({});
    url.setQuery(query);
    location.m_url = url;
    return location;
}

QString Location::shown() const {
    return m_url.isEmpty() ? QDir::toNativeSeparators(m_path) : m_url.toString(QUrl::RemoveQuery);
}

QString Location::stem() const {
    return fileNamePart(m_url.isEmpty() ? QFileInfo(m_path).completeBaseName() : m_url.path().mid(1));
}

QString Location::tag() const {
    const QString whole = m_url.isEmpty() ? QSysInfo::machineHostName() + QFileInfo(m_path).absoluteFilePath()
                                          : m_url.host() + m_url.path();
    return QString::fromLatin1(QCryptographicHash::hash(whole.toUtf8(), QCryptographicHash::Sha256).toHex().left(6));
}

QString Location::warning() const {
    if (m_path.isEmpty()) {
        return {};
    }
    const QStorageInfo storage(QFileInfo(m_path).absolutePath());
    // Windows names the server's own file system, but gives a share's device as a UNC path.
    const bool unc = storage.device().startsWith(R"(\\)") && !storage.device().startsWith(R"(\\?)");
    return unc || isNetworkFileSystem(storage.fileSystemType())
               ? tr("The database %1 is on a network share, where SQLite's locks can fail and damage it. Keep it on a "
                    "local "
                    "disk, or use PostgreSQL for several workstations.")
                     .arg(shown())
               : QString();
}

bool isNetworkFileSystem(const QByteArray& type) {
    return std::ranges::any_of(
        std::array{"nfs", "cifs", "smb", "9p", "afs", "ceph", "fuse.sshfs", "fuse.gvfs", "fuse.glusterfs"},
        [&type](const char* known) { return type.startsWith(known); });
}

} // namespace chromapad::records
