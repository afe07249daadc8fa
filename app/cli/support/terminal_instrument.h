#pragma once

#include "instrument/procedures/procedures.h"

namespace chromapad::cli {

struct InstrumentChoice {
    instrument::Profile profile;
    /// Where to save the traffic log. Empty for nowhere.
    QString logPath;
    /// Whether to wait for Enter before each physical step.
    bool prompt = true;
};

/// A connected instrument, with the tester at the terminal. Throws Failure.
class TerminalInstrument {
public:
    TerminalInstrument(const InstrumentChoice& choice, lab::Laboratory& laboratory);

    [[nodiscard]] instrument::Instrument& instrument() { return m_instrument; }
    [[nodiscard]] instrument::Workbench workbench();
    void waitForTester(const QString& instruction) const;
    /// Whether somebody sits at a terminal and may be asked.
    [[nodiscard]] bool hasTester() const;
    /// The line that the tester types. Absent where there is nobody, so that a script's input is never taken for an
    /// answer.
    [[nodiscard]] std::optional<QString> ask(const QString& question) const;

private:
    /// The traffic log, saved last of all however the run ends.
    class LogFile {
    public:
        explicit LogFile(QString path);
        ~LogFile() { save(); }
        Q_DISABLE_COPY_MOVE(LogFile)

        [[nodiscard]] const std::shared_ptr<instrument::TrafficLog>& log() const { return m_log; }
        void save() const;

    private:
        QString m_path;
        std::shared_ptr<instrument::TrafficLog> m_log;
    };

    InstrumentChoice m_choice;
    lab::Laboratory& m_laboratory;
    LogFile m_logFile;
    instrument::Instrument m_instrument;
};

} // namespace chromapad::cli
