#pragma once

#include "core/exchange/read/delimited.h"
#include "core/exchange/read/headings.h"

namespace chromapad::exchange {

/// Fills in the cells that a person would leave empty because they repeat the one above. Never a value.
class WrittenOnce {
    Q_DECLARE_TR_FUNCTIONS(RowTable)

public:
    /// `first` are the first rows, which show whether a column is kept in that way.
    WrittenOnce(const Headings& headings, std::span<const Record> first, Collector& collector);

    /// They are good until the next call.
    [[nodiscard]] std::span<const Cell> cellsOf(const Record& record);

private:
    struct Column {
        std::size_t index = 0;
        QString heading;
        /// It never repeats itself, and has many empty cells.
        bool isWrittenOnce = false;
        /// A date, a machine or a grade goes on from reel to reel. A side or a lot does not.
        bool outlastsReel = false;
        std::string last;
    };

    Collector* m_collector;
    std::vector<Column> m_columns;
    std::optional<std::size_t> m_reelColumn;
    std::vector<Cell> m_cells;
};

} // namespace chromapad::exchange
