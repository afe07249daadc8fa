#include "core/lab/workstation.h"

#include "core/lab/settings_file.h"
#include "core/model/files.h"
#include "core/records/location.h"

#include <QCoreApplication>
#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

namespace chromapad::lab {
namespace {

/// Not the application's own location, which would differ between the two programs.
QString standardFolder(QStandardPaths::StandardLocation location) {
    return QStandardPaths::writableLocation(location) + "/chromapad";
}

} // namespace

Workstation::Workstation(QString settingsFile, QString dataFolder, QString reportFolder)
    : m_settingsFile(std::move(settingsFile)), m_dataFolder(std::move(dataFolder)),
      m_reportFolder(std::move(reportFolder)) {}

Workstation Workstation::standard() {
    return {standardFolder(QStandardPaths::GenericConfigLocation) + "/chromapad.ini",
            standardFolder(QStandardPaths::GenericDataLocation),
            QStandardPaths::writableLocation(QStandardPaths::DocumentsLocation) + "/Chromapad reports"};
}

Workstation Workstation::demonstration() {
    return inFolder(standardFolder(QStandardPaths::GenericDataLocation) + "/demonstration");
}

Workstation Workstation::inFolder(const QString& folder) {
    return {folder + "/chromapad.ini", folder, folder + "/reports"};
}

void Workstation::createDataFolder() const {
    // Opening the database reports a failure, with the remedy.
    makeFolder(m_dataFolder, Parents::AreMade);
}

QString Workstation::databasePath() const {
    return text(databaseKey, m_dataFolder + "/chromapad.db");
}

QString Workstation::reportFolder() const {
    return text(reportFolderKey, m_reportFolder);
}

Result<void> Workstation::checkDatabasePath(const QString& location) {
    return records::Location::parse(location).and_then([](const records::Location& parsed) -> Result<void> {
        if (parsed.password().isEmpty()) {
            return {};
        }
        return fail(
            Error::Code::Input,
            QCoreApplication::translate("Workstation",
                                        "The address holds a password, which would be kept in plain text."),
            QCoreApplication::translate("Workstation", "Leave it out, and put it in PostgreSQL's password file."));
    });
}

QString Workstation::backupFolder() const {
    return text(backupFolderKey, m_dataFolder + "/backups");
}

std::optional<Language> Workstation::language() const {
    return fromKey<Language>(value(languageKey).toString());
}

bool Workstation::isNew() const {
    return !QFileInfo::exists(m_settingsFile);
}

QString Workstation::operatorName() const {
    return text(operatorKey, qEnvironmentVariable("USER", qEnvironmentVariable("USERNAME", QDir::home().dirName())));
}

Method Workstation::method() const {
    return fromKey<Method>(value(methodKey).toString()).value_or(Method::Iso5631Part2);
}

QString Workstation::text(const char* key, const QString& fallback) const {
    const QString stored = value(key).toString();
    return stored.isEmpty() ? fallback : stored;
}

QVariant Workstation::value(const QString& key, const QVariant& fallback) const {
    return QSettings(m_settingsFile, QSettings::IniFormat).value(key, fallback);
}

Result<void> Workstation::setValues(const QVariantMap& values) const {
    if (auto safe = values.contains(databaseKey) ? checkDatabasePath(values[databaseKey].toString()) : Result<void>();
        !safe) {
        return safe;
    }
    return changeSettingsFile(m_settingsFile, values).map_error([](Error error) {
        error.cause.prepend(QCoreApplication::translate("Workstation", "The settings were not saved.") + u' ');
        return error;
    });
}

} // namespace chromapad::lab
