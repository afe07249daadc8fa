#include "core/exchange/read/sheet_text.h"

#include "core/exchange/read/formats.h"

namespace chromapad::exchange {

void SheetText::put(int row, int column, QString text) {
    if (text.isEmpty()) {
        return;
    }
    if (const int next = std::min(row, mostRows); next > m_row) {
        m_text.append(static_cast<std::size_t>(next - std::exchange(m_row, next)), '\n');
        m_column = 1;
    }
    const int next = std::max(std::min(column, mostColumns), m_column + (m_text.ends_with('"') ? 1 : 0));
    m_text.append(static_cast<std::size_t>(next - std::exchange(m_column, next)), '\t');
    m_text += '"' + text.replace("\"", "\"\"").toStdString() + '"';
    require(m_text.size() <= limits::unpackedMiB * limits::mebibyte,
            tr("the workbook unpacks to more than %1 MiB.").arg(limits::unpackedMiB),
            tr("Split it, or save the sheet as CSV."));
}

void SheetText::merge(int row, int column, int lastRow) {
    if (lastRow > row && column > 0) {
        m_merged[{static_cast<std::size_t>(column - 1), lastRow}] = row + 1;
    }
}

void SheetText::read(const QString& name, Collector& collector) {
    const SheetText sheet = std::exchange(*this, {});
    collector.enterSheet(name.isEmpty() ? QString(" ") : name, sheet.m_merged);
    if (!sheet.m_text.empty() && !readTable(sheet.m_text, collector)) {
        collector.leaveOutRow(0, tr("the sheet “%1” has no readings.").arg(name));
    }
}

void SheetText::leaveOutHidden(const QString& name, Collector& collector) {
    collector.enterSheet(name);
    collector.leaveOutRow(0, tr("the hidden sheet “%1” was left out.").arg(name));
}

} // namespace chromapad::exchange
