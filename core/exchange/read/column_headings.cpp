#include "core/exchange/read/column_headings.h"

#include "core/exchange/csv.h"
#include "core/exchange/fields.h"
#include "core/exchange/layout/words.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/table_layouts.h"

#include <algorithm>

namespace chromapad::exchange {

ColumnHeadings::ColumnHeadings(std::span<const Record> above, std::size_t wavelengthColumn, std::size_t width,
                               Collector& collector)
    : m_collector(collector) {
    // A row of headings reaches about as far as the values do. A title does not, or has too many words.
    const auto isHeadings = [&](const Record& record) {
        // A sheet's row ends with its last word, which may stand over several columns.
        const bool headsGroups = record.at(wavelengthColumn).empty() && record.cells.size() > wavelengthColumn + 1;
        return record.width > std::max<std::size_t>(wavelengthColumn, 1) &&
               (record.width + 1 >= width || headsGroups) && record.cells.size() <= width + 1;
    };
    std::size_t titles = above.size();
    while (titles > 0 && isHeadings(above[titles - 1])) {
        --titles;
    }
    m_rows = above.subspan(titles);
    m_titles = describedByTitles(above.first(titles), collector);
    // In a spreadsheet a title is as wide as the table.
    for (const Record& row : m_rows) {
        const QString label = textOf(row.at(wavelengthColumn).substr(0, 100));
        if (&row != nearest() ? row.cells.size() <= 2 : row.cells.size() == 1 && wavelengthColumn == 0) {
            readTitle(row, m_titles, collector);
        } else if (!takeFigures(row, wavelengthColumn) && !namesWavelength(label)) {
            collector.interpreter().noteLabel(label, collector.interpreter().roleOfLabel(label));
        }
    }
    if (!above.empty() && m_rows.empty()) {
        static const QRegularExpression wavelength = wordPattern(R"(^\W*(wavelength|wave|nm)\W*(nm\W*)?)");
        const QString text = above.back().text();
        if (wavelength.match(text).hasMatch()) {
            readQuantityHeading(QString(text).remove(wavelength), true, m_titles);
        }
    }
}

bool ColumnHeadings::takeFigures(const Record& record, std::size_t wavelengthColumn) {
    const QString label = textOf(record.at(wavelengthColumn).substr(0, 100));
    const ColumnRole role = m_collector.interpreter().roleOfLabel(label);
    if (valueIn(record.at(wavelengthColumn + 1))) {
        m_collector.interpreter().noteLabel(label, role);
    }
    if (role.figure()) {
        QStringList& cells = m_figures.emplace_back(*role.figure(), QStringList()).second;
        std::ranges::transform(record.cells, std::back_inserter(cells), textOf);
    }
    return role.figure().has_value();
}

QString ColumnHeadings::groupOf(const Record& row, std::size_t column, std::size_t wavelengthColumn) const {
    while (&row != nearest() && column > wavelengthColumn + 1 && row.at(column).empty()) {
        --column;
    }
    return textOf(row.at(column));
}

ColumnHeadings::Heading ColumnHeadings::of(std::size_t column, std::size_t wavelengthColumn, bool alone,
                                           bool onlyOne) const {
    static const QStringList nameLabels{"name", "sample", "samplename", "dataname", "id", "sampleid"};
    Heading heading{.said = m_titles};
    Interpreter& interpreter = m_collector.interpreter();
    for (const auto& [property, cells] : m_figures) {
        Interpreter::readFigure(property, cells.value(static_cast<qsizetype>(column)), m_collector.statedScale(),
                                heading.said);
    }
    int nameRank = 0;
    const auto offerName = [&](const QString& text, int rank) {
        if (!text.isEmpty() && rank > nameRank) {
            heading.name = withoutFormulaGuard(text);
            nameRank = rank;
        }
    };
    for (const Record& row : m_rows) {
        const QString label = textOf(row.at(wavelengthColumn));
        const QString text = textOf(row.at(column));
        const bool last = &row == nearest();
        const ColumnRole role = interpreter.roleOfLabel(label);
        const QString group = groupOf(row, column, wavelengthColumn);
        const auto isEmpty = [](Cell cell) { return cell.empty(); };
        const bool hasGaps =
            !last && !alone && label.isEmpty() &&
            (row.cells.size() < nearest()->cells.size() ||
             std::ranges::count_if(row.cells, isEmpty) > std::ranges::count_if(nearest()->cells, isEmpty) + 1);
        if (role.figure() || role.key == role::ignore) {
            continue;
        }
        if (role.key == role::name || (nameLabels.contains(plainName(label)) && !interpreter.layout().roleOf(label))) {
            offerName(text, 4);
        } else if (const Field* field = role.field(); field != nullptr && field != fieldNamed("unit")) {
            interpreter.readCell(*field, group, heading.said);
            if (field == fieldNamed("sample") || (last && field != fieldNamed("side"))) {
                offerName(text, 2);
            }
        } else if (hasGaps && !readQuantityHeading(group, false, heading.said)) {
            interpreter.readName(group, heading.said);
            const QString rest = partsOfName(group, interpreter.layout()).rest;
            heading.said.details.sample = rest.isEmpty() ? heading.said.details.sample : rest;
        } else if (!readQuantityHeading(text, onlyOne, heading.said)) {
            offerName(text, label.isEmpty() || namesWavelength(label) ? 3 : 1 + static_cast<int>(last));
            // Cary has a scan's name above its wavelengths.
            if (alone && text.isEmpty() && &row + 1 == nearest()) {
                offerName(label, 1);
            }
        }
    }
    static const QRegularExpression unit = wordPattern(
        R"((?|[\s_(\[](%T|T ?%|transmit+ance|absorbance|abs)\W*$|^(%T|transmit+ance|absorbance|K/S)[\s_]))");
    if (const auto match = unit.match(heading.name); match.hasMatch()) {
        readQuantityHeading(match.captured(1), true, heading.said);
    }
    return heading;
}

} // namespace chromapad::exchange
