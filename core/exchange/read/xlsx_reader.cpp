#include "core/exchange/read/formats.h"
#include "core/exchange/read/sheet_text.h"
#include "core/exchange/read/xml_walker.h"
#include "core/exchange/read/zip_archive.h"
#include "core/model/numbers.h"

#include <QDir>
#include <QHash>
#include <QRegularExpression>

namespace chromapad::exchange {
namespace {

/// From 1. Zero if the reference has no letters.
int columnOf(const QString& reference) {
    int column = 0;
    for (qsizetype i = 0;
         i < reference.size() && reference[i] >= u'A' && reference[i] <= u'Z' && column <= SheetText::mostColumns;
         ++i) {
        column = 26 * column + (reference[i].unicode() - u'A' + 1);
    }
    return column;
}

/// Office writes a character that XML cannot hold as _x000D_.
QString withoutEscapes(const QString& text) {
    static const QRegularExpression escape("_x([0-9A-Fa-f]{4})_");
    QString result;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match : escape.globalMatch(text)) {
        result += text.mid(done, match.capturedStart() - done) + QChar(match.captured(1).toUShort(nullptr, 16));
        done = match.capturedEnd();
    }
    return result + text.mid(done);
}

/// Reads each visible sheet as a table.
class Workbook {
    Q_DECLARE_TR_FUNCTIONS(Workbook)

public:
    Workbook(const QByteArray& content, Collector& collector) : m_archive(content), m_collector(collector) {}

    void read() {
        m_collector.enterSheet(tr("workbook"));
        QString book;
        walk("_rels/.rels", [&book](const XmlElement& element) {
            book = element.attribute(u"Type").endsWith("/officeDocument") ? pathOf("", element) : book;
        });
        const QHash<QString, QString> paths = readRelationships(book);
        QList<std::pair<QString, QString>> sheets;
        walk(book, [&](const XmlElement& element) {
            if (element.name == "sheet" && element.attribute(u"state").endsWith("hidden", Qt::CaseInsensitive)) {
                SheetText::leaveOutHidden(element.attribute(u"name"), m_collector);
            } else if (element.name == "sheet") {
                sheets.append({element.attribute(u"name"), paths.value(element.attribute(u"id"))});
            } else if (element.name == "workbookPr" &&
                       QStringList{"1", "true"}.contains(element.attribute(u"date1904"))) {
                m_dayZero = QDate(1904, 1, 1);
            }
        });
        if (sheets.isEmpty()) {
            refuse(tr("this is a ZIP archive, but not an XLSX or ODS workbook, so the format is unknown."),
                   tr("Unpack it, or save the spreadsheet as XLSX or CSV."));
        }
        for (const auto& [name, path] : sheets) {
            textOfSheet(path).read(name, m_collector);
        }
    }

private:
    static QString pathOf(const QString& folder, const XmlElement& relationship) {
        const QString target = relationship.attribute(u"Target");
        return QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : folder + target);
    }

    void walk(const QString& path, const std::function<void(const XmlElement&)>& ended) {
        if (const QByteArray content = m_archive.part(path); !content.isEmpty()) {
            QXmlStreamReader xml(content);
            walkXml(xml, content.size(), m_collector, ended);
        }
    }

    /// Reads the strings and the styles, and returns the path of each part by its id.
    QHash<QString, QString> readRelationships(const QString& book) {
        const QString folder = book.left(book.lastIndexOf(u'/') + 1);
        QHash<QString, QString> paths;
        QHash<QString, QString> byType;
        walk(folder + "_rels/" + book.mid(folder.size()) + ".rels", [&](const XmlElement& element) {
            paths[element.attribute(u"Id")] = byType[element.attribute(u"Type").section(u'/', -1)] =
                pathOf(folder, element);
        });
        walk(byType.value("sharedStrings"), [this](const XmlElement& element) {
            if (!takeRun(element) && element.name == "si") {
                m_strings.append(withoutEscapes(std::exchange(m_text, {})));
            }
        });
        QHash<int, QString> codes{{9, "0%"}, {10, "0%"}};
        // The built-in formats of dates, those of East Asia among them, and of times (ECMA-376 Part 1, 18.8.30).
        for (const int id : {14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58}) {
            codes[id] = "d";
        }
        for (const int id : {18, 19, 20, 21, 32, 33}) {
            codes[id] = "h";
        }
        walk(byType.value("styles"), [&](const XmlElement& element) {
            if (element.name == "numFmt" && element.within(u"numFmts")) {
                // Quoted and escaped text is only shown: 0.0"%" does not multiply by 100.
                static const QRegularExpression literal(R"("[^"]*"|\\.|\[[^\]]*\])");
                codes[element.attribute(u"numFmtId").toInt()] =
                    element.attribute(u"formatCode").left(100).remove(literal);
            } else if (element.name == "xf" && element.within(u"cellXfs")) {
                m_formats.append(codes.value(element.attribute(u"numFmtId").toInt()));
            }
        });
        return paths;
    }

