#pragma once

#include "tests/support/programs.h"

namespace chromapad::test {

/// The base of a test that runs the command line, each case in a folder of its own.
class CommandFixture {
protected:
    /// The new folder has the known pad as pad.csv.
    void startAfresh() {
        m_cli.emplace(m_folder.emplace());
        write("pad.csv", knownPadCsv());
    }

    void write(const QString& name, const QByteArray& content) const { std::ignore = m_folder->write(name, content); }

    /// Words are parted by blanks, and "_" stands for a blank within one.
    [[nodiscard]] Outcome run(const QString& line) const {
        return m_cli->run(line.split(u' ').replaceInStrings("_", " "));
    }

    /// A command that fails ends the test with its message.
    [[nodiscard]] QJsonValue json(const QString& line) const {
        const Outcome outcome = run(line + " --format json");
        if (outcome.status != 0) {
            qFatal("%s: %s", qPrintable(line), qPrintable(outcome.errors));
        }
        return outcome.json();
    }

    std::optional<Folder> m_folder;
    std::optional<Cli> m_cli;
};

} // namespace chromapad::test
