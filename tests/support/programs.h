#pragma once

#include "tests/support/fixtures.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QProcess>

/// Other programs, run for real: our command line, and Poppler as an independent reader of PDFs.
namespace chromapad::test {

struct Outcome {
    /// Negative for a crash.
    int status = -1;
    QString output;
    QString errors;

    [[nodiscard]] QJsonValue json() const;
};

/// chromapad-cli with its home, and so its default database and settings, in `folder`.
class Cli {
public:
    explicit Cli(const Folder& folder);

    void setEnvironment(const QString& name, const QString& value) { m_environment.insert(name, value); }
    /// That which it uses without --db.
    [[nodiscard]] QString database() const;
    /// As a user without root's power to ignore permissions.
    void dropPrivileges();

    [[nodiscard]] Outcome run(const QStringList& arguments, const QByteArray& input = {}) const;
    /// Under one of the shell's limits, such as "-f 1".
    [[nodiscard]] Outcome runLimited(const QString& limit, const QStringList& arguments) const;
    /// Without an `inputFile`, the input is a pipe.
    [[nodiscard]] std::unique_ptr<QProcess> start(const QStringList& arguments, const QString& inputFile = {}) const;

private:
    const Folder& m_folder;
    QString m_program;
    QProcessEnvironment m_environment;
    bool m_unprivileged = false;
};

[[nodiscard]] Outcome finish(QProcess& process);
[[nodiscard]] Outcome runProgram(const QString& program, const QStringList& arguments);

/// The text of each page, in reading order, with all white space as single blanks.
[[nodiscard]] QStringList pdfPages(const QString& path);

[[nodiscard]] QStringList departureCodes(const QJsonValue& pad);
[[nodiscard]] colorimetry::Lab labIn(const QJsonValue& object);

} // namespace chromapad::test
