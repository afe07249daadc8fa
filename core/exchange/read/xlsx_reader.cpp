#include "core/exchange/read/formats.h"
#include "core/exchange/read/number_formats.h"
#include "core/exchange/read/sheet_text.h"
#include "core/exchange/read/xml_walker.h"
#include "core/exchange/read/zip_archive.h"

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
                m_formats.countDaysFrom1904();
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

        walk(byType.value("styles"), [&](const XmlElement& element) {
            if (element.name == "numFmt" && element.within(u"numFmts")) {
                m_formats.define(element.attribute(u"numFmtId").toInt(), element.attribute(u"formatCode"));
            } else if (element.name == "xf" && element.within(u"cellXfs")) {
                m_formats.addStyle(element.attribute(u"numFmtId").toInt());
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

    [[nodiscard]] QString textOfCell(const XmlElement& cell) {
        const QString type = cell.attribute(u"t");
        const QString stored = std::exchange(m_text, {});
        if (type == "s") {
            return stored.isEmpty() ? stored : m_strings.value(stored.toInt(), "#REF!");
        }
        if (type == "b") {
            return stored == u'1' ? "TRUE" : "FALSE";
        }
        return type.isEmpty() || type == "n" ? m_formats.shown(stored, cell.attribute(u"s").toInt())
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
    NumberFormats m_formats;
    /// Of the cell or string being read.
    QString m_text;
};

} // namespace

void readXlsx(const QByteArray& content, Collector& collector) {
    Workbook(content, collector).read();
}

} // namespace chromapad::exchange
