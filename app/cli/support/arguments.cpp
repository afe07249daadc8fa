#include "app/cli/support/arguments.h"

#include "core/model/numbers.h"

#include <QDir>

namespace chromapad::cli {
namespace {

[[noreturn]] void badValue(const QString& option, const QString& value, const QString& remedy) {
    refuse(Text::tr("--%1 cannot be “%2”.").arg(option, value), remedy);
}

/// By name. A file that has that very name, or a pattern that matches none, stays as it is.
QStringList filesMatching(const QString& operand) {
    const QFileInfo pattern(operand);
    const QString name = pattern.fileName();
    if (pattern.exists() || !(name.contains(u'*') || name.contains(u'?'))) {
        return {operand};
    }
    const QString folder = operand.chopped(name.size());
    QStringList files;
    for (const QString& match :
         pattern.dir().entryList({QString(name).replace(u'[', "[[]")}, QDir::Files, QDir::Name)) {
        files.append(folder + match);
    }
    return files.isEmpty() ? QStringList{operand} : files;
}

} // namespace

Arguments::Arguments(const QCommandLineParser& parser, Operands kind) : m_parser(parser) {
    for (const QString& operand : parser.positionalArguments().mid(1)) {
        m_operands += kind == Operands::Files ? filesMatching(operand) : QStringList{operand};
    }
}

QString Arguments::required(const QString& option) const {
    if (text(option).trimmed().isEmpty()) {
        refuse(Text::tr("--%1 is missing or empty.").arg(option),
               Text::tr("This command needs it; --help says what it takes."));
    }
    return text(option);
}

std::optional<int> Arguments::integer(const QString& option, int lowest, int highest) const {
    if (!has(option)) {
        return std::nullopt;
    }
    bool isInteger = false;
    const int value = text(option).toInt(&isInteger);
    if (!isInteger || value < lowest || value > highest) {
        badValue(option, text(option), Text::tr("Give a whole number from %1 to %2.").arg(lowest).arg(highest));
    }
    return value;
}

std::optional<double> Arguments::number(const QString& option) const {
    if (!has(option)) {
        return std::nullopt;
    }
    const auto value = parseNumber(text(option));
    if (!value) {
        badValue(option, text(option), Text::tr("Give a number, such as 23 or 23.5."));
    }
    return value;
}

QDateTime Arguments::time(const QString& option) const {
    QDateTime value = QDateTime::fromString(text(option), Qt::ISODate);
    if (has(option) && !value.isValid()) {
        badValue(option, text(option), Text::tr("Write it as 2026-03-14T06:30."));
    }
    return value;
}

QString Arguments::choice(const QString& option, const QStringList& allowed) const {
    if (!has(option)) {
        return allowed.first();
    }
    for (const QString& candidate : allowed) {
        if (candidate.compare(text(option), Qt::CaseInsensitive) == 0) {
            return candidate;
        }
    }
    refuseChoice(option, allowed);
}

void Arguments::refuseChoice(const QString& option, const QStringList& allowed) const {
    badValue(option, text(option), Text::tr("Choose from: %1.").arg(allowed.join(", ")));
}

} // namespace chromapad::cli
