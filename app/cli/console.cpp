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

bool write(std::string_view bytes, std::FILE* stream) {
    return std::fwrite(bytes.data(), 1, bytes.size(), stream) == bytes.size() && std::fflush(stream) == 0;
}

} // namespace

void printResult(const QString& line) {
    printLines(line.toStdString() + '\n');
}

void printLines(std::string_view lines) {
    if (!write(lines, stdout)) {
        badUsage(Text::tr("The result cannot be written to standard output."),
                 Text::tr("Check that the disk has room."));
    }
}

void printJson(const QJsonObject& object) {
    printResult(QString::fromUtf8(QJsonDocument(object).toJson().trimmed()));
}

void printMessage(const QString& line) {
    write(printable(line).toStdString() + '\n', stderr);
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

void appendColourCsv(std::string& line, const colorimetry::Colour& colour) {
    const auto& [xyz, xy, lab] = colour;
    for (const double value : {xyz.X, xyz.Y, xyz.Z, xy.x, xy.y, lab.L, lab.a, lab.b}) {
        appendExact(line, value);
        line += ',';
    }
    line.pop_back();
}

} // namespace chromapad::cli
