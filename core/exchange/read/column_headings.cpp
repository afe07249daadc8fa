#include "core/exchange/read/column_headings.h"

#include "core/exchange/csv.h"
#include "core/exchange/fields.h"
#include "core/exchange/read/prose.h"
#include "core/exchange/read/table_layouts.h"

namespace chromapad::exchange {

ColumnHeadings::ColumnHeadings(std::span<const Record> above, std::size_t wavelengthColumn, std::size_t width) {
    // A row of headings reaches about as far as the values do. A title does not, or has too many words.
    const auto isHeadings = [&](const Record& record) {
        return record.width > std::max<std::size_t>(wavelengthColumn, 1) && record.width + 1 >= width &&
               record.cells.size() <= width + 1;
    };
    std::size_t titles = above.size();
    while (titles > 0 && isHeadings(above[titles - 1])) {
        --titles;
    }
    m_rows = above.subspan(titles);
    // In a spreadsheet a title is as wide as the table, so all rows but the last may be titles.
    m_titles = describedByTitles(m_rows.empty() || (above.back().cells.size() == 1 && wavelengthColumn == 0)
                                     ? above
                                     : above.first(above.size() - 1));
    if (!above.empty() && m_rows.empty()) {
        static const QRegularExpression wavelength = wordPattern(R"(^\W*(wavelength|wave|nm)\W*(nm\W*)?)");
        const QString text = above.back().text();
        if (wavelength.match(text).hasMatch()) {
            readQuantityHeading(QString(text).remove(wavelength), true, m_titles);
        }
    }
}

ColumnHeadings::Heading ColumnHeadings::of(std::size_t column, std::size_t wavelengthColumn, bool alone,
                                           bool onlyOne) const {
    static const QStringList nameLabels{"name", "sample", "samplename", "dataname", "id", "sampleid"};
    Heading heading{.said = m_titles};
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
        if (nameLabels.contains(plainName(label))) {
            offerName(text, 4);
        } else if (const Field* field = fieldNamed(label); field != nullptr && field != fieldNamed("unit")) {
            readField(label, text, heading.said);
            if (field == fieldNamed("sample") || (last && field != fieldNamed("side"))) {
                offerName(text, 2);
            }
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
