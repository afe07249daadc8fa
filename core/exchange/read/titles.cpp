#include "core/exchange/csv.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/table_layouts.h"

namespace chromapad::exchange {
namespace {

const Field* fieldOfLabel(const QString& label, Collector& collector) {
    static const QRegularExpression colon(R"(\s*[:=]$)");
    return collector.interpreter().roleOfLabel(QString(label).remove(colon)).field();
}

/// "Illuminant, C, Observer, 2"
bool readLabelledCells(const Record& title, Description& said, Collector& collector) {
    const auto fieldAt = [&](std::size_t column) {
        return fieldOfLabel(textOf(title.at(column).substr(0, 100)), collector);
    };
    if (title.cells.size() % 2 != 0 || fieldAt(0) == nullptr || (title.cells.size() > 2 && fieldAt(2) == nullptr)) {
        return false;
    }
    for (std::size_t column = 0; column < title.cells.size(); column += 2) {
        if (const Field* field = fieldAt(column)) {
            collector.interpreter().readCell(*field, textOf(title.at(column + 1)), said);
        }
    }
    return true;
}

} // namespace

bool readTitle(const Record& title, Description& said, Collector& collector) {
    static const QRegularExpression keyAndValue(R"(^[#\s]*([^:=]{1,40}?)\s*[:=]\s*(.*)$)");
    static const QRegularExpression viewing(R"(\b(D\d\d|FL?\d\d?|TL84|A|C) ?/ ?(2|10)\b(?![./])|\b(2|10)° ?/ ?\w+)");
    const Description before = said;
    const QString text = title.text().left(2000);
    said.simulated = said.simulated || text.startsWith(simulatedMark, Qt::CaseInsensitive);
    if (readLabelledCells(title, said, collector)) {
        return true;
    }
    const auto match = keyAndValue.match(text);
    const Field* field = fieldOfLabel(match.captured(1), collector);
    if (match.hasMatch() && title.cells.size() <= 2) {
        collector.interpreter().noteLabel(match.captured(1), collector.interpreter().roleOfLabel(match.captured(1)));
    }
    if (field != nullptr) {
        collector.interpreter().readCell(*field, match.captured(2), said);
        return true;
    }
    if (const NameParts parts = partsOfName(text, collector.layout()); parts.side && parts.rest.isEmpty()) {
        said.side = parts.side;
        return true;
    }
    if (!readCorner(text, said)) {
        readQuantity(text, said);
        readViewing(viewing.match(text).captured(), said);
    }
    return said != before;
}

Description describedByTitles(std::span<const Record> titles, Collector& collector) {
    Description said;
    bool beneathNm = false;
    for (const Record& title : titles) {
        // Beneath a line "nm", PerkinElmer has the unit of the values.
        const bool isUnit = beneathNm && readQuantityHeading(title.text().left(100), true, said);
        if (!isUnit && !readTitle(title, said, collector)) {
            collector.passOverRow(title.line, title.text());
        }
        beneathNm = title.cells.size() == 1 && title.at(0) == "nm";
    }
    return said;
}

} // namespace chromapad::exchange
