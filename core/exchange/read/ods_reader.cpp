#include "core/exchange/read/formats.h"
#include "core/exchange/read/sheet_text.h"
#include "core/exchange/read/xml_walker.h"
#include "core/exchange/read/zip_archive.h"
#include "core/model/numbers.h"

#include <QRegularExpression>
#include <QSet>

namespace chromapad::exchange {
namespace {

int countIn(const XmlElement& element, QStringView attribute, int most) {
    return std::clamp(element.attribute(attribute).toInt(), 1, most);
}

/// The value itself, since what is shown may be rounded, and is in the writer's locale.
QString odsCellText(const XmlElement& cell) {
    static const QRegularExpression duration(R"(^PT(\d\d?)H(\d\d)M(\d\d))");
    const QString type = cell.attribute(u"value-type");
    const QString shown = cell.text.trimmed();
    const QString value = cell.attribute(u"value");
    if (type == "date") {
        return cell.attribute(u"date-value");
    }
    if (const auto time = duration.match(cell.attribute(u"time-value")); type == "time" && time.hasMatch()) {
        return time.capturedTexts().mid(1).join(u':');
    }
    if (const auto share = parseNumber(value); type == "percentage" && share) {
        return QString::number(*share * 100, 'g', 15) + u'%';
    }
    // An error has the value 0, and 007 is a name.
    const bool isAsShown =
        shown.startsWith(u'#') || shown.startsWith("Err:") || (shown.endsWith(value) && shown.toInt() > 0);
    return value.isEmpty() || isAsShown ? shown : value;
}

/// OpenDocument 1.2, Part 1, 9.1.
class OdsReader {
public:
    OdsReader(ZipArchive& archive, Collector& collector) : m_archive(archive), m_collector(collector) {}

    void take(const XmlElement& element) {
        const XmlElement* parent = element.parent;
        if (parent == nullptr || element.within(u"annotation") != nullptr) {
            return;
        }
        if (element.name == "p" || element.name == "span" || element.name == "a") {
            parent->text += element.text + (element.name == "p" ? "\n" : "");
        } else if (element.name == "s" || element.name == "tab" || element.name == "line-break") {
            parent->text += u' ';
        } else if (element.name == "table-cell" || element.name == "covered-table-cell") {
            takeCell(element);
        } else if (element.name == "table-row") {
            takeRow(element);
        } else if (element.name == "table-properties" && element.attribute(u"display") == "false") {
            m_hiddenStyles.insert(parent->attribute(u"name"));
        } else if (element.name == "table") {
            takeSheet(element);
        }
    }

private:
    void takeCell(const XmlElement& cell) {
        const int repeats = countIn(cell, u"number-columns-repeated", SheetText::mostColumns);
        const QString text = cell.name == "table-cell" ? odsCellText(cell) : QString();
        m_sheet.merge(m_row, m_column, m_row + countIn(cell, u"number-rows-spanned", SheetText::mostRows) - 1);
        for (int copy = 0; copy < repeats && !text.isEmpty() && m_column + copy <= SheetText::mostColumns; ++copy) {
            m_cells.emplace_back(m_column + copy, text);
        }
        m_column = std::min(m_column + repeats, SheetText::mostColumns + 1);
    }

    void takeRow(const XmlElement& row) {
        const int repeats = countIn(row, u"number-rows-repeated", SheetText::mostRows);
        for (const auto& [column, text] : m_cells) {
            constexpr quint64 ofEachCell = 64;
            m_archive.spend(static_cast<quint64>(repeats) * (static_cast<quint64>(text.size()) + ofEachCell));
        }
        for (int copy = 0; copy < repeats && !m_cells.empty(); ++copy) {
            for (const auto& [column, text] : m_cells) {
                m_sheet.put(m_row + copy, column, text);
            }
        }
        m_row = std::min(m_row + repeats, SheetText::mostRows);
        m_column = 1;
        m_cells.clear();
    }

    void takeSheet(const XmlElement& table) {
        if (m_hiddenStyles.contains(table.attribute(u"style-name"))) {
            SheetText::leaveOutHidden(table.attribute(u"name"), m_collector);
            m_sheet = {};
        } else {
            m_sheet.read(table.attribute(u"name"), m_collector);
        }
        m_row = 1;
    }

    ZipArchive& m_archive;
    Collector& m_collector;
    QSet<QString> m_hiddenStyles;
    SheetText m_sheet;
    int m_row = 1;
    int m_column = 1;
    /// Of the row being read, by their column.
    std::vector<std::pair<int, QString>> m_cells;
};

} // namespace

bool isOds(const QByteArray& content) {
    return ZipArchive(content).part("mimetype").startsWith("application/vnd.oasis.opendocument.spreadsheet");
}

void readOds(const QByteArray& content, Collector& collector) {
    ZipArchive archive(content);
    require(!archive.part("META-INF/manifest.xml").contains("encryption-data"),
            QCoreApplication::translate("Workbook", "the workbook has a password."),
            QCoreApplication::translate("Workbook", "Save it without one."));
    const QByteArray part = archive.part("content.xml");
    QXmlStreamReader xml(part);
    OdsReader reader(archive, collector);
    collector.enterSheet(QCoreApplication::translate("Workbook", "workbook"));
    walkXml(xml, part.size(), collector, [&reader](const XmlElement& element) { reader.take(element); });
}

} // namespace chromapad::exchange
