#include "app/cli/console.h"

#include "app/cli/arguments.h"
#include "core/model/numbers.h"

#include <QDir>
#include <QJsonDocument>

#include <cstdio>

#ifdef Q_OS_WIN
#include <qt_windows.h>
#else
#include <termios.h>
#endif

namespace chromapad::cli {
namespace {

bool writeLine(const QString& line, std::FILE* stream) {
    const QByteArray bytes = line.toUtf8() + '\n';
    const auto size = static_cast<std::size_t>(bytes.size());
    return std::fwrite(bytes.constData(), 1, size, stream) == size && std::fflush(stream) == 0;
}

} // namespace

void printResult(const QString& line) {
    if (!writeLine(line, stdout)) {
        badUsage(Text::tr("The result cannot be written to standard output."),
                 Text::tr("Check that the disk has room."));
    }
}

void printJson(const QJsonObject& object) {
    printResult(QString::fromUtf8(QJsonDocument(object).toJson().trimmed()));
}

void printMessage(const QString& line) {
    writeLine(printable(line), stderr);
}

void discardTypeAhead() {
#ifdef Q_OS_WIN
    FlushConsoleInputBuffer(GetStdHandle(STD_INPUT_HANDLE));
#else
    tcflush(fileno(stdin), TCIFLUSH);
#endif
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

QJsonObject colourJson(const colorimetry::Colour& colour) {
    const auto& [xyz, xy, lab] = colour;
    return {{"X", xyz.X}, {"Y", xyz.Y}, {"Z", xyz.Z}, {"x", xy.x},
            {"y", xy.y},  {"L", lab.L}, {"a", lab.a}, {"b", lab.b}};
}

QString colourCsv(const colorimetry::Colour& colour) {
    const auto& [xyz, xy, lab] = colour;
    QStringList cells;
    for (const double value : {xyz.X, xyz.Y, xyz.Z, xy.x, xy.y, lab.L, lab.a, lab.b}) {
        cells.append(exactText(value));
    }
    return cells.join(u',');
}

} // namespace chromapad::cli
