#include "app/cli/support/console.h"

#include "app/cli/support/arguments.h"
#include "core/exchange/csv.h"
#include "core/model/numbers.h"
#include "core/system/terminal.h"

#include <QDir>
#include <QJsonDocument>
#include <QRegularExpression>

namespace chromapad::cli {
namespace {

QString cellOf(const QJsonValue& value, Format format) {
    if (value.isDouble()) {
        return exactText(value.toDouble());
    }
    const QString text = value.isArray() ? value.toVariant().toStringList().join(u' ') : value.toVariant().toString();
    return format == Format::Csv ? exchange::csvText(text) : text;
}

} // namespace

void printResult(const QString& line) {
    printLines(line.toStdString() + '\n');
}

void printLines(std::string_view lines) {
    if (!os::write(os::Stream::Output, lines)) {
        refuse(Text::tr("The result cannot be written to standard output."), Text::tr("Check that the disk has room."));
    }
}

void printJson(const QJsonObject& object) {
    printResult(QString::fromUtf8(QJsonDocument(object).toJson().trimmed()));
}

void printMessage(const QString& line) {
    // A message may quote an argument that was given in the wrong place.
    static const QRegularExpression password(R"((://[^\s:/@]*):\S*@|(password=)[^\s&”]*)");
    std::ignore = os::write(os::Stream::Errors, printable(line).replace(password, R"(\1\2…)").toStdString() + '\n');
}

void printList(const QString& key, const QJsonArray& objects, const QStringList& columns, Format format) {
    if (format == Format::Json) {
        return printJson({{key, objects}});
    }
    QList<QStringList> rows{columns};
    for (const QJsonValue object : objects) {
        std::ranges::transform(columns, std::back_inserter(rows.emplace_back()),
                               [&](const QString& column) { return cellOf(object[column], format); });
    }
    if (format == Format::Table) {
        return printTable(rows, QLatin1String(QByteArray(columns.size(), 'l')));
    }
    QStringList lines;
    std::ranges::transform(rows, std::back_inserter(lines), [](const QStringList& row) { return row.join(u','); });
    printResult(lines.join(u'\n'));
}

void printOutcome(const QJsonObject& object, const QString& sentence, Format format) {
    if (format == Format::Csv) {
        return printList({}, {object}, object.keys(), format);
    }
    if (format == Format::Json) {
        return printJson(object);
    }
    printResult(printable(sentence));
}

std::optional<QString> readLine() {
    const auto line = os::readLine();
    return line ? std::optional(QString::fromStdString(*line)) : std::nullopt;
}

std::optional<QString> askForSecret(const QString& question) {
    if (!os::inputIsTerminal()) {
        return std::nullopt;
    }
    os::setEcho(false);
    printMessage(question);
    const QString secret = readLine().value_or(QString());
    os::setEcho(true);
    return secret;
}

void printNotes(const QString& path, const QStringList& notes) {
    for (const QString& note : notes) {
        printMessage(QDir::toNativeSeparators(path) + ": " + note);
    }
}

QString printable(QString text) {
    for (QChar& character : text) {
        if (character.category() == QChar::Other_Control) {
            character = u' ';
        }
    }
    return text;
}

void printTable(const QList<QStringList>& rows, QLatin1String alignment) {
    std::vector<qsizetype> widths(alignment.size());
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            widths.at(column) = std::max(widths.at(column), row[column].size());
        }
    }
    QStringList lines;
    for (const QStringList& row : rows) {
        QStringList cells;
        for (qsizetype column = 0; column < row.size(); ++column) {
            const QString cell = printable(row[column]);
            cells.append(alignment[column] == u'r' ? cell.rightJustified(widths[column])
                                                   : cell.leftJustified(widths[column]));
        }
        QString line = cells.join("  ");
        while (line.endsWith(u' ')) {
            line.chop(1);
        }
        lines.append(line);
    }
    printResult(lines.join(u'\n'));
}

void printTable(const lab::TextTable& table) {
    QList<QStringList> rows(table.headings.isEmpty() ? 0 : 1, table.headings);
    std::ranges::transform(table.rows, std::back_inserter(rows), &lab::TextTable::Row::cells);
    printTable(rows, QLatin1String(table.alignment));
}

void appendColourCsv(std::string& line, const colorimetry::Colour& colour) {
    const auto& [xyz, xy, lab] = colour;
    for (const double value : {xyz.X, xyz.Y, xyz.Z, xy.x, xy.y, lab.L, lab.a, lab.b}) {
        appendExact(line, value);
        line += ',';
    }
    line.pop_back();
}

} // namespace chromapad::cli
