#pragma once

#include "core/model/error.h"
#include "core/model/terms.h"

#include <QCommandLineParser>
#include <QDateTime>

namespace chromapad::cli {

/// For the translations of the whole command line.
struct Text {
    Q_DECLARE_TR_FUNCTIONS(CommandLine)
};

/// A parsed command line, as typed values. A wrong one throws Failure, naming the option and what it takes.
class Arguments {
public:
    enum class Operands { Words, Files };

    /// Patterns among files are expanded, which no shell on Windows does.
    Arguments(const QCommandLineParser& parser, Operands kind);

    /// Those after the command's name.
    [[nodiscard]] QStringList operands() const { return m_operands; }

    [[nodiscard]] bool has(const QString& option) const { return m_parser.optionNames().contains(option); }
    [[nodiscard]] bool hasAny(const QList<QCommandLineOption>& options) const {
        return std::ranges::any_of(options,
                                   [this](const QCommandLineOption& option) { return has(option.names().first()); });
    }
    /// Of an option that may be repeated.
    [[nodiscard]] QStringList texts(const QString& option) const { return m_parser.values(option); }
    /// Empty if the option is absent.
    [[nodiscard]] QString text(const QString& option) const { return has(option) ? m_parser.value(option) : QString(); }
    [[nodiscard]] QString required(const QString& option) const;
    [[nodiscard]] std::optional<int> integer(const QString& option, int lowest, int highest) const;
    [[nodiscard]] std::optional<double> number(const QString& option) const;
    /// Invalid if the option is absent.
    [[nodiscard]] QDateTime time(const QString& option) const;
    /// One of `allowed`, whatever its case, or else the first of them.
    [[nodiscard]] QString choice(const QString& option, const QStringList& allowed) const;

    [[noreturn]] void refuseChoice(const QString& option, const QStringList& allowed) const;

    /// Absent if the option is.
    template <typename Enum>
    [[nodiscard]] std::optional<Enum> term(const QString& option) const {
        return has(option) ? fromKey<Enum>(choice(option, keysOf<Enum>())) : std::nullopt;
    }

private:
    const QCommandLineParser& m_parser;
    QStringList m_operands;
};

} // namespace chromapad::cli