    /// A cell's text may be split into runs. Those of a phonetic guide are not part of it.
    bool takeRun(const XmlElement& element) {
        const bool isRun = element.name == "t" && element.within(u"rPh") == nullptr;
        m_text += isRun ? element.text : QString();
        return isRun;
    }

    /// As the user sees it, where that changes the meaning: a percentage, a date, a time, or a name such as 007.
    [[nodiscard]] QString shownNumber(const QString& stored, const QString& format) const {
        const auto number = parseNumber(stored);
        if (!number || format.isEmpty()) {
            return stored;
        }
        if (format.contains(u'%')) {
            return QString::number(*number * 100, 'g', 15) + u'%';
        }
        const auto has = [&format](char letter) { return format.contains(QLatin1Char(letter), Qt::CaseInsensitive); };
        if (constexpr double lastDay = 3e6; (has('y') || has('d') || has('h')) && *number >= 0 && *number < lastDay) {
            return m_dayZero.startOfDay(Qt::UTC)
                .addSecs(qRound64(*number * 86'400))
                .toString(*number < 1 ? "HH:mm:ss" : "yyyy-MM-dd HH:mm:ss");
        }
        return format.count(u'0') == format.size() && *number >= 0 ? stored.rightJustified(format.size(), u'0')
                                                                   : stored;
    }

    [[nodiscard]] QString textOfCell(const XmlElement& cell) {
        const QString type = cell.attribute(u"t");
        const QString stored = std::exchange(m_text, {});
        if (type == "s") {
            return stored.isEmpty() ? stored : m_strings.value(stored.toInt(), "#REF!");
        }
        if (type == "b") {
            return stored == u'1' ? "TRUE" : "FALSE";
        }
        return type.isEmpty() || type == "n" ? shownNumber(stored, m_formats.value(cell.attribute(u"s").toInt()))
                                             : withoutEscapes(stored);
    }

    [[nodiscard]] SheetText textOfSheet(const QString& path) {
        static const QRegularExpression range(R"(^[A-Z]+(\d{1,7}):[A-Z]+(\d{1,7})$)");
        SheetText sheet;
        int row = 1;
        int column = 0;
        const auto rowOf = [&row](const XmlElement& element) {
            return std::clamp(element.attribute(u"r").toInt(), std::min(row, SheetText::mostRows), SheetText::mostRows);
        };
        walk(path, [&](const XmlElement& element) {
            if (element.name == "v") {
                m_text = element.text;
            } else if (element.name == "c" && element.parent) {
                column = std::min(std::max(columnOf(element.attribute(u"r")), column + 1), SheetText::mostColumns);
                const QString text = textOfCell(element);
                m_archive.spend(static_cast<quint64>(text.size()));
                sheet.put(rowOf(*element.parent), column, text);
            } else if (element.name == "row") {
                row = rowOf(element) + 1;
                column = 0;
            } else if (element.name == "mergeCell") {
                const auto rows = range.match(element.attribute(u"ref"));
                sheet.merge(rows.captured(1).toInt(), columnOf(element.attribute(u"ref")), rows.captured(2).toInt());
            } else {
                takeRun(element);
            }
        });
        return sheet;
    }

    ZipArchive m_archive;
    Collector& m_collector;
    QStringList m_strings;
    /// The number format of each style.
    QStringList m_formats;
    QDate m_dayZero{1899, 12, 30};
    /// Of the cell or string being read.
    QString m_text;
};

} // namespace

void readXlsx(const QByteArray& content, Collector& collector) {
    Workbook(content, collector).read();
}

} // namespace chromapad::exchange
