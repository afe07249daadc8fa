#include "core/exchange/read/written_once.h"

#include <algorithm>

namespace chromapad::exchange {
namespace {

/// A value may be written again where a new reel begins.
bool isWrittenOnce(std::span<const Record> rows, std::size_t column, std::optional<std::size_t> reelColumn) {
    std::size_t empty = 0;
    for (std::size_t row = 1; row < rows.size(); ++row) {
        const Cell cell = rows[row].at(column);
        const bool beginsReel = reelColumn && reelColumn != column && !rows[row].at(*reelColumn).empty() &&
                                rows[row].at(*reelColumn) != rows[row - 1].at(*reelColumn);
        if (!cell.empty() && cell == rows[row - 1].at(column) && !beginsReel) {
            return false;
        }
        empty += cell.empty() ? 1 : 0;
    }
    return !rows.empty() && !rows.front().at(column).empty() && 4 * empty >= rows.size();
}

} // namespace

WrittenOnce::WrittenOnce(const Headings& headings, std::span<const Record> first, Collector& collector)
    : m_collector(&collector), m_reelColumn(headings.columnOf(QLatin1String("sample"))) {
    static const QStringList lasting{"sample", "date", "year", "month", "day", "machine", "grade"};
    // Names such as "Piece 2" change with every row, and begin no reel.
    if (const auto name = headings.columnOf(role::name);
        !m_reelColumn && name && isWrittenOnce(first, *name, std::nullopt)) {
        m_reelColumn = name;
    }
    for (std::size_t index = 0; index < headings.width() && !headings.literal; ++index) {
        const Headings::Column& column = headings.columns[index];
        if (column.role.field() != nullptr || column.isUnexplained || index == m_reelColumn) {
            m_columns.push_back({.index = index,
                                 .heading = column.heading,
                                 .isWrittenOnce = isWrittenOnce(first, index, m_reelColumn),
                                 .outlastsReel = lasting.contains(column.role.key)});
        }
    }
}

std::span<const Cell> WrittenOnce::cellsOf(const Record& record) {
    if (m_columns.empty()) {
        return record.cells;
    }
    m_cells = record.cells;
    const bool beginsReel = std::ranges::any_of(m_columns, [&](const Column& column) {
        return column.index == m_reelColumn && !record.at(column.index).empty() &&
               record.at(column.index) != column.last;
    });
    for (Column& column : m_columns) {
        const bool isMerged = m_collector->isMerged(record.line, column.index);
        const bool repeats = isMerged || (column.isWrittenOnce && (column.outlastsReel || !beginsReel));
        if (!record.at(column.index).empty() || !repeats || column.last.empty()) {
            column.last = record.at(column.index);
            continue;
        }
        m_cells.resize(std::max(m_cells.size(), column.index + 1));
        m_cells[column.index] = column.last;
        if (!isMerged) {
            m_collector->note(tr("Empty cells under “%1” were taken to repeat the one above.").arg(column.heading));
        }
    }
    return m_cells;
}

} // namespace chromapad::exchange
